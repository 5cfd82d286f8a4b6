using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Bidding;

/// <summary>What is asked of an auction and a firm's costs.</summary>
/// <param name="Units">Whose offers to vary. All the firm's, if there are none.</param>
/// <param name="PriceStepPerKw">Between the prices that are tried. Null for a round one that suits each unit.</param>
internal sealed record BiddingQuestion(
    string[] Units,
    decimal? PriceStepPerKw,
    Uncertainty Uncertainty,
    Scarcity Scarcity
);

/// <summary>The offers to try, and the draws that each of them meets.</summary>
internal sealed class BiddingPlan
{
    private readonly Drawing drawing;

    /// <exception cref="InvalidInputException">A unit is not the firm's, or the study is too large.</exception>
    public BiddingPlan(Auction auction, IReadOnlyList<UnitCost> costs, BiddingQuestion question)
    {
        Auction = auction;
        Question = question;
        Portfolio = new Portfolio(auction, costs, question.Scarcity, question.Uncertainty.Seed);
        drawing = new Drawing(auction, question.Uncertainty);

        Price? spacing = question.PriceStepPerKw is { } step ? Price.FromPerKilowatt(Math.Round(step, 5)) : null;
        List<StudiedUnit> units = [];
        foreach (var holding in AskedHoldings())
        {
            units.Add(new StudiedUnit(auction, Portfolio, holding, spacing));
            ClearingsInDraw += units[^1].Trials.Count;
            RefuseTooLarge();
        }

        Units = units;
    }

    public Auction Auction { get; }

    public BiddingQuestion Question { get; }

    public Portfolio Portfolio { get; }

    public IReadOnlyList<StudiedUnit> Units { get; }

    public long Draws => Question.Uncertainty.Draws;

    /// <summary>One for the offers as they stand, and one for each trial.</summary>
    public int ClearingsInDraw { get; } = 1;

    public long Clearings => Draws * ClearingsInDraw;

    /// <summary>The draw of that number in a simulation, but with the firm's own offers held still.</summary>
    public DrawnValues Draw(long number)
    {
        var drawn = drawing.ValuesOf(number);
        foreach (var (index, step) in Auction.Steps.Index())
        {
            if (Portfolio.Holds(step.UnitIndex))
            {
                drawn.Prices[index] = step.Price;
                drawn.Withdrawn[step.UnitIndex] = false;
            }
        }

        return drawn with
        {
            WithdrawnCount = drawn.Withdrawn.Count(withdrawn => withdrawn),
        };
    }

    private List<int> AskedHoldings()
    {
        var own = Portfolio.Costs.Select(cost => cost.Unit.Name).ToList();
        if (Question.Units.FirstOrDefault(name => !own.Contains(name, Names.Comparer)) is { } unknown)
        {
            throw new InvalidInputException(
                new Place("the unit to study"),
                $"{Names.Quote(unknown)} is not a unit that {Portfolio.Participant} can offer."
                    + Names.Suggest(unknown, own)
            );
        }

        return [.. Enumerable.Range(0, own.Count).Where(IsAsked)];

        bool IsAsked(int holding) =>
            Question.Units.Length == 0 || Question.Units.Contains(own[holding], Names.Comparer);
    }

    private void RefuseTooLarge()
    {
        if (Clearings > StudyPlan.MaxRows)
        {
            throw new InvalidInputException(
                new Place("the study"),
                $"it has more than the limit of {StudyPlan.MaxRows:N0} clearings. Ask for fewer draws, units or prices."
            );
        }
    }
}

using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Carrying;

/// <summary>Makes next year's auction from this year's and its awards (rule 9).</summary>
internal sealed class CarryForward
{
    private readonly Auction auction;
    private readonly List<Unit> register = [];
    private readonly List<OfferStep> offers = [];
    private readonly List<RunningAward> running = [];
    private readonly HashSet<string> changedUnits = new(Names.Comparer);

    private CarryForward(Auction auction) => this.auction = auction;

    /// <param name="awards">
    /// Of that auction, or of a draw of it: only its units and the numbers of its steps must match.
    /// </param>
    /// <param name="growth">Of demand in the year, as a share.</param>
    /// <exception cref="InvalidInputException">Next year's auction would be past a limit.</exception>
    public static AuctionYear From(AuctionYear year, IEnumerable<Award> awards, decimal growth)
    {
        var next = new CarryForward(year.Auction);
        var stepsOf = year.Auction.Steps.ToLookup(step => step.Unit.Name, Names.Comparer);
        var wonBy = awards
            .Where(award => award.Cleared > Capacity.Zero)
            .ToLookup(award => award.Step.Unit.Name, Names.Comparer);
        foreach (var unit in year.Auction.Units)
        {
            next.Carry(unit, [.. stepsOf[unit.Name]], [.. wonBy[unit.Name]]);
        }

        foreach (var award in year.Running.Awards)
        {
            next.Age(award);
        }

        var (parameters, running) = NextParameters.Of(year, next.InOrder(), growth);
        return new AuctionYear(Auction.Create(next.Input(parameters)), running);
    }

    /// <param name="won">For the unit's first steps, in order (rule 7.2).</param>
    private void Carry(Unit unit, Step[] steps, Award[] won)
    {
        var cleared = won.Total(award => award.Cleared);
        var multiYear = Array.FindAll(won, award => award.Step.Years > 1);
        var leaving = Array.ConvertAll(multiYear, award => Running(steps[award.Step.Number - 1], award));
        running.AddRange(leaving);

        var rest = unit;
        if (leaving.Length > 0 || cleared > unit.Existing)
        {
            var isRefurbished = Array.Exists(multiYear, award => award.Step.Start < unit.Existing);
            rest = UnitParts.Rest(unit, cleared, leaving.Select(award => award.Part), isRefurbished);
            changedUnits.Add(unit.Name);
        }

        if (rest.Size > Capacity.Zero || leaving.Length == 0)
        {
            register.Add(rest);
        }

        foreach (var step in steps.Where(step => !step.IsDefault))
        {
            var gone = Array.Find(multiYear, award => award.Step.Number == step.Number)?.Cleared ?? Capacity.Zero;
            if (gone < step.Quantity)
            {
                offers.Add(step.AsOffered() with { Quantity = step.Quantity - gone });
            }
        }
    }

    private static RunningAward Running(Step step, Award award) =>
        new(
            UnitParts.Part(step.Unit, step.Start, award.Cleared),
            YearsLeft: step.Years - 1,
            award.Price.GetValueOrDefault(),
            award.AnnualCost,
            step.Price,
            step.Flexible
        );

    private void Age(RunningAward award)
    {
        if (award.YearsLeft > 1)
        {
            running.Add(award with { YearsLeft = award.YearsLeft - 1 });
            return;
        }

        register.Add(award.Part);
        offers.Add(new OfferStep(award.Part.Name, award.Size, award.OfferPrice, award.Flexible));
        changedUnits.Add(award.Part.Name);
    }

    private List<RunningAward> InOrder() =>
        [
            .. running
                .OrderBy(award => Names.Key(award.Part.Name), StringComparer.Ordinal)
                .ThenBy(award => award.YearsLeft),
        ];

    private AuctionInput Input(AuctionParameters parameters)
    {
        // The caps may have moved while a unit was away.
        var units = UnitParts.Joined(register).Select(unit => OfferFitting.FitUspc(unit, auction.Caps, [])).ToList();
        var offerOf = offers.ToLookup(step => step.Unit, Names.Comparer);
        return new AuctionInput(parameters, units, [.. units.SelectMany(Offer)]);

        // A unit in pounds that comes back to an auction without a rate is left for the auction to refuse.
        IEnumerable<OfferStep> Offer(Unit unit) =>
            changedUnits.Contains(unit.Name) && auction.Caps.In(unit.Currency) is not null
                ? CarriedOffer.For(unit, [.. offerOf[unit.Name]], auction.Caps)
                : offerOf[unit.Name];
    }
}

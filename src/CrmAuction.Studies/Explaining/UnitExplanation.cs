using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Studies.Explaining;

/// <summary>
/// What happened to each step of a unit, and why. It tells of rivals' offers, so it is not for a sealed auction's
/// bidders.
/// </summary>
internal sealed record UnitExplanation(
    ClearingResult Result,
    UnitAward Award,
    IReadOnlyList<string> Summary,
    IReadOnlyList<StepExplanation> Steps
)
{
    /// <exception cref="OperationCanceledException">Stopped before every clearing was proved.</exception>
    public static UnitExplanation Of(Auction auction, string unitName, ClearingEngine engine, CancellationToken stop)
    {
        var names = auction.Units.Select(unit => unit.Name).ToList();
        if (!names.Contains(unitName, Names.Comparer))
        {
            throw new InvalidInputException(
                new Place("UNIT"),
                $"the auction has no unit {Names.Quote(unitName)}.{Names.Suggest(unitName, names)}"
            );
        }

        var reclearing = new Reclearing(engine, stop);
        var result = reclearing.Clear(auction);
        var unitAward = result.Units.First(award => Names.Comparer.Equals(award.Unit.Name, unitName));
        var summary = Summarise(result, unitAward, PriceDisplay.Default);
        var stepAwards = result.Awards.Where(award => award.Step.Unit.Name == unitAward.Unit.Name);
        var steps = stepAwards.Select(award => StepExplanation.Of(auction, result, award, reclearing)).ToList();
        return new UnitExplanation(result, unitAward, summary, steps);
    }

    /// <summary>The same findings, with prices as this reader sees them. Nothing is cleared again.</summary>
    public UnitExplanation Worded(PriceDisplay display) =>
        this with
        {
            Summary = Summarise(Result, Award, display),
            Steps = [.. Steps.Select(step => step.Worded(Result, display))],
        };

    private static string[] Summarise(ClearingResult result, UnitAward award, PriceDisplay display) =>
        [
            $"{Introduce(award.Unit)} {DescribeOutcome(award)}",
            $"The clearing price is {display.Both(DualPrice.Of(result.Price))}, set by {result.Price.Setter}.",
        ];

    private static string Introduce(Unit unit)
    {
        var zone = unit.Zone is null ? "" : $", {unit.Zone}";
        return $"{unit.Name} ({unit.Participant}, {unit.Kind.Word()}{zone})";
    }

    private static string DescribeOutcome(UnitAward award)
    {
        if (award.Unit.OptedOut)
        {
            return "opted out, and took no part (rule 3.6).";
        }

        if (award.Offered == Capacity.Zero)
        {
            return "made no offer, and did not have to (rule 3).";
        }

        if (award.Cleared == Capacity.Zero)
        {
            return $"cleared none of the {award.Offered} that it offered.";
        }

        var payment = award.AnnualPayment.ToString(award.Unit.Currency);
        return $"cleared {award.Cleared} of the {award.Offered} that it offered, for {payment} a year.";
    }
}

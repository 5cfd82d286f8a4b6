using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Explaining;

internal sealed record StepExplanation(
    Award Award,
    IReadOnlyList<Forcing> Forcings,
    IReadOnlyList<PriceFlip> Flips,
    IReadOnlyList<string> Sentences
);

/// <summary>What happened to each step of a unit, and why. It tells of rivals' offers, so it is not for a sealed auction's bidders.</summary>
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
        if (!auction.Units.Any(unit => Names.Comparer.Equals(unit.Name, unitName)))
        {
            throw new InvalidInputException(
                new Place("UNIT"),
                $"the auction has no unit {Names.Quote(unitName)}.{Names.Suggest(unitName, auction.Units.Select(unit => unit.Name))}"
            );
        }

        var again = new Reclearing(engine, stop);
        var result = again.Clear(auction);
        var own = result.Units.First(award => Names.Comparer.Equals(award.Unit.Name, unitName));
        return new(
            result,
            own,
            [.. Summarise(result, own)],
            [
                .. result
                    .Awards.Where(award => award.Step.Unit.Name == own.Unit.Name)
                    .Select(award =>
                    {
                        bool[] ways = PriceFlip.OutcomeOf(award) switch
                        {
                            Outcome.Whole => [true],
                            Outcome.Part => [true, false],
                            _ => [false],
                        };
                        var forcings = Array.ConvertAll(ways, worse =>
                            Forcing.Of(result, award.Step, inward: !worse, again)
                        );
                        var flips = Array.ConvertAll(ways, worse =>
                            PriceFlip.Find(auction, award, upward: worse, again)
                        );
                        return new StepExplanation(
                            award,
                            forcings,
                            flips,
                            [.. new StepStory(result, award).Tell(forcings, flips)]
                        );
                    }),
            ]
        );
    }

    private static IEnumerable<string> Summarise(ClearingResult result, UnitAward award)
    {
        var unit = award.Unit;
        yield return $"{unit.Name} ({unit.Participant}, {unit.Kind.Word()}{(unit.Zone is null ? "" : $", {unit.Zone}")}) "
            + (
                unit.OptedOut ? "opted out, and took no part (rule 3.6)."
                : award.Offered == Capacity.Zero ? "made no offer, and did not have to (rule 3)."
                : award.Cleared == Capacity.Zero ? $"cleared none of the {award.Offered} that it offered."
                : $"cleared {award.Cleared} of the {award.Offered} that it offered, for {award.AnnualPayment.ToString(unit.Currency)} a year."
            );
        yield return $"The clearing price is {result.Price}, set by {result.Price.Setter}.";
    }
}

using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;

namespace CrmAuction.Reports.Auctions;

/// <summary>Draws steps as bars, cheapest first: as wide as their MW, as high as their price.</summary>
internal static class MeritOrderBars
{
    /// <summary>With more steps than this, neighbours are drawn together.</summary>
    public const int MaxBars = 300;

    private static readonly Outcome PaidClearingPrice = new("Paid the clearing price", Fill.Dark);
    private static readonly Outcome PaidAsBid = new("Paid as bid", Fill.Striped);
    private static readonly Outcome ScheduledNotCleared = new("Scheduled, not cleared", Fill.Crossed);
    private static readonly Outcome Barred = new("Barred: multi-year", Fill.Lined);
    private static readonly Outcome NotCleared = new("Not cleared", Fill.Pale);

    /// <param name="scheduleEnd">No bar joins steps from both sides of it.</param>
    public static void Draw(Plot plot, IReadOnlyList<Award> awards, Capacity? scheduleEnd, PriceDisplay display)
    {
        var bars = Pieces(awards, scheduleEnd)
            .Where(piece => piece.Quantity > Capacity.Zero)
            .GroupBy(piece => (piece.Band, piece.PastSchedule, piece.Outcome), (_, pieces) => pieces.ToList());
        var start = Capacity.Zero;
        foreach (var bar in bars)
        {
            var outcome = bar[0].Outcome;
            var quantity = bar.Total(piece => piece.Quantity);
            var end = start + quantity;
            var dearest = display.PriceOf(bar[^1].Award.Step);
            plot.Box(
                across: (start.Plotted(), end.Plotted()),
                up: (0, dearest.Plotted(display)),
                outcome.Fill,
                Describe(bar, quantity, display),
                outcome.Name,
                leastHeight: 3
            );
            start = end;
        }
    }

    private static IEnumerable<Piece> Pieces(IReadOnlyList<Award> awards, Capacity? scheduleEnd)
    {
        var bandKilowatts = BandKilowatts(awards);
        var start = Capacity.Zero;
        foreach (var award in awards.OrderBy(award => award.Step.Rank))
        {
            var band = start.Kilowatts / bandKilowatts;
            var pastSchedule = start >= scheduleEnd;
            var paid = award.PayAsBid ? PaidAsBid : PaidClearingPrice;
            var uncleared = award.Step.Quantity - award.Cleared;
            yield return new Piece(award, award.Cleared, paid, band, pastSchedule);
            yield return new Piece(award, uncleared, OutcomeOfUncleared(award), band, pastSchedule);
            start += award.Step.Quantity;
        }
    }

    // A band of 1 kW keeps every step apart.
    private static long BandKilowatts(IReadOnlyList<Award> awards)
    {
        if (awards.Count <= MaxBars)
        {
            return 1;
        }

        var offered = awards.Sum(award => award.Step.Quantity.Kilowatts);
        return Math.Max(1, offered / (MaxBars / 2));
    }

    private static Outcome OutcomeOfUncleared(Award award)
    {
        if (award.Scheduled > award.Cleared)
        {
            return ScheduledNotCleared;
        }

        return award.Reason == AwardReason.MultiYearBarred ? Barred : NotCleared;
    }

    private static string Describe(List<Piece> bar, Capacity quantity, PriceDisplay display)
    {
        var first = bar[0].Award;
        var last = bar[^1].Award;
        if (first.Step == last.Step)
        {
            return Describe(first, display);
        }

        var cheapest = display.Text(display.PriceOf(first.Step));
        var dearest = display.Text(display.PriceOf(last.Step));
        return $"{bar.Count:N0} steps, {quantity}, from {cheapest} to {dearest}. {bar[0].Outcome.Name}.";
    }

    private static string Describe(Award award, PriceDisplay display)
    {
        var step = award.Step;
        var price = Asked(step, display);
        var flexibility = step.Flexible ? "flexible" : "inflexible";
        return $"{step} ({step.Unit.Participant}): {step.Quantity} at {price}, {flexibility}. "
            + $"Cleared {award.Cleared}: {award.Reason.Word()}.";
    }

    // A firm is also told the bar's height, where the step is not in the chart's currency.
    private static string Asked(Step step, PriceDisplay display)
    {
        var asked = display.Text(step.Price, step.Unit.Currency);
        if (display == PriceDisplay.Default || step.Unit.Currency == display.Currency)
        {
            return asked;
        }

        var height = display.PriceOf(step).In(display.Currency);
        return $"{asked} ({display.Text(height, display.Currency)})";
    }

    private sealed record Outcome(string Name, Fill Fill);

    /// <summary>The part of a step that cleared, or the part that did not.</summary>
    /// <param name="Band">Which of the equal stretches of the merit order the step starts in.</param>
    private readonly record struct Piece(Award Award, Capacity Quantity, Outcome Outcome, long Band, bool PastSchedule);
}

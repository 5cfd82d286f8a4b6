using CrmAuction.Calculations.Settlement;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>A year's difference payments on unavailable capacity, under stop-loss (SEM-17-022 5.3.15).</summary>
internal static class UncoveredPayments
{
    private const int KilowattsInMegawatt = 1_000;

    /// <param name="missedWeeks">What a MW owes in each billing week, in the fee's currency.</param>
    /// <param name="fee">For the whole award, for a year.</param>
    public static Money Of(ReadOnlySpan<Price> missedWeeks, Capacity award, Money fee, StopLossLimits limits)
    {
        if (missedWeeks.IsEmpty)
        {
            return Money.Zero;
        }

        var mostInWeek = (long)(fee.Cents * limits.Week);
        var mostInYear = (long)(fee.Cents * limits.Year);
        var paid = 0L;
        foreach (var perMegawatt in missedWeeks)
        {
            var due = Exact.Round((Int128)award.Kilowatts * perMegawatt.CentsPerMegawatt, KilowattsInMegawatt);
            paid += Math.Min(due, mostInWeek);
            if (paid >= mostInYear)
            {
                return Money.FromCents(mostInYear);
            }
        }

        return Money.FromCents(paid);
    }
}

using CrmAuction.Calculations.Settlement;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>
/// The least fee at which a whole unit covers its going-forward cost and its uncovered difference payments. Stop-loss
/// ties those payments to the fee, so each floor counts the payments that it would itself allow.
/// </summary>
/// <param name="Mean">Covers the payments of a mean year.</param>
/// <param name="Tail">Covers the mean payments of the worst tenth of years.</param>
internal sealed record Floor(Price Cost, Price Mean, Price Tail)
{
    /// <summary>Years cost little to draw, and the tail needs many.</summary>
    public const int Years = 10_000;

    private static readonly Capacity Megawatt = Capacity.FromMegawatts(1);

    public Price MeanPayments => Mean.PlusCents(-Cost.CentsPerMegawatt);

    public Price TailPayments => Tail.PlusCents(-Cost.CentsPerMegawatt);

    /// <param name="years">For each, what a MW owes in each week of scarcity that it misses.</param>
    public static Floor Of(Price cost, IReadOnlyList<Price[]> years, StopLossLimits limits)
    {
        var withPayments = years.Where(weeks => weeks.Length > 0).ToList();
        var mostDue = years.Max(weeks => weeks.Sum(due => due.CentsPerMegawatt));
        return new Floor(cost, LeastFeeFor(years.Count), LeastFeeFor(WorstTenth.SizeFor(years.Count)));

        // Cost and payments are a falling share of a rising fee, so every fee above one that is enough is enough too.
        Price LeastFeeFor(int worstYears)
        {
            // No fee means no payments, which says nothing of the fees just above.
            var least = Math.Max(cost.CentsPerMegawatt, Math.Min(1, mostDue));
            var most = cost.CentsPerMegawatt + mostDue;
            while (least < most)
            {
                var middle = least + ((most - least) / 2);
                (least, most) = IsEnough(middle, worstYears) ? (least, middle) : (middle + 1, most);
            }

            return Price.FromCentsPerMegawatt(least);
        }

        bool IsEnough(long feeCents, int worstYears)
        {
            var fee = Money.FromCents(feeCents);
            var payments = withPayments.Select(weeks => UncoveredPayments.Of(weeks, Megawatt, fee, limits).Cents);
            var paid = payments.OrderDescending().Take(worstYears).Sum();
            return (feeCents - cost.CentsPerMegawatt) * worstYears >= paid;
        }
    }
}

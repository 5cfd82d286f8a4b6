using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>
/// During a planned outage, an option can pass to a central counterparty that has no plant (SEM-17-022 8.2.4 and
/// footnote 49). That the unit passes on the MW that it lacks, and their fee with them, is our reading.
/// </summary>
internal static class Handover
{
    public static decimal Mw(Capacity held, Outage outage) => Math.Max(0, held.Megawatts - outage.Available.Megawatts);

    /// <returns>By the first day of the month, in the unit's own currency.</returns>
    public static Dictionary<DateTime, Money> FeesGivenUp(
        Holding unit,
        UnitAvailability availability,
        DemandTrace demand
    )
    {
        // Awards end at midnight, so what a unit holds is the same all day.
        var days =
            from outage in availability.Outages
            where availability.IsHandedOver(outage)
            from day in demand.Between(outage.From, outage.To).Days()
            select (day.Month, Fee: FeeGivenUp(unit, outage, day));
        return days.GroupBy(day => day.Month)
            .ToDictionary(month => month.Key, month => Cents.Nearest(month.Sum(day => day.Fee)));
    }

    private static decimal FeeGivenUp(Holding unit, Outage outage, Interval day)
    {
        var held = unit.SizeAt(day.From);
        return held == Capacity.Zero ? 0 : OptionFee.Of(unit, day).Amount * Mw(held, outage) / held.Megawatts;
    }
}

using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A fuel's prices in one month. Each MWh is one of fuel, not of electricity.</summary>
internal sealed record FuelPrice(
    decimal IndexPerMwh,
    decimal TransportIePerMwh,
    decimal TransportNiPerMwh,
    decimal TonnesPerMwh,
    decimal CarbonPerTonne
);

/// <param name="Efficiency">The reference plant's.</param>
/// <param name="Fuels">By the first day of their month. Empty if the floor alone applies.</param>
internal sealed record StrikeTerms(decimal FloorPerMwh, decimal Efficiency, ILookup<DateTime, FuelPrice> Fuels);

/// <summary>
/// A month's strike price: the floor, or the reference plant's cost on its most expensive fuel (SEM-17-022 5.2; the formula
/// is our reading).
/// </summary>
internal static class StrikePrice
{
    public static decimal Of(DateTime month, StrikeTerms terms)
    {
        if (!terms.Fuels.Contains(month))
        {
            return terms.FloorPerMwh;
        }

        var dearest = terms.Fuels[month].Max(fuel => RunningCost(fuel, terms.Efficiency));
        return Math.Max(terms.FloorPerMwh, Rounding.Nearest(dearest));
    }

    private static decimal RunningCost(FuelPrice fuel, decimal efficiency)
    {
        var transport = Math.Max(fuel.TransportIePerMwh, fuel.TransportNiPerMwh);
        var carbon = fuel.TonnesPerMwh * fuel.CarbonPerTonne;
        return (fuel.IndexPerMwh + transport + carbon) / efficiency;
    }
}

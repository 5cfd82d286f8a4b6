using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The hours whose demand bears the charge, numbered as the paper's Options are.</summary>
internal enum ChargingBase
{
    WinterEvenings = 1,
    Evenings = 2,
    Daytime = 3,
}

/// <param name="DemandMw">In each half hour of the market's demand.</param>
internal sealed record Supplier(string Name, decimal[] DemandMw);

/// <param name="Settlement">Always with demand, some of which is in the chosen hours.</param>
/// <param name="Suppliers">Those with a trace of their own. Together they take no more than the market does.</param>
internal sealed record SupplierInputs(
    SettlementInputs Settlement,
    ChargingBase Chosen,
    IReadOnlyList<Supplier> Suppliers
)
{
    public DemandTrace Demand => Settlement.Demand!;
}

/// <param name="PerMwh">Null if there is no demand in those hours.</param>
internal sealed record ChargeRate(ChargingBase Base, decimal Mwh, decimal? PerMwh);

/// <param name="Supplier">Null for the rest of the market's demand.</param>
/// <param name="Charges">Under each base that has a rate.</param>
internal sealed record SupplierBill(string? Supplier, IReadOnlyDictionary<ChargingBase, Money> Charges);

/// <param name="Received">The difference payments that suppliers get.</param>
/// <param name="Hole">Those that they do not get, because stop-loss waived them.</param>
internal sealed record Hedge(Money Received, Money Hole, decimal HolePerMwh);

/// <param name="Hedge">Null without prices.</param>
internal sealed record SupplierResult(
    Money Fees,
    IReadOnlyList<ChargeRate> Rates,
    ChargeRate Chosen,
    IReadOnlyList<SupplierBill> Bills,
    Hedge? Hedge
)
{
    public Money Charged => Bills.Total(bill => bill.Charges[Chosen.Base]);

    /// <summary>What rounding the rate and the bills leaves unrecovered.</summary>
    public Money Residue => Fees - Charged;
}

/// <summary>The flat charge that recovers the fees from suppliers (SEM-17-022 4.5).</summary>
internal static class SupplierCharges
{
    public const int RateDecimals = 4;

    public static SupplierResult Calculate(SupplierInputs inputs)
    {
        var awards = inputs.Settlement.Awards;
        var demand = inputs.Demand;
        var fees = demand.Interval.Months().Total(month => OptionFee.InEuro(awards, month));
        var rates = Enum.GetValues<ChargingBase>().Select(hours => Rate(fees, hours, demand)).ToList();
        var chosen = rates.Single(rate => rate.Base == inputs.Chosen);

        var bills = inputs.Suppliers.Select(supplier => Bill(supplier.Name, supplier.DemandMw, rates, demand)).ToList();
        bills.Add(Bill(null, RestOfDemand(demand, inputs.Suppliers), rates, demand));

        var hedge = inputs.Settlement.Market is { } market
            ? HoleInTheHedge(MarketSettlement.Calculate(awards, demand, market).Differences, chosen.Mwh)
            : null;
        return new SupplierResult(fees, rates, chosen, bills, hedge);
    }

    /// <summary>The market's demand in each half hour, less that of these suppliers.</summary>
    public static decimal[] RestOfDemand(DemandTrace market, IReadOnlyList<Supplier> suppliers) =>
        [.. market.Mw.Select((mw, halfHour) => mw - suppliers.Sum(supplier => supplier.DemandMw[halfHour]))];

    /// <param name="demandMw">In each of the market's half hours.</param>
    public static decimal ChargedMwh(decimal[] demandMw, ChargingBase hours, DemandTrace market) =>
        demandMw.Where((_, halfHour) => IsCharged(market.Clock[halfHour], hours)).Sum() * market.Periods.Hours;

    private static bool IsCharged(DateTime clock, ChargingBase hours) =>
        hours switch
        {
            ChargingBase.WinterEvenings => TradingCalendar.IsWinterPeak(clock),
            ChargingBase.Evenings => TradingCalendar.IsEvening(clock),
            _ => TradingCalendar.IsDaytime(clock),
        };

    private static ChargeRate Rate(Money fees, ChargingBase hours, DemandTrace market)
    {
        var mwh = ChargedMwh(market.Mw, hours, market);
        return new ChargeRate(hours, mwh, mwh > 0 ? Rounding.Nearest(fees.Amount / mwh, RateDecimals) : null);
    }

    private static SupplierBill Bill(string? supplier, decimal[] demandMw, List<ChargeRate> rates, DemandTrace market)
    {
        Dictionary<ChargingBase, Money> charges = [];
        foreach (var rate in rates)
        {
            if (rate.PerMwh is { } perMwh)
            {
                charges[rate.Base] = Cents.Nearest(perMwh * ChargedMwh(demandMw, rate.Base, market));
            }
        }

        return new SupplierBill(supplier, charges);
    }

    private static Hedge HoleInTheHedge(Differences differences, decimal chargedMwh) =>
        new(differences.Paid, differences.Waived, differences.Waived.Amount / chargedMwh);
}

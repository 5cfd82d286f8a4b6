using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <param name="DemandMw">In each half hour of the market's demand.</param>
internal sealed record Supplier(string Name, decimal[] DemandMw);

/// <param name="Settlement">Always with demand, some of which is in the chosen hours.</param>
/// <param name="Suppliers">Those with a trace of their own. Together they take no more than the market does.</param>
/// <param name="KnownDemand">The half hours billed, and any before or after them whose demand was given.</param>
internal sealed record SupplierInputs(
    SettlementInputs Settlement,
    ChargingBase Chosen,
    IReadOnlyList<Supplier> Suppliers,
    DemandTrace KnownDemand
)
{
    /// <summary>In the half hours billed.</summary>
    public DemandTrace Demand => Settlement.Demand!;
}

/// <summary>A Capacity Year's charge under one base.</summary>
/// <param name="YearMwh">The year's demand in those hours, estimated if only part of it is known.</param>
/// <param name="BilledMwh">The part of it that lies in the half hours billed.</param>
/// <param name="PerMwh">Null if there is no demand in those hours.</param>
internal sealed record ChargeRate(ChargingBase Base, decimal YearMwh, decimal BilledMwh, decimal? PerMwh);

/// <param name="Time">The part of the Capacity Year that lies within delivery.</param>
/// <param name="Known">The part of that whose demand is known.</param>
internal sealed record ChargeYear(Interval Time, Interval Known, Money Fees, IReadOnlyList<ChargeRate> Rates)
{
    public bool IsEstimated => Known != Time;

    public ChargeRate Under(ChargingBase hours) => Rates.Single(rate => rate.Base == hours);
}

/// <param name="Supplier">Null for the rest of the market's demand.</param>
/// <param name="Charges">Under each base that has a rate in some year.</param>
internal sealed record SupplierBill(string? Supplier, IReadOnlyDictionary<ChargingBase, Money> Charges);

/// <param name="Fees">For the half hours billed.</param>
/// <param name="Hedge">Null without prices.</param>
internal sealed record SupplierResult(
    Money Fees,
    IReadOnlyList<ChargeYear> Years,
    ChargingBase Chosen,
    IReadOnlyList<SupplierBill> Bills,
    Hedge? Hedge
)
{
    public decimal BilledMwh => Years.Sum(year => year.Under(Chosen).BilledMwh);

    public Money Charged => Bills.Total(bill => bill.Charges[Chosen]);

    /// <summary>Over whole years, what rounding leaves. Within one, fees and charges also differ in timing.</summary>
    public Money Residue => Fees - Charged;

    public decimal? HolePerMwh => Hedge?.Hole.Amount / BilledMwh;
}

/// <summary>The flat charge that recovers each Capacity Year's fees from suppliers (SEM-17-022 4.5.1).</summary>
internal static class SupplierCharges
{
    public const int RateDecimals = 4;

    public static SupplierResult Calculate(SupplierInputs inputs)
    {
        var settlement = inputs.Settlement;
        var demand = inputs.Demand;
        var years = demand.Interval.CapacityYears().ConvertAll(part => Year(part.CapacityYear, inputs));

        var bills = inputs.Suppliers.Select(supplier => Bill(supplier.Name, supplier.DemandMw, years, demand)).ToList();
        bills.Add(Bill(null, RestOfDemand(demand, inputs.Suppliers), years, demand));

        var hedge = settlement.Market is { } market
            ? Hedge.Of(MarketSettlement.Calculate(settlement, demand, market))
            : null;
        return new SupplierResult(Fees(settlement.Awards, demand.Interval), years, inputs.Chosen, bills, hedge);
    }

    /// <summary>The market's demand in each half hour, less that of these suppliers.</summary>
    public static decimal[] RestOfDemand(DemandTrace market, IReadOnlyList<Supplier> suppliers) =>
        [.. market.Mw.Select((mw, halfHour) => mw - suppliers.Sum(supplier => supplier.DemandMw[halfHour]))];

    private static Money Fees(Awards awards, Interval time) =>
        time.Months().Total(month => OptionFee.InEuro(awards, month));

    private static ChargeYear Year(Interval capacityYear, SupplierInputs inputs)
    {
        var awards = inputs.Settlement.Awards;
        var time = capacityYear.Within(awards.Delivery);
        var fees = Fees(awards, time);
        var rates = Enum.GetValues<ChargingBase>().Select(hours => Rate(fees, hours, time, inputs));
        return new ChargeYear(time, time.Within(inputs.KnownDemand.Interval), fees, [.. rates]);
    }

    private static ChargeRate Rate(Money fees, ChargingBase hours, Interval year, SupplierInputs inputs)
    {
        var yearMwh = ChargedDemand.InAll(year, hours, inputs.KnownDemand);
        var billedMwh = ChargedDemand.Mwh(inputs.Demand.Mw, year, hours, inputs.Demand);
        decimal? perMwh = yearMwh > 0 ? Rounding.Nearest(fees.Amount / yearMwh, RateDecimals) : null;
        return new ChargeRate(hours, yearMwh, billedMwh, perMwh);
    }

    private static SupplierBill Bill(string? supplier, decimal[] demandMw, List<ChargeYear> years, DemandTrace market)
    {
        Dictionary<ChargingBase, Money> charges = [];
        foreach (var year in years)
        {
            foreach (var rate in year.Rates)
            {
                if (rate.PerMwh is { } perMwh)
                {
                    var mwh = ChargedDemand.Mwh(demandMw, year.Time, rate.Base, market);
                    charges[rate.Base] = charges.GetValueOrDefault(rate.Base) + Cents.Nearest(perMwh * mwh);
                }
            }
        }

        return new SupplierBill(supplier, charges);
    }
}

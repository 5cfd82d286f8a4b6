using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <param name="UnitToDerate">A unit that is not in the fleet, if its marginal de-rating factor is wanted.</param>
/// <param name="VollPerMwh">The value of lost load, if the value of one more MW is wanted.</param>
/// <param name="ApcPerKw">The price at which the demand curve starts.</param>
/// <param name="Table">For a whole table of de-rating factors, if one is wanted.</param>
internal sealed record AdequacyInputs(
    Island Island,
    Plant? UnitToDerate = null,
    decimal? VollPerMwh = null,
    decimal? ApcPerKw = null,
    DeratingTableInputs? Table = null
);

/// <param name="CarriedMw">The extra load that the unit lets the fleet carry at the standard.</param>
internal sealed record MarginalDerating(Plant Unit, decimal CarriedMw, decimal Factor);

internal sealed record ValuePoint(decimal Mw, decimal PricePerKw);

/// <summary>What one more MW is worth in a year.</summary>
/// <param name="PerKw">Its worth to the fleet as it is.</param>
/// <param name="HeldMw">The de-rated capacity that runs now.</param>
/// <param name="Curve">Its worth at other de-rated capacities, from the cap down to nothing.</param>
internal sealed record CapacityValue(
    decimal PerKw,
    decimal WindCreditMw,
    decimal HeldMw,
    IReadOnlyList<ValuePoint> Curve
);

/// <param name="Month">Its first day.</param>
internal sealed record MonthlyLoss(DateOnly Month, double Hours);

/// <param name="Factors">Empty if no table is wanted.</param>
internal sealed record AdequacyResult(
    Risk Risk,
    IReadOnlyList<MonthlyLoss> Months,
    IReadOnlyList<DeratingBand> Factors,
    IReadOnlyList<ScheduledOutage> ScheduledOutages,
    MarginalDerating? Derating,
    CapacityValue? Value
);

/// <summary>
/// Loss of load, unserved energy, the value of one more MW (SEM-17-022 6.4.23) and marginal de-rating.
/// </summary>
internal static class AdequacyStudy
{
    private const int CurveSegments = 20;
    private const decimal LowestPricePerKw = 0.01m;

    public static AdequacyResult Calculate(AdequacyInputs inputs)
    {
        var island = inputs.Island;
        var system = island.System();
        var risk = system.RiskWith();
        var derating = inputs.UnitToDerate is { } unit ? Derate(unit, island, system) : null;
        var cap = inputs.ApcPerKw ?? Limits.Price.PerKilowatt;
        var value = inputs.VollPerMwh is { } voll ? Value(island, system, risk, voll, cap) : null;
        var factors = inputs.Table is null ? [] : TechnologyDerating.Calculate(inputs.Table, island, system);
        return new AdequacyResult(risk, ByMonth(island, system), factors, system.ScheduledOutages, derating, value);
    }

    private static List<MonthlyLoss> ByMonth(Island island, PowerSystem system)
    {
        var months = island.Periods.Clock().Select(time => new DateOnly(time.Year, time.Month, 1));
        var losses = months.Zip(system.HoursLost(), (month, hours) => new MonthlyLoss(month, hours));
        var byMonth = losses.GroupBy(loss => loss.Month, loss => loss.Hours);
        return [.. byMonth.Select(month => new MonthlyLoss(month.Key, month.Sum()))];
    }

    private static MarginalDerating Derate(Plant unit, Island island, PowerSystem system)
    {
        var withUnit = island.System(unit);
        decimal carriedKw = withUnit.BlockAt(island.AllowedHours) - system.BlockAt(island.AllowedHours);
        return new MarginalDerating(unit, carriedKw / 1000, carriedKw / unit.Size.Kilowatts);
    }

    // One more firm MW saves a MWh in each hour of lost load.
    private static CapacityValue Value(Island island, PowerSystem system, Risk risk, decimal voll, decimal cap)
    {
        var perKw = voll * (decimal)risk.Hours / island.Years / 1000;
        var windCreditMw = island.WindCredit(system);
        var heldMw = island.HeldMw(windCreditMw);
        var pricePerHourLost = voll / island.Years / 1000;
        return new CapacityValue(perKw, windCreditMw, heldMw, Curve(system, heldMw, pricePerHourLost, cap));
    }

    // Adding a block of load is the same as holding that much less firm capacity.
    private static List<ValuePoint> Curve(PowerSystem system, decimal heldMw, decimal pricePerHourLost, decimal cap)
    {
        var scarce = system.BlockAt((double)(cap / pricePerHourLost));
        var ample = system.BlockAt((double)(LowestPricePerKw / pricePerHourLost));
        var highestPrice = Math.Round(cap, 2, MidpointRounding.ToZero);
        var blocks = Enumerable
            .Range(0, CurveSegments + 1)
            .Select(index => scarce + ((ample - scarce) * index / CurveSegments));
        return [.. blocks.Distinct().Select(PointAt).Where(point => point.Mw >= 0)];

        ValuePoint PointAt(long block)
        {
            var mw = Rounding.Nearest(heldMw - (block / 1000m), 3);
            if (block == ample)
            {
                return new ValuePoint(mw, 0);
            }

            var price = Rounding.Nearest(pricePerHourLost * (decimal)system.RiskWith(block).Hours);
            return new ValuePoint(mw, Math.Min(highestPrice, price));
        }
    }
}

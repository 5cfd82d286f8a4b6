using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <param name="Day">Of termination, before the last award ends.</param>
/// <param name="BondShare">Of the termination fee.</param>
internal sealed record BondInputs(Awards Awards, DateTime Day, FeeSchedule Fees, decimal BondShare);

/// <summary>A unit's new capacity and what it risks, in its own currency.</summary>
internal sealed record BondedUnit(Holding Holding, Capacity Size, Money TerminationFee, Money Bond);

/// <summary>What all units risk at one stage, in euro.</summary>
internal sealed record StageTotal(TerminationStage Stage, decimal FeePerKw, Money TerminationFees, Money Bonds);

/// <param name="Current">The stage on the day of termination.</param>
internal sealed record BondResult(IReadOnlyList<BondedUnit> Units, IReadOnlyList<StageTotal> Stages, StageTotal Current)
{
    public Capacity NewCapacity => Units.Total(unit => unit.Size);
}

/// <summary>
/// Termination fees and performance bonds, which only new capacity bears (SEM-17-022 7.3.20, 7.4, 7.5).
/// </summary>
internal static class Bonds
{
    public static BondResult Calculate(BondInputs inputs)
    {
        var current = TerminationFee.Stage(inputs.Day, inputs.Awards.Delivery.From);
        var units = inputs
            .Awards.Holders.Select(unit => Bonded(unit, current, inputs))
            .Where(unit => unit.Size > Capacity.Zero)
            .ToList();
        var stages = Enum.GetValues<TerminationStage>().Select(stage => TotalAt(stage, units, inputs)).ToList();
        return new BondResult(units, stages, stages.Single(total => total.Stage == current));
    }

    /// <summary>The bond secures a share of the termination fee: in the paper, all of it (7.5).</summary>
    private static decimal PerformanceBond(decimal terminationFee, decimal share) => terminationFee * share;

    private static BondedUnit Bonded(Holding unit, TerminationStage stage, BondInputs inputs)
    {
        var size = TerminationFee.Liable(unit, inputs.Day, inputs.Awards.Delivery.From);
        var fee = size.Kilowatts * inputs.Fees.PerKw(stage);
        var bond = PerformanceBond(fee, inputs.BondShare);
        return new BondedUnit(unit, size, unit.FromEuro(fee), unit.FromEuro(bond));
    }

    private static StageTotal TotalAt(TerminationStage stage, List<BondedUnit> units, BondInputs inputs)
    {
        var feePerKw = inputs.Fees.PerKw(stage);
        var bondPerKw = PerformanceBond(feePerKw, inputs.BondShare);
        var fees = units.Total(unit => Cents.Nearest(unit.Size.Kilowatts * feePerKw));
        var bonds = units.Total(unit => Cents.Nearest(unit.Size.Kilowatts * bondPerKw));
        return new StageTotal(stage, feePerKw, fees, bonds);
    }
}

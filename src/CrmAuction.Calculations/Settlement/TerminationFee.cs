using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

internal enum TerminationStage
{
    Early,
    Near,
    Late,
}

/// <summary>The termination fee at each stage, in euro per kW.</summary>
internal sealed record FeeSchedule(decimal Early, decimal Near, decimal Late)
{
    public decimal PerKw(TerminationStage stage) =>
        stage switch
        {
            TerminationStage.Early => Early,
            TerminationStage.Near => Near,
            _ => Late,
        };
}

/// <summary>What new capacity pays to give up its award, which rises as delivery nears (SEM-17-022 7.3.20).</summary>
internal static class TerminationFee
{
    private const int NearMonths = 13;

    public static DateTime NearFrom(DateTime deliveryStart) => deliveryStart.AddMonths(-NearMonths);

    public static TerminationStage Stage(DateTime day, DateTime deliveryStart)
    {
        if (day >= deliveryStart)
        {
            return TerminationStage.Late;
        }

        return day >= NearFrom(deliveryStart) ? TerminationStage.Near : TerminationStage.Early;
    }

    /// <summary>
    /// Only new capacity that is still under an option can be terminated. It lies in the unit's last steps (rule 3.3),
    /// and refurbished capacity in the steps before may outlast it.
    /// </summary>
    public static Capacity Liable(Holding unit, DateTime day, DateTime deliveryStart)
    {
        var clock = day < deliveryStart ? deliveryStart : day;
        var unplaced = unit.New;
        var liable = Capacity.Zero;
        foreach (var option in unit.Options.Reverse())
        {
            var newPart = Capacity.Min(option.Size, unplaced);
            unplaced -= newPart;
            liable += option.Term.Contains(clock) ? newPart : Capacity.Zero;
        }

        return liable;
    }
}

using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>A step as the engines see it: kW and euro cents per MW, and indices in place of names.</summary>
/// <param name="Below">The unit's next cheaper step, or -1.</param>
internal readonly record struct BareStep(long Price, long Size, bool Flexible, int Zone, int Below);

/// <summary>Rule 7 in bare numbers, for an engine to solve. Steps are in merit order.</summary>
/// <param name="Least">What each step keeps (rule 7.5).</param>
/// <param name="Most">Zero for a step that is barred (rule 7.3), else its size.</param>
/// <param name="ZoneParent">Zone 0 is the whole market, and a parent comes before its children.</param>
/// <param name="ZoneNeed">The minimum, or all that may clear in the zone if that is less (rule 7.4).</param>
internal sealed record WinnerProblem(
    BareStep[] Steps,
    long[] Least,
    long[] Most,
    int[] ZoneParent,
    long[] ZoneNeed,
    DemandCurve Curve
)
{
    public static WinnerProblem Of(Auction auction, Schedule schedule)
    {
        var order = auction.Ranked;
        var zones = auction.ZoneTree;
        var problem = new WinnerProblem(
            new BareStep[order.Length],
            new long[order.Length],
            new long[order.Length],
            new int[zones.Count],
            new long[zones.Count],
            auction.Curve
        );
        var additive = auction.Parameters.Format == AuctionFormat.Additive;
        var keptBelow = Exact.MultiplyUp(
            schedule.Price.Euro.CentsPerMegawatt,
            auction.Parameters.OfferPriceClearanceRatio
        );
        var allowed = new Capacity[zones.Count];
        for (var rank = 0; rank < order.Length; rank++)
        {
            var step = order[rank];
            var scheduled = schedule[step];
            var keeps = additive
                ? step.Flexible || scheduled == step.Quantity
                : step.EuroPrice.CentsPerMegawatt < keptBelow;
            var most = schedule.Barring(step) is null ? step.Quantity : Capacity.Zero;
            problem.Steps[rank] = new BareStep(
                step.EuroPrice.CentsPerMegawatt,
                step.Quantity.Kilowatts,
                step.Flexible,
                step.Zone,
                step.Below?.Rank ?? -1
            );
            problem.Least[rank] = keeps ? scheduled.Kilowatts : 0;
            problem.Most[rank] = most.Kilowatts;
            allowed[step.Zone] += most;
        }

        zones.AddUp(allowed);
        for (var zone = 0; zone < zones.Count; zone++)
        {
            problem.ZoneParent[zone] = zones.ParentOf(zone);
            problem.ZoneNeed[zone] = zone == 0 ? 0 : Capacity.Min(zones[zone].Minimum, allowed[zone]).Kilowatts;
        }

        return problem;
    }
}

/// <summary>An engine's answer to a <see cref="WinnerProblem"/>.</summary>
/// <param name="Cleared">kW, in merit order.</param>
/// <param name="Bound">No choice has more welfare than this.</param>
/// <param name="Proven">Rule 7 is proved in full, ties included.</param>
internal sealed record Winners(long[] Cleared, long Welfare, long Bound, bool Proven)
{
    /// <summary>The name of the engine that chose them; null if they were read from a file.</summary>
    public string? Engine { get; init; }
}

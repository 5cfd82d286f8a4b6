using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>A zone that needs something, or the whole market, with the stages that add up its total.</summary>
internal sealed class ZoneStage : Stage
{
    private ZoneStage(int zone, long need, long premium)
    {
        Zone = zone;
        Need = need;
        Premium = premium;
    }

    public int Zone { get; }

    public long Need { get; }

    /// <summary>What each kW over the need loses: the zone's price less that of the zone around it.</summary>
    public long Premium { get; }

    public List<Stage> Stages { get; } = [];

    /// <summary>The loss of the zone's steps and its surplus, by the totals that meet its need.</summary>
    public Profile Met { get; } = new();

    /// <summary>The loss of everything outside the zone, by the zone's total.</summary>
    public Profile Around { get; } = Profile.Of(Anything);

    public override ReadOnlySpan<Piece> Options => Met.Pieces;

    /// <returns>The market first, and each zone before those inside it.</returns>
    public static List<ZoneStage> Plan(Relaxation relaxed)
    {
        var problem = relaxed.Problem;
        var home = new ZoneStage[problem.Need.Length];
        List<ZoneStage> zones = [home[0] = new ZoneStage(0, 0, 0)];
        for (var zone = 1; zone < home.Length; zone++)
        {
            var parent = problem.ZoneParent[zone];
            home[zone] = home[parent];
            if (problem.Need[zone] > 0)
            {
                home[zone] = new ZoneStage(
                    zone,
                    problem.Need[zone],
                    relaxed.ZonePrice[zone] - relaxed.ZonePrice[parent]
                );
                home[parent].Stages.Add(home[zone]);
                zones.Add(home[zone]);
            }
        }

        List<UnitStage> units = [];
        for (var step = 0; step < problem.Count; step++)
        {
            if (problem.Steps[step].Below < 0)
            {
                units.Add(new UnitStage(relaxed, step));
            }
        }

        // Small units go first. Their totals lie close together, so coarsening them loses little, and the large ones
        // stand where the loss outside them is still known exactly.
        foreach (var unit in units.OrderBy(unit => unit.SizeNearestMargin))
        {
            home[problem.Steps[unit.FirstStep].Zone].Stages.Add(unit);
        }

        return zones;
    }

    /// <summary>
    /// The loss of the stages before this one. Before the first, there is only the total 0 at no loss.
    /// </summary>
    public ReadOnlySpan<Piece> Before(int stage) => stage > 0 ? Stages[stage - 1].Inside.Pieces : Start;

    private static Piece[] Start { get; } = [Piece.Point(0, 0)];
}

using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// Dynamic programming over the zones. The outward pass bounds the loss of any choice. The inward pass then drops the
/// options that no good enough choice takes. Each prunes by what the other last found, so repeated passes spend their
/// pieces on ever fewer totals.
/// </summary>
internal sealed class ProfilePasses
{
    private const long WorkOfPlanning = 200;
    private const long WorkOfCurve = 200;

    private readonly Relaxation relaxed;
    private readonly Budget budget;
    private readonly ProfileSums sums;
    private readonly CurveLoss curve;
    private readonly List<ZoneStage> zones;

    public ProfilePasses(Relaxation relaxed, Budget budget, long mostPieces)
    {
        this.relaxed = relaxed;
        this.budget = budget;
        sums = new ProfileSums(budget, mostPieces);
        curve = new CurveLoss(relaxed);
        zones = ZoneStage.Plan(relaxed);
        budget.Spend(WorkOfPlanning * relaxed.Problem.Count);
    }

    /// <summary>Nothing was coarsened in the last outward pass, or since.</summary>
    public bool IsExact => !sums.Coarsened;

    private ZoneStage Market => zones[0];

    /// <returns>The most welfare of any choice with at least that given, and the least total at that welfare.</returns>
    public (long Welfare, long Total)? Outward(long leastWelfare, int resolution)
    {
        sums.Allowance = relaxed.Welfare - leastWelfare;
        sums.Resolution = resolution;
        sums.Coarsened = false;
        for (var i = zones.Count - 1; i >= 0; i--)
        {
            AddUp(zones[i]);
        }

        var (loss, total) = MeetCurve();
        return loss <= sums.Allowance ? (relaxed.Welfare - loss, total) : null;
    }

    /// <summary>A real choice that follows the profiles of the last outward pass, if they lead to one.</summary>
    /// <inheritdoc cref="Inward" path="/param[@name='mostTotal']"/>
    public Choice? Round(long? mostTotal)
    {
        var around = AroundMarket(mostTotal);
        var choice = new Rounding(relaxed.Problem, sums).From(Market, around.Pieces);
        sums.Return(around);
        return choice;
    }

    /// <param name="leastWelfare">As for the outward pass, or more if a better choice was found since.</param>
    /// <param name="mostTotal">A limit on the whole auction's total, for rule 7b.</param>
    /// <returns>False if no choice is good enough.</returns>
    public bool Inward(long leastWelfare, long? mostTotal)
    {
        if (relaxed.Welfare - leastWelfare < sums.Allowance)
        {
            sums.Allowance = relaxed.Welfare - leastWelfare;
            MeetCurve();
        }

        sums.Store(AroundMarket(mostTotal), Market.Around);
        return zones.TrueForAll(TakeApart);
    }

    /// <summary>The steps' ranges that the options left allow.</summary>
    public Box Box()
    {
        var box = new Box(relaxed.Problem);
        foreach (var zone in zones)
        {
            foreach (var stage in zone.Stages)
            {
                (stage as UnitStage)?.Confine(box, stage.Options[0].From, stage.Options[^1].To);
            }
        }

        return box;
    }

    /// <summary>The least that each zone clears in any good enough choice.</summary>
    public long[] Needs()
    {
        var needs = new long[relaxed.Problem.Need.Length];
        foreach (var zone in zones.Skip(1))
        {
            needs[zone.Zone] = Math.Max(zone.Need, zone.Stages[^1].Outside.Pieces[0].From);
        }

        return needs;
    }

    private (long Loss, long Total) MeetCurve()
    {
        Market.Around.Clear();
        budget.Spend(WorkOfCurve * Market.Met.Count);
        return curve.Meet(Market.Met.Pieces, sums.Allowance, Market.Around);
    }

    private Profile AroundMarket(long? mostTotal)
    {
        var wanted = Stage.Anything with { To = mostTotal - relaxed.Problem.SettledTotal ?? Stage.Anything.To };
        return sums.Add(Market.Around.Pieces, Piece.Point(0, 0), [wanted]);
    }

    private void AddUp(ZoneStage zone)
    {
        for (var i = 0; i < zone.Stages.Count; i++)
        {
            var stage = zone.Stages[i];
            sums.Store(sums.Add(zone.Before(i), stage.Options, stage.Outside.Pieces), stage.Inside);
        }

        sums.Store(Charged(zone.Before(zone.Stages.Count), zone, zone.Around.Pieces), zone.Met);
    }

    private bool TakeApart(ZoneStage zone)
    {
        var after = Charged(zone.Around.Pieces, zone, zone.Before(zone.Stages.Count));
        for (var i = zone.Stages.Count - 1; i >= 0 && after.Count > 0; i--)
        {
            var stage = zone.Stages[i];
            sums.Store(after, stage.Outside);
            after = stage is UnitStage unit ? TakeOff(unit, zone.Before(i)) : TakeOff((ZoneStage)stage, zone.Before(i));
        }

        sums.Return(after);
        return after.Count > 0;
    }

    private Profile TakeOff(UnitStage unit, ReadOnlySpan<Piece> before)
    {
        var outside = sums.Rent();
        for (var option = unit.Options.Length - 1; option >= 0; option--)
        {
            var withOption = sums.Add(unit.Outside.Pieces, unit.Options[option].Mirrored, before);
            if (withOption.Count == 0)
            {
                unit.Drop(option);
            }

            outside = sums.Lower(outside, withOption);
        }

        return outside;
    }

    private Profile TakeOff(ZoneStage inner, ReadOnlySpan<Piece> before)
    {
        sums.Store(sums.Subtract(inner.Outside.Pieces, before, inner.Met.Pieces), inner.Around);
        return sums.Subtract(inner.Outside.Pieces, inner.Met.Pieces, before);
    }

    private Profile Charged(ReadOnlySpan<Piece> source, ZoneStage zone, ReadOnlySpan<Piece> guide)
    {
        var charged = sums.Rent();
        Envelope.ChargeSurplus(source, zone.Need, zone.Premium, charged);
        var kept = sums.Add(charged.Pieces, Piece.Point(0, 0), guide);
        sums.Return(charged);
        return kept;
    }
}

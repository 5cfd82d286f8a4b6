using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// Turns the profiles into a real choice. From the last stage to the first, each unit takes the option that looks best
/// given the options already taken. With exact profiles that is an optimum, and with coarse ones it is close.
/// </summary>
internal sealed class Rounding(Subproblem problem, ProfileSums sums)
{
    private static readonly Piece[] Anything = [Stage.Anything];

    private readonly Box box = new(problem);

    public Choice? From(ZoneStage market, ReadOnlySpan<Piece> around)
    {
        if (Choose(market, around) is not { } chosen)
        {
            return null;
        }

        // Only flexible kW are still open.
        sums.Return(chosen);
        var relaxed = new Relaxation(problem);
        return relaxed.Solve(box) ? relaxed.RoundedUp() : null;
    }

    /// <returns>The rented profile of the zone with its options taken; null at a dead end.</returns>
    private Profile? Choose(ZoneStage zone, ReadOnlySpan<Piece> around)
    {
        var outside = sums.Rent();
        Envelope.ChargeSurplus(around, zone.Need, zone.Premium, outside);
        var chosen = sums.Rent();
        chosen.Append(Piece.Point(0, 0));
        for (var i = zone.Stages.Count - 1; i >= 0; i--)
        {
            var taken = zone.Stages[i] is UnitStage unit
                ? Take(unit, zone.Before(i), outside.Pieces)
                : Take((ZoneStage)zone.Stages[i], zone.Before(i), outside.Pieces);
            if (taken is null)
            {
                return null;
            }

            outside = Replace(outside, sums.Subtract(outside.Pieces, taken.Pieces, Anything));
            chosen = Replace(chosen, sums.Add(chosen.Pieces, taken.Pieces, Anything));
            sums.Return(taken);
        }

        var met = sums.Rent();
        Envelope.ChargeSurplus(chosen.Pieces, zone.Need, zone.Premium, met);
        sums.Return(outside);
        sums.Return(chosen);
        return met;
    }

    private Profile? Take(UnitStage unit, ReadOnlySpan<Piece> before, ReadOnlySpan<Piece> outside)
    {
        var best = unit.Options[0];
        var leastLoss = unit.Options.Length == 1 ? 0 : long.MaxValue;
        for (var i = 0; i < unit.Options.Length && unit.Options.Length > 1; i++)
        {
            var rest = sums.Add(outside, unit.Options[i].Mirrored, before);
            var loss = Envelope.LeastTogether(rest.Pieces, before);
            sums.Return(rest);
            if (loss < leastLoss)
            {
                best = unit.Options[i];
                leastLoss = loss;
            }
        }

        if (leastLoss == long.MaxValue)
        {
            return null;
        }

        unit.Confine(box, best.From, best.To);
        var taken = sums.Rent();
        taken.Append(best);
        return taken;
    }

    private Profile? Take(ZoneStage inner, ReadOnlySpan<Piece> before, ReadOnlySpan<Piece> outside)
    {
        var around = sums.Subtract(outside, before, inner.Met.Pieces);
        return Replace(around, Choose(inner, around.Pieces));
    }

    private T Replace<T>(Profile used, T result)
    {
        sums.Return(used);
        return result;
    }
}

using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>
/// Rule 7c inside a tie: each step in merit order clears the most that still lets every zone's total end in its
/// range. The steps are first filled as if all were flexible, and only the end of that fill is questioned.
/// </summary>
internal sealed class MeritOrderFill(Subproblem tie, Interval[] allowed, SubsetSums sums)
{
    private readonly long[] quantities = new long[tie.Count];
    private readonly long[] trial = new long[tie.Count];

    // By zone: what its steps clear so far, with each zone inside it counted as at least its least.
    private readonly long[] held = new long[tie.Need.Length];

    /// <returns>Null if no choice keeps the ranges. The answer means nothing once the budget is spent.</returns>
    public long[]? Run()
    {
        var decided = 0;
        while (true)
        {
            var split = FillFrom(decided);
            var kept = LongestPrefix(decided, split);
            if (kept < decided)
            {
                return null;
            }

            if (kept == tie.Count)
            {
                return quantities;
            }

            quantities[kept] = tie.Steps[kept].Flexible ? MostOfFlexible(kept) : 0;
            decided = kept + 1;
        }
    }

    /// <returns>The first inflexible step that fits only in part, or the count of steps.</returns>
    private int FillFrom(int decided)
    {
        Array.Clear(held);
        for (var zone = held.Length - 1; zone > 0; zone--)
        {
            held[tie.ZoneParent[zone]] += Math.Max(held[zone], allowed[zone].Least);
        }

        for (var i = 0; i < tie.Count; i++)
        {
            var step = tie.Steps[i];
            if (i >= decided)
            {
                quantities[i] = Math.Clamp(SpaceIn(step.Zone), 0, step.Size);
            }

            if (!step.Flexible && quantities[i] > 0 && quantities[i] < step.Size)
            {
                return i;
            }

            Hold(step.Zone, quantities[i]);
        }

        return tie.Count;
    }

    // What a zone is still short of its least is already counted in the zones around it.
    private long SpaceIn(int zone)
    {
        var space = long.MaxValue;
        for (long counted = 0; ; zone = tie.ZoneParent[zone])
        {
            space = Math.Min(space, counted + allowed[zone].Most - held[zone]);
            if (zone == 0)
            {
                return space;
            }

            counted += Math.Max(0, allowed[zone].Least - held[zone]);
        }
    }

    private void Hold(int zone, long quantity)
    {
        for (; zone > 0; zone = tie.ZoneParent[zone])
        {
            var shortfall = Math.Max(0, allowed[zone].Least - held[zone]);
            held[zone] += quantity;
            quantity = Math.Max(0, quantity - shortfall);
        }

        held[0] += quantity;
    }

    // Questions about a long prefix are the cheapest, as little is left to add up. So the search starts there, backs
    // off in growing strides, and then halves.
    private int LongestPrefix(int decided, int longest)
    {
        // Steps that were decided earlier can be completed. At the start not even that is known.
        var reaches = decided == 0 ? -1 : decided;
        var fails = longest + 1;
        for (var stride = 1; fails - reaches > 1; stride *= 2)
        {
            var length = Math.Max(fails - stride, (reaches + fails) / 2);
            if (CanComplete(length, leastOfNext: 0))
            {
                reaches = length;
            }
            else
            {
                fails = length;
            }

            stride = Math.Min(stride, tie.Count);
        }

        return reaches;
    }

    private long MostOfFlexible(int step)
    {
        long reaches = 0;
        var fails = quantities[step];
        while (fails - reaches > 1)
        {
            var middle = (reaches + fails) / 2;
            if (CanComplete(step, leastOfNext: middle))
            {
                reaches = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return reaches;
    }

    private bool CanComplete(int length, long leastOfNext)
    {
        quantities.AsSpan(0, length).CopyTo(trial);
        trial.AsSpan(length).Clear();
        if (leastOfNext > 0)
        {
            trial[length] = leastOfNext;
        }

        return sums.CanReach(allowed, trial, length);
    }
}

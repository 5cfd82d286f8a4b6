using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>
/// Says whether a tie's undecided steps can still bring every zone's total into its range. From the innermost zones
/// outward, it keeps the totals that a zone can reach as a set of bits.
/// </summary>
internal sealed class SubsetSums
{
    private const int FirstShifts = 64;
    private const int WorkOfQuestion = 500;
    private const int WorkOfProbe = 10;

    private readonly Subproblem tie;
    private readonly TotalSetPool pool;
    private readonly Budget budget;
    private readonly ZoneWindows windows;
    private readonly int[] smallestFirst;

    // By zone, for the question in hand: the sets of the zones inside it, and the amounts that it may add or not.
    private readonly List<TotalSet>[] innerSets;
    private readonly List<long>[] amounts;
    private readonly long[] flexible;
    private long mostShifts;
    private bool skippedShifts;

    public SubsetSums(Subproblem tie, TotalSetPool pool, Budget budget)
    {
        this.tie = tie;
        this.pool = pool;
        this.budget = budget;
        windows = new ZoneWindows(tie);
        smallestFirst = [.. Enumerable.Range(0, tie.Count)];
        Array.Sort(Array.ConvertAll(tie.Steps, step => step.Size), smallestFirst);
        innerSets = Array.ConvertAll(tie.Need, _ => new List<TotalSet>());
        amounts = Array.ConvertAll(tie.Need, _ => new List<long>());
        flexible = new long[tie.Need.Length];
    }

    /// <inheritdoc cref="ZoneWindows.Narrow" path="/param"/>
    /// <returns>A no means nothing once the budget is spent.</returns>
    public bool CanReach(Interval[] allowed, long[] least, int decided)
    {
        if (!budget.Spend(WorkOfQuestion + (10L * tie.Count)) || !windows.Narrow(allowed, least, decided))
        {
            return false;
        }

        GatherAmounts(least, decided);

        // Adding two zones' sets takes a shift for each total of one. Where there are many ways to succeed, a sample
        // of those shifts finds one. Only a no needs them all.
        for (mostShifts = FirstShifts; !budget.IsSpent; mostShifts *= 16)
        {
            skippedShifts = false;
            var reached = AllZonesReach();
            if (reached || !skippedShifts)
            {
                return reached;
            }
        }

        return false;
    }

    private void GatherAmounts(long[] least, int decided)
    {
        Array.Clear(flexible);
        Array.ForEach(amounts, list => list.Clear());
        foreach (var i in smallestFirst)
        {
            if (i >= decided && tie.Steps[i].Flexible)
            {
                flexible[windows.Home[tie.Steps[i].Zone]] += tie.Steps[i].Size - least[i];
            }
        }

        // Any part of a flexible amount is a sum of some of 1, 2, 4 and so on, and the remainder.
        for (var zone = 0; zone < flexible.Length; zone++)
        {
            for (long left = flexible[zone], part = 1; left > 0; left -= part, part *= 2)
            {
                amounts[zone].Add(Math.Min(part, left));
            }
        }

        foreach (var i in smallestFirst)
        {
            if (i >= decided && !tie.Steps[i].Flexible)
            {
                amounts[windows.Home[tie.Steps[i].Zone]].Add(tie.Steps[i].Size);
            }
        }
    }

    private bool AllZonesReach()
    {
        pool.Reset();
        Array.ForEach(innerSets, list => list.Clear());
        for (var zone = innerSets.Length - 1; zone > 0; zone--)
        {
            if (windows.Home[zone] != zone)
            {
                continue;
            }

            var wanted = windows.Wanted[zone];
            var totals = wanted.IsPoint
                ? (ZoneReaches(zone) ? Single(wanted.Least) : null)
                : Totals(innerSets[zone], amounts[zone], wanted);
            if (totals is null)
            {
                return false;
            }

            innerSets[windows.Home[tie.ZoneParent[zone]]].Add(totals);
        }

        return ZoneReaches(0);
    }

    // Where only a yes or no is needed, two halves meet in the middle and their sum is never made.
    private bool ZoneReaches(int zone)
    {
        var wanted = windows.Wanted[zone];
        var sets = innerSets[zone];
        var first = sets[..(sets.Count / 2)];
        var second = sets[(sets.Count / 2)..];
        var rangeOfFirst = RangeOf(first) + new Interval(0, SumUpTo(amounts[zone], wanted.Most));
        return Totals(second, [], wanted.Less(rangeOfFirst)) is { } a
            && Totals(first, amounts[zone], wanted.Less(a.Range)) is { } b
            && Meet(a, b, wanted);
    }

    private bool Meet(TotalSet a, TotalSet b, Interval wanted)
    {
        var window = wanted.Less(b.Range);
        for (var total = a.First(window); total >= 0; total = a.First(window with { Least = total + 1 }))
        {
            if (b.First(wanted.Less(Interval.Point(total))) >= 0)
            {
                return true;
            }

            if (!budget.Spend(WorkOfProbe + ((wanted.Most - wanted.Least) / 64)))
            {
                break;
            }
        }

        return false;
    }

    /// <returns>The sums in the window of one total from each set and any of the amounts; null if none.</returns>
    private TotalSet? Totals(List<TotalSet> sets, List<long> optional, Interval window)
    {
        var optionalSum = SumUpTo(optional, window.Most);
        var rest = RangeOf(sets) + new Interval(0, optionalSum);
        var sum = sets.Count == 0 ? Single(0) : sets[0];
        for (var i = 0; i < sets.Count && sum is not null; i++)
        {
            rest = rest.Without(sets[i].Range);
            sum = i == 0 ? sum.Within(window.Less(rest)) : Sum(sum, sets[i], window.Less(rest));
        }

        return sum is null || optionalSum == 0 ? sum?.Within(window) : WithAmounts(sum, optional, window);
    }

    private TotalSet? WithAmounts(TotalSet start, List<long> optional, Interval window)
    {
        var left = SumUpTo(optional, window.Most);
        var reached = start.Range.Most;
        if (Create(new Interval(start.Range.Least, Math.Min(window.Most, reached + left))) is not { } totals)
        {
            return null;
        }

        totals.AddShifted(start, 0, start.Range);
        foreach (var amount in optional)
        {
            if (amount <= window.Most)
            {
                left -= amount;
                reached += amount;
                if (!budget.Spend(totals.AddShifted(totals, amount, new Interval(window.Least - left, reached)) / 2))
                {
                    return null;
                }
            }
        }

        return totals.Within(window);
    }

    private TotalSet? Sum(TotalSet a, TotalSet b, Interval window)
    {
        window = window.Intersect(a.Range + b.Range);
        if (Create(window) is not { } sum)
        {
            return null;
        }

        var countOfA = a.Count();
        var countOfB = b.Count();
        var (shifts, shifted) = countOfA <= countOfB ? (a, b) : (b, a);
        var useful = window.Less(shifted.Range).Intersect(shifts.Range);
        var stride = Math.Min(countOfA, countOfB) <= mostShifts ? 1 : ((useful.Most - useful.Least) / mostShifts) + 1;
        skippedShifts |= stride > 1;
        for (var shift = shifts.First(useful); shift >= 0; shift = shifts.First(useful with { Least = shift + stride }))
        {
            if (!budget.Spend(WorkOfProbe + (sum.AddShifted(shifted, shift, window) / 2)))
            {
                return null;
            }
        }

        return sum.Within(window);
    }

    private TotalSet? Single(long total)
    {
        var set = Create(Interval.Point(total));
        set?.Add(total);
        return set;
    }

    private TotalSet? Create(Interval range)
    {
        if (range.IsEmpty || !budget.Spend(TotalSet.WordsFor(range)))
        {
            return null;
        }

        var set = pool.Create(range);
        if (set is null)
        {
            budget.GiveUp();
        }

        return set;
    }

    private static Interval RangeOf(List<TotalSet> sets)
    {
        Interval range = default;
        foreach (var set in sets)
        {
            range += set.Range;
        }

        return range;
    }

    // An amount over the window's top can be in no sum.
    private static long SumUpTo(List<long> optional, long largest)
    {
        long sum = 0;
        foreach (var amount in optional)
        {
            sum += amount <= largest ? amount : 0;
        }

        return sum;
    }
}

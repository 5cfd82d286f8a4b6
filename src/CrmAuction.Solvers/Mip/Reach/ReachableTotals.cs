using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip.Reach;

/// <summary>
/// Proves that the loss model has no solution, by listing every total that each zone can reach with its least loss.
/// CP-SAT needs a conflict for nearly every subset to show that none adds up to a given total; a list needs one entry
/// for each total. It shares no code with the search's sets and profiles.
/// </summary>
internal sealed class ReachableTotals
{
    private const int LongestSecondHalf = 1 << 17;

    private readonly Subproblem problem;
    private readonly ShadowPrices prices;
    private readonly LossLists lists;
    private readonly long mostTotal;

    // By zone: its units, each named by its first step; its list, once made; and the range of its total.
    private readonly List<int>[] units;
    private readonly List<Stretch>?[] reached;
    private readonly (long Least, long Most)[] possible;

    // What may still be lost, once each finished zone has lost its least.
    private long allowance;

    private ReachableTotals(Question question, LossLists lists)
    {
        problem = question.Problem;
        prices = ShadowPrices.Of(Relaxation.Of(problem));
        allowance = prices.Ceiling - question.LeastWelfare;
        mostTotal = question.MostTotal;
        this.lists = lists;
        units = Array.ConvertAll(problem.Need, _ => new List<int>());
        reached = new List<Stretch>?[units.Length];
        possible = new (long, long)[units.Length];

        // Small tied steps go first: their totals soon run together into a few long stretches.
        var firstSteps = Enumerable.Range(0, problem.Count).Where(step => problem.Steps[step].Below < 0);
        foreach (var step in firstSteps.OrderBy(step => !StepsOf(step).Any(own => Margin(own) == 0)).ThenBy(SizeOf))
        {
            units[Home(problem.Steps[step].Zone)].Add(step);
        }
    }

    /// <param name="question">One whose welfare the relaxation reaches.</param>
    /// <returns>True only if the answer is proved to be no.</returns>
    public static bool RulesOut(Question question, long mostWork, int longestList, CancellationToken stop)
    {
        var lists = new LossLists(mostWork, longestList, stop);
        return !new ReachableTotals(question, lists).AnyChoice() && !lists.GaveUp;
    }

    private bool AnyChoice()
    {
        foreach (var zone in SmallZonesFirst())
        {
            var list = lists.ChargeSurplus(ListOf(zone), problem.Need[zone], Premium(zone), allowance);
            if (list.Count == 0)
            {
                return false;
            }

            var least = list.Min(stretch => stretch.Loss);
            reached[zone] = list.ConvertAll(stretch => stretch with { Loss = stretch.Loss - least });
            allowance -= least;
        }

        var pivot = prices.Pivot - problem.SettledTotal;
        return ListOf(0)
            .Exists(stretch =>
                stretch.Loss + prices.CurveLoss(problem.SettledTotal + Math.Clamp(pivot, stretch.From, stretch.To))
                <= allowance
            );
    }

    // What the small zones must lose narrows the lists of the large ones. A zone still follows those inside it.
    private IEnumerable<int> SmallZonesFirst()
    {
        var sizes = Array.ConvertAll(units, own => own.Count);
        for (var zone = sizes.Length - 1; zone > 0; zone--)
        {
            sizes[problem.ZoneParent[zone]] += sizes[zone];
        }

        return Enumerable
            .Range(1, sizes.Length - 1)
            .Reverse()
            .Where(zone => Home(zone) == zone)
            .OrderBy(zone => sizes[zone]);
    }

    // Two halves are listed apart and then joined. If the zone's window is narrow, few of their pairs fall in it, and
    // each half need be only as long as the square root of the whole.
    private List<Stretch> ListOf(int zone)
    {
        var limit = LimitOf(zone);
        if (limit.Least > limit.Most)
        {
            return [];
        }

        var rest = SumOfParts(zone);
        var longestSecond = Math.Min(LongestSecondHalf, (rest.Most - rest.Least) / (limit.Most - limit.Least + 1));
        List<Stretch> growing = [new(0, 0, 0)];
        List<Stretch> other = [new(0, 0, 0)];
        foreach (var inner in InnerZones(zone))
        {
            var list = reached[inner]!;
            Grow(possible[inner], partLimit => lists.Add(growing, list, partLimit));
        }

        foreach (var unit in units[zone])
        {
            Grow((0, SizeOf(unit)), partLimit => AddUnit(growing, unit, partLimit));
        }

        return lists.Add(growing, other, limit);

        void Grow((long Least, long Most) part, Func<Limit, List<Stretch>> add)
        {
            if (growing.Count == 0 || other.Count == 0)
            {
                return;
            }

            // The shorter half grows until it is long enough, and from then on the longer.
            var growShorter = Math.Min(growing.Count, other.Count) < longestSecond;
            var otherIsShorter = other.Count < growing.Count;
            if (growShorter == otherIsShorter)
            {
                (growing, other) = (other, growing);
            }

            rest = (rest.Least - part.Least, rest.Most - part.Most);
            growing = add(limit.Before(rest.Least + other[0].From, rest.Most + other[^1].To));
        }
    }

    // A unit clears none of its steps, or those up to one of them; and of a flexible step, any part.
    private List<Stretch> AddUnit(List<Stretch> list, int firstStep, Limit limit)
    {
        long total = 0;
        var loss = StepsOf(firstStep).Sum(step => Math.Max(0, -Margin(step)) * problem.Steps[step].Size);
        var sum = lists.AddAnyPart(list, total, loss, 0, 0, limit);
        foreach (var step in StepsOf(firstStep))
        {
            var size = problem.Steps[step].Size;
            var margin = Margin(step);
            var lossIfWhole = loss + (margin * size);
            var withStep =
                !problem.Steps[step].Flexible ? lists.AddAnyPart(list, total + size, lossIfWhole, 0, 0, limit)
                : margin < 0 ? lists.AddAnyPart(list, total + size, lossIfWhole, -size, -margin, limit)
                : lists.AddAnyPart(list, total, loss, size, margin, limit);
            sum = lists.Union(sum, withStep);
            total += size;
            loss = lossIfWhole;
        }

        return sum;
    }

    // The zone's window: its own range, less what it must leave for the rest of each zone around it.
    private Limit LimitOf(int zone)
    {
        for (var each = possible.Length - 1; each >= 0; each--)
        {
            possible[each] = reached[each] is { } list ? (list[0].From, list[^1].To) : OwnRange(each);
        }

        var limit = new Limit(possible[zone].Least, possible[zone].Most, allowance);
        (long Least, long Most) beside = (0, 0);
        for (var inner = zone; inner > 0; inner = Home(problem.ZoneParent[inner]))
        {
            var outer = Home(problem.ZoneParent[inner]);
            var parts = SumOfParts(outer);
            beside.Least += parts.Least - possible[inner].Least;
            beside.Most += parts.Most - possible[inner].Most;
            limit = limit with
            {
                Least = Math.Max(limit.Least, possible[outer].Least - beside.Most),
                Most = Math.Min(limit.Most, possible[outer].Most - beside.Least),
            };
        }

        return limit;
    }

    private (long Least, long Most) OwnRange(int zone)
    {
        var (least, most) = SumOfParts(zone);
        if (zone > 0)
        {
            var mostSurplus = Premium(zone) > 0 ? allowance / Premium(zone) : most;
            return (Math.Max(least, problem.Need[zone]), Math.Min(most, problem.Need[zone] + mostSurplus));
        }

        var settled = problem.SettledTotal;
        var lowest = prices.FurthestTotal(settled, allowance);
        var highest = Math.Min(mostTotal, prices.FurthestTotal(Math.Max(prices.Pivot, settled + most), allowance));
        return (Math.Max(least, lowest - settled), Math.Min(most, highest - settled));
    }

    private (long Least, long Most) SumOfParts(int zone)
    {
        (long Least, long Most) sum = (0, units[zone].Sum(SizeOf));
        foreach (var inner in InnerZones(zone))
        {
            sum = (sum.Least + possible[inner].Least, sum.Most + possible[inner].Most);
        }

        return sum;
    }

    private IEnumerable<int> InnerZones(int zone) =>
        Enumerable
            .Range(zone + 1, units.Length - zone - 1)
            .Where(inner => problem.Need[inner] > 0 && Home(problem.ZoneParent[inner]) == zone);

    // A zone that needs nothing is counted as part of the zone around it.
    private int Home(int zone) => zone == 0 || problem.Need[zone] > 0 ? zone : Home(problem.ZoneParent[zone]);

    private long Premium(int zone) => prices.OfZone[zone] - prices.OfZone[problem.ZoneParent[zone]];

    private long Margin(int step) => problem.Steps[step].Price - prices.OfZone[problem.Steps[step].Zone];

    private long SizeOf(int firstStep) => StepsOf(firstStep).Sum(step => problem.Steps[step].Size);

    private IEnumerable<int> StepsOf(int firstStep)
    {
        for (var step = firstStep; step >= 0; step = problem.Above[step])
        {
            yield return step;
        }
    }
}

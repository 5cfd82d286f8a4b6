namespace CrmAuction.Studies.Power;

/// <summary>
/// Looks for a profitable mix where there are too many to try. Withholding often pays only when several units act
/// together, so it climbs from guesses and joint moves, and then from shaken copies of the leader. It proves nothing.
/// </summary>
/// <param name="movable">The units that may move, the dearest to keep open first.</param>
internal sealed class LocalSearch(Trials trials, Menu[] menus, int[] movable)
{
    private const int StartsClimbed = 3;
    private const int UnitsShaken = 3;

    // The search gives up after one fruitless shake in a row for so many mixes of its limit.
    private const int MixesPerShake = 100;

    // A group of units grows by one, or by an eighth once that is more.
    private const int GroupGrowth = 8;

    /// <param name="seeds">Mixes that the result must be at least as good as.</param>
    /// <param name="guesses">Mixes to try before any other.</param>
    public void Run(IReadOnlyList<int[]> seeds, IEnumerable<int[]> guesses, int limit)
    {
        trials.Limit = 1 + seeds.Count;
        List<Trial> starts = [trials.AsOffered, .. seeds.Select(trials.Try).OfType<Trial>()];

        trials.Limit = limit / 2;
        starts.AddRange(TryEach(guesses.Concat(JointMoves())));

        trials.Limit = limit;
        foreach (var start in starts.Distinct().OrderByDescending(start => start.Merit).Take(StartsClimbed))
        {
            Climb(start);
        }

        ShakeAndClimb(patience: limit / MixesPerShake);

        trials.Limit = trials.Count + movable.Length;
        UndoIdleMoves();
    }

    /// <summary>Ever larger groups of the dearest units all opt out, or all ask one price.</summary>
    private IEnumerable<int[]> JointMoves()
    {
        var withdrawals = Groups().Select(group => AllChoose(group, _ => Menu.OptOut));
        var prices =
            from rung in Enumerable.Range(0, menus[0].Rungs)
            from units in Groups()
            select AllChoose(units, menu => menu.WholeUnitAt(rung));
        return withdrawals.Concat(prices);
    }

    private IEnumerable<int[]> Groups()
    {
        for (var size = 1; size < movable.Length; size += Math.Max(1, size / GroupGrowth))
        {
            yield return movable[..size];
        }

        yield return movable;
    }

    private int[] AllChoose(int[] units, Func<Menu, int> choice)
    {
        var mix = new int[menus.Length];
        foreach (var unit in units)
        {
            mix[unit] = choice(menus[unit]);
        }

        return mix;
    }

    private void Climb(Trial start)
    {
        var current = start;
        while (!trials.IsSpent)
        {
            var next = movable.Aggregate(current, (reached, unit) => BestOf(reached, MovesOfOne(reached, unit)));
            if (!next.Beats(current))
            {
                next = BestOf(current, Swaps(current));
            }

            if (!next.Beats(current))
            {
                return;
            }

            current = next;
        }
    }

    private IEnumerable<int[]> MovesOfOne(Trial from, int unit) =>
        Enumerable.Range(0, menus[unit].Count).Select(choice => from.With(unit, choice));

    /// <summary>A unit that had moved goes back to its offer, and another opts out or asks its caps instead.</summary>
    private IEnumerable<int[]> Swaps(Trial from)
    {
        foreach (var back in movable.Where(unit => from.Mix[unit] != Menu.Keep))
        {
            foreach (var other in movable.Where(unit => unit != back))
            {
                var mix = from.With(back, Menu.Keep);
                mix[other] = from.Mix[back] == Menu.OptOut ? Menu.OptOut : menus[other].WholeUnitAt(0);
                yield return mix;
            }
        }
    }

    private Trial BestOf(Trial incumbent, IEnumerable<int[]> mixes) =>
        TryEach(mixes).Aggregate(incumbent, (best, trial) => trial.Beats(best) ? trial : best);

    private IEnumerable<Trial> TryEach(IEnumerable<int[]> mixes) =>
        mixes.TakeWhile(_ => !trials.IsSpent).Select(trials.Try).OfType<Trial>();

    private void ShakeAndClimb(int patience)
    {
        var dice = Dice.For(movable.Length);
        var fruitless = 0;
        while (fruitless <= patience && !trials.IsSpent)
        {
            var leader = trials.Leader;
            if (trials.Try(Shaken(leader, dice)) is { } start)
            {
                Climb(start);
            }

            fruitless = trials.Leader.Beats(leader) ? 0 : fruitless + 1;
        }
    }

    private int[] Shaken(Trial from, Dice dice)
    {
        int[] mix = [.. from.Mix];
        for (var i = 0; i < UnitsShaken; i++)
        {
            var unit = movable[dice.Between(0, movable.Length - 1)];
            var inOrOut = mix[unit] == Menu.OptOut ? Menu.Keep : Menu.OptOut;
            mix[unit] = dice.Chance(50) ? inOrOut : (int)dice.Between(0, menus[unit].Count - 1);
        }

        return mix;
    }

    /// <summary>A climb that the limit cut short may leave moves in the leader that earn nothing.</summary>
    private void UndoIdleMoves()
    {
        foreach (var unit in movable.Where(unit => trials.Leader.Mix[unit] != Menu.Keep))
        {
            trials.Try(trials.Leader.With(unit, Menu.Keep));
        }
    }
}

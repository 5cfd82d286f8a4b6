using System.Runtime.CompilerServices;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>Exact operations that walk once through one or two profiles. Each appends to its result.</summary>
internal static class Envelope
{
    /// <summary>The lower of two profiles at each total. Neither may be empty.</summary>
    public static void Lower(ReadOnlySpan<Piece> first, ReadOnlySpan<Piece> second, Profile result)
    {
        var a = first[0];
        var b = second[0];
        var nextOfFirst = 1;
        var nextOfSecond = 1;
        while (true)
        {
            var done = AppendLower(in a, in b, result);
            if (a.From <= done && a.To > done)
            {
                a = a.Between(done + 1, a.To);
            }

            if (b.From <= done && b.To > done)
            {
                b = b.Between(done + 1, b.To);
            }

            if (a.To == done)
            {
                if (nextOfFirst == first.Length)
                {
                    AppendRest(b, done, second[nextOfSecond..], result);
                    return;
                }

                a = first[nextOfFirst++];
            }

            if (b.To == done)
            {
                if (nextOfSecond == second.Length)
                {
                    AppendRest(a, done, first[nextOfFirst..], result);
                    return;
                }

                b = second[nextOfSecond++];
            }
        }
    }

    /// <summary>
    /// The source moved by a point, kept only where it and the guide together lose no more than allowed.
    /// </summary>
    public static void ShiftWithin(
        ReadOnlySpan<Piece> source,
        Piece point,
        ReadOnlySpan<Piece> guide,
        long allowance,
        Profile result
    )
    {
        var i = 0;
        var j = 0;
        while (i < source.Length && j < guide.Length)
        {
            var piece = source[i].Shifted(point.From, point.Loss);
            ref readonly var rest = ref guide[j];
            var from = Math.Max(piece.From, rest.From);
            var to = Math.Min(piece.To, rest.To);
            if (from <= to)
            {
                var spareAtFrom = allowance - piece.LossAt(from) - rest.LossAt(from);
                var spareAtTo = allowance - piece.LossAt(to) - rest.LossAt(to);
                if (spareAtFrom >= 0)
                {
                    result.Append(
                        piece.Between(from, spareAtTo >= 0 ? to : from + (spareAtFrom / (piece.Slope + rest.Slope)))
                    );
                }
                else if (spareAtTo >= 0)
                {
                    result.Append(piece.Between(to + (spareAtTo / (piece.Slope + rest.Slope)), to));
                }
            }

            i += piece.To <= rest.To ? 1 : 0;
            j += rest.To <= piece.To ? 1 : 0;
        }
    }

    /// <summary>
    /// Copies of a sloped piece, one starting at the cheaper end of each piece of the source. In a sum of two pieces
    /// one of them is at an end, so these and the source moved by both ends of the slope make up the whole sum.
    /// </summary>
    /// <param name="queue">Space for as many pieces as the source has.</param>
    public static void Sweep(ReadOnlySpan<Piece> source, Piece slope, Span<Piece> queue, Profile result)
    {
        // The copies are parallel and equally long. The queue holds those that are, or will become, the lowest.
        var head = 0;
        var tail = 0;
        long next = 0;
        for (var i = 0; i <= source.Length; i++)
        {
            var copy =
                i == source.Length ? Piece.Point(long.MaxValue, 0)
                : source[i].Slope <= slope.Slope ? slope.Shifted(source[i].To, source[i].LossAtEnd)
                : slope.Shifted(source[i].From, source[i].Loss);
            while (head < tail && next < copy.From)
            {
                var to = Math.Min(queue[head].To, copy.From - 1);
                result.Append(queue[head].Between(next, to));
                head += queue[head].To == to ? 1 : 0;
                next = to + 1;
            }

            while (head < tail && queue[tail - 1].LossAt(copy.From) >= copy.Loss)
            {
                tail--;
            }

            if (i < source.Length)
            {
                queue[tail++] = copy;
                next = copy.From;
            }
        }
    }

    /// <summary>Drops the totals under a zone's need, and adds the premium for each kW over it.</summary>
    public static void ChargeSurplus(ReadOnlySpan<Piece> source, long need, long premium, Profile result)
    {
        foreach (var piece in source[Profile.FirstReaching(source, need)..])
        {
            var from = Math.Max(piece.From, need);
            result.Append(
                new Piece(from, piece.To, piece.LossAt(from) + (premium * (from - need)), piece.Slope + premium)
            );
        }
    }

    /// <summary>
    /// The least that two profiles lose together at any one total; <see cref="long.MaxValue"/> if they share none.
    /// </summary>
    public static long LeastTogether(ReadOnlySpan<Piece> first, ReadOnlySpan<Piece> second)
    {
        var least = long.MaxValue;
        var i = 0;
        var j = 0;
        while (i < first.Length && j < second.Length)
        {
            ref readonly var a = ref first[i];
            ref readonly var b = ref second[j];
            var from = Math.Max(a.From, b.From);
            var to = Math.Min(a.To, b.To);
            if (from <= to)
            {
                var total = a.Slope + b.Slope >= 0 ? from : to;
                least = Math.Min(least, a.LossAt(total) + b.LossAt(total));
            }

            i += a.To <= b.To ? 1 : 0;
            j += b.To <= a.To ? 1 : 0;
        }

        return least;
    }

    /// <summary>Appends the lower of two pieces, from the earlier start to where either starts or ends.</summary>
    /// <returns>The last total appended.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long AppendLower(in Piece a, in Piece b, Profile result)
    {
        if (a.From != b.From)
        {
            ref readonly var earlier = ref a.From < b.From ? ref a : ref b;
            var last = Math.Min(earlier.To, Math.Max(a.From, b.From) - 1);
            result.Append(earlier with { To = last });
            return last;
        }

        var to = Math.Min(a.To, b.To);
        var aStartsLower = a.Loss < b.Loss || (a.Loss == b.Loss && a.Slope <= b.Slope);
        ref readonly var lower = ref aStartsLower ? ref a : ref b;
        ref readonly var upper = ref aStartsLower ? ref b : ref a;
        if (lower.LossAt(to) > upper.LossAt(to))
        {
            to = a.From + ((upper.Loss - lower.Loss) / (lower.Slope - upper.Slope));
        }

        result.Append(lower with { To = to });
        return to;
    }

    private static void AppendRest(Piece current, long done, ReadOnlySpan<Piece> later, Profile result)
    {
        if (current.To > done)
        {
            result.Append(current);
        }

        foreach (var piece in later)
        {
            result.Append(piece);
        }
    }
}

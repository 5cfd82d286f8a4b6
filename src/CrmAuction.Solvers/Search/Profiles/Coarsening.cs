namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// Shortens a profile by putting, in place of each run of neighbouring pieces, a V that lies under them all. Only a
/// bound is left, but it keeps each run's ends and least loss, and is exact in loss where a run lies on one line.
/// </summary>
internal static class Coarsening
{
    /// <param name="pieces">About how many the result should have.</param>
    public static void Coarsen(ReadOnlySpan<Piece> source, int pieces, Profile result)
    {
        var runWidth = RunWidth(source, Math.Max(1, pieces / 2));
        for (int first = 0, end = 1; first < source.Length; first = end++)
        {
            while (end < source.Length && source[end].To - source[first].From <= runWidth)
            {
                end++;
            }

            if (end - first == 1)
            {
                result.Append(source[first]);
            }
            else
            {
                AppendV(source[first..end], result);
            }
        }
    }

    // Wide gaps and long pieces need no runs, so each counts for little. That leaves more runs for the crowded parts.
    private static long RunWidth(ReadOnlySpan<Piece> source, int runs)
    {
        var evenWidth = (source[^1].To - source[0].From) / runs;
        long crowded = 0;
        for (var i = 1; i < source.Length; i++)
        {
            crowded += Math.Min(source[i].To - source[i - 1].To, evenWidth);
        }

        return (crowded / runs) + 1;
    }

    private static void AppendV(ReadOnlySpan<Piece> run, Profile result)
    {
        var lowest = Piece.Point(run[0].From, run[0].Loss);
        foreach (ref readonly var piece in run)
        {
            var total = piece.Slope >= 0 ? piece.From : piece.To;
            if (piece.LossAt(total) < lowest.Loss)
            {
                lowest = Piece.Point(total, piece.LossAt(total));
            }
        }

        var before = lowest.From - run[0].From;
        var after = run[^1].To - lowest.From;
        var fall = before == 0 ? 0 : (run[0].Loss - lowest.Loss) / before;
        var rise = after == 0 ? 0 : (run[^1].LossAtEnd - lowest.Loss) / after;
        foreach (ref readonly var piece in run)
        {
            PassUnder(piece.From, piece.Loss);
            PassUnder(piece.To, piece.LossAtEnd);
        }

        if (before > 0)
        {
            result.Append(new Piece(run[0].From, lowest.From, lowest.Loss + (fall * before), -fall));
        }

        if (after > 0)
        {
            var from = before > 0 ? lowest.From + 1 : lowest.From;
            result.Append(new Piece(lowest.From, run[^1].To, lowest.Loss, rise).Between(from, run[^1].To));
        }

        void PassUnder(long total, long loss)
        {
            var distance = total - lowest.From;
            var height = loss - lowest.Loss;
            if (distance > 0 && rise * distance > height)
            {
                rise = height / distance;
            }
            else if (distance < 0 && fall * -distance > height)
            {
                fall = height / -distance;
            }
        }
    }
}

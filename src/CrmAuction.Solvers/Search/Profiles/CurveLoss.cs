using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// What the market's total loses along the demand curve. It is convex but not made of a few straight pieces, so it is
/// evaluated exactly where a piece of the market's profile is best, and bounded by tangents further out.
/// </summary>
internal sealed class CurveLoss(Relaxation relaxed)
{
    private const int TangentGrowth = 4;

    private readonly Subproblem problem = relaxed.Problem;
    private readonly long price = relaxed.ZonePrice[0];
    private readonly long valueOfRelaxed = relaxed.Problem.Curve.ValueOf(relaxed.Total);
    private readonly List<Piece> leftward = [];

    /// <summary>
    /// Writes the curve's loss at those totals of the market that may lose no more than the allowance.
    /// </summary>
    /// <returns>The least loss of any choice, and the least total of the whole auction at that loss.</returns>
    public (long Loss, long Total) Meet(ReadOnlySpan<Piece> market, long allowance, Profile result)
    {
        var least = (Loss: long.MaxValue, Total: 0L);
        foreach (var piece in market)
        {
            // Totals are multiples of the grain, so none lies between the two that are around the best.
            var best = BestTotals(piece).Least;
            var under = best / problem.Grain * problem.Grain;
            var over = under == best ? best : under + problem.Grain;
            if (under < over && under >= piece.From)
            {
                MeetPiece(piece with { To = under });
            }

            if (over <= piece.To)
            {
                MeetPiece(under < over ? piece.Between(over, piece.To) : piece);
            }
        }

        return least;

        void MeetPiece(Piece piece)
        {
            var best = BestTotals(piece);
            var curveLoss = At(best.Least);
            var loss = piece.LossAt(best.Least) + curveLoss;
            if (loss < least.Loss)
            {
                least = (loss, problem.SettledTotal + best.Least);
            }

            if (loss <= allowance)
            {
                AppendLeftOf(best.Least, piece, allowance, result);
                result.Append(new Piece(best.Least, best.Most, curveLoss, best.IsPoint ? 0 : -piece.Slope));
                AppendRightOf(best.Most, piece, allowance, result);
            }
        }
    }

    // Along a piece each kW costs the same, so the best totals are those where the curve has that price.
    private Interval BestTotals(Piece piece)
    {
        if (piece.IsPoint)
        {
            return Interval.Point(piece.From);
        }

        var cost = price + piece.Slope;
        var least = cost < 0 ? piece.To : problem.Curve.QuantityAt(cost + 1) - problem.SettledTotal;
        var most = cost <= 0 ? piece.To : problem.Curve.QuantityAt(cost) - problem.SettledTotal;
        return new Interval(Math.Clamp(least, piece.From, piece.To), Math.Clamp(most, piece.From, piece.To));
    }

    private void AppendRightOf(long best, Piece piece, long allowance, Profile result)
    {
        for (long distance = 1; best + distance <= piece.To; distance *= TangentGrowth)
        {
            var from = best + distance;
            var loss = At(from);
            if (piece.LossAt(from) + loss > allowance)
            {
                return;
            }

            result.Append(
                new Piece(from, Math.Min(piece.To, best + (distance * TangentGrowth) - 1), loss, SlopeAfter(from))
            );
        }
    }

    private void AppendLeftOf(long best, Piece piece, long allowance, Profile result)
    {
        leftward.Clear();
        for (long distance = 1; best - distance >= piece.From; distance *= TangentGrowth)
        {
            var to = best - distance;
            var loss = At(to);
            if (piece.LossAt(to) + loss > allowance)
            {
                break;
            }

            var from = Math.Max(piece.From, best - (distance * TangentGrowth) + 1);
            var slope = SlopeAfter(to);
            leftward.Add(new Piece(from, to, loss - (slope * (to - from)), slope));
        }

        for (var i = leftward.Count - 1; i >= 0; i--)
        {
            result.Append(leftward[i]);
        }
    }

    private long At(long openTotal)
    {
        var total = problem.SettledTotal + openTotal;
        return (price * (total - relaxed.Total)) - (problem.Curve.ValueOf(total) - valueOfRelaxed);
    }

    private long SlopeAfter(long openTotal) => price - problem.Curve.ValueOfNext(problem.SettledTotal + openTotal);
}

using System.Runtime.CompilerServices;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// The least loss at which some steps can supply each total, as pieces in the order of their totals. A total that no
/// piece covers cannot be supplied. A profile may understate a loss, or cover too much, but never the reverse.
/// </summary>
internal sealed class Profile
{
    private const int FirstCapacity = 32;

    private Piece[] pieces = [];

    public int Count { get; private set; }

    public int Capacity => pieces.Length;

    public ReadOnlySpan<Piece> Pieces => pieces.AsSpan(0, Count);

    public static Profile Of(Piece piece) => new() { pieces = [piece], Count = 1 };

    public void Clear() => Count = 0;

    /// <summary>The piece must start after the last one ends. One that continues the last is joined to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(Piece piece)
    {
        if (
            Count > 0
            && pieces[Count - 1].To + 1 == piece.From
            && ExtendLast(piece.To, piece.Loss, piece.IsPoint ? null : piece.Slope)
        )
        {
            return;
        }

        if (Count == pieces.Length)
        {
            Grow();
        }

        pieces[Count++] = piece;
    }

    public void CopyFrom(ReadOnlySpan<Piece> source)
    {
        if (pieces.Length < source.Length)
        {
            pieces = LargeArrays.Allocate<Piece>(source.Length + (source.Length / 4));
        }

        source.CopyTo(pieces);
        Count = source.Length;
    }

    /// <summary>The index of the first piece that ends at or after the total.</summary>
    public static int FirstReaching(ReadOnlySpan<Piece> pieces, long total)
    {
        var low = 0;
        var high = pieces.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (pieces[middle].To < total)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <param name="nextSlope">Null for a point, which lies on a line of any slope.</param>
    private bool ExtendLast(long to, long nextLoss, long? nextSlope)
    {
        ref var last = ref pieces[Count - 1];
        var slope = last.IsPoint ? nextSlope ?? last.Slope : last.Slope;
        if (slope != (nextSlope ?? slope) || last.LossAtEnd + slope != nextLoss)
        {
            return false;
        }

        last = new Piece(last.From, to, last.Loss, slope);
        return true;
    }

    private void Grow()
    {
        var larger = LargeArrays.Allocate<Piece>(Math.Max(FirstCapacity, Count * 2));
        Pieces.CopyTo(larger);
        pieces = larger;
    }
}

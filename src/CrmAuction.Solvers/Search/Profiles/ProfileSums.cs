namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// Adds profiles: the least loss of each total that two independent parts can make up together. A guide, which is
/// the profile of the rest of the auction, drops the totals that lose more than the allowance.
/// </summary>
internal sealed class ProfileSums(Budget budget, long mostPieces)
{
    private const int WorkOfCall = 30;
    private const int WorkOfPiece = 10;

    // A sum of two long profiles may look at so many pairs for each piece that its result may keep.
    private const int PairsForEachPiece = 16;

    private static readonly Piece NoShift = Piece.Point(0, 0);

    private readonly ProfilePool pool = new(budget, mostPieces);
    private Piece[] queue = [];

    public long Allowance { get; set; }

    /// <summary>How many pieces a stored profile may have before it is coarsened.</summary>
    public int Resolution { get; set; }

    /// <summary>Whether anything was coarsened since this was last cleared.</summary>
    public bool Coarsened { get; set; }

    /// <summary>An empty profile to work in. Give it back with <see cref="Return"/> or <see cref="Store"/>.</summary>
    public Profile Rent() => pool.Rent();

    public void Return(Profile rented) => pool.Return(rented);

    /// <summary>Keeps a rented profile in another, coarsened if it is too long, and returns it.</summary>
    public void Store(Profile rented, Profile target) => pool.Store(Shortened(rented, Resolution), target);

    /// <returns>A rented profile, which is incomplete if the budget is spent.</returns>
    public Profile Add(ReadOnlySpan<Piece> a, ReadOnlySpan<Piece> b, ReadOnlySpan<Piece> guide)
    {
        if (a.IsEmpty || b.IsEmpty || guide.IsEmpty)
        {
            return Rent();
        }

        var longer = a.Length >= b.Length ? a : b;
        var shorter = a.Length >= b.Length ? b : a;
        var mostPairs = (long)Resolution * PairsForEachPiece;
        var pairs = (long)a.Length * b.Length <= mostPairs ? 0 : CountPairs(longer, shorter, guide);
        if (pairs <= mostPairs)
        {
            return AddEach(longer, shorter, guide);
        }

        // Both are coarsened until their lengths' product is small enough, and alike as far as the shorter allows.
        var balanced = (int)Math.Sqrt((double)a.Length * b.Length * mostPairs / pairs);
        var piecesOfShorter = Math.Clamp(balanced, 2, Math.Max(2, shorter.Length));
        var fewer = Shortened(Copy(shorter), piecesOfShorter);
        var more = Shortened(Copy(longer), (int)Math.Min(longer.Length, (long)balanced * balanced / piecesOfShorter));
        var sum = AddEach(more.Pieces, fewer.Pieces, guide);
        Return(fewer);
        Return(more);
        return sum;
    }

    /// <summary>The totals of the first profile less those of the second.</summary>
    /// <inheritdoc cref="Add(ReadOnlySpan{Piece}, ReadOnlySpan{Piece}, ReadOnlySpan{Piece})" path="/returns"/>
    public Profile Subtract(ReadOnlySpan<Piece> whole, ReadOnlySpan<Piece> part, ReadOnlySpan<Piece> guide)
    {
        var mirrored = Rent();
        for (var i = part.Length - 1; i >= 0; i--)
        {
            mirrored.Append(part[i].Mirrored);
        }

        var difference = Add(whole, mirrored.Pieces, guide);
        Return(mirrored);
        return difference;
    }

    /// <inheritdoc cref="Add(ReadOnlySpan{Piece}, ReadOnlySpan{Piece}, ReadOnlySpan{Piece})" path="/returns"/>
    public Profile Add(ReadOnlySpan<Piece> source, Piece piece, ReadOnlySpan<Piece> guide)
    {
        if (source.IsEmpty || guide.IsEmpty)
        {
            return Rent();
        }

        source = Reaching(source, piece, guide);
        var atStart = Shifted(source, Piece.Point(piece.From, piece.Loss), guide);
        if (piece.IsPoint)
        {
            return atStart;
        }

        var atEnd = Shifted(source, Piece.Point(piece.To, piece.LossAtEnd), guide);
        if (queue.Length < source.Length)
        {
            queue = LargeArrays.Allocate<Piece>(source.Length * 2);
        }

        var swept = Rent();
        Envelope.Sweep(source, piece, queue, swept);
        var between = Shifted(swept.Pieces, NoShift, guide);
        Return(swept);
        return Lower(Lower(atStart, atEnd), between);
    }

    /// <summary>The lower of two rented profiles. Both are used up.</summary>
    public Profile Lower(Profile a, Profile b)
    {
        if (a.Count == 0 || b.Count == 0 || !Spend(a.Count + b.Count))
        {
            Return(a.Count == 0 ? a : b);
            return a.Count == 0 ? b : a;
        }

        var lower = Rent();
        Envelope.Lower(a.Pieces, b.Pieces, lower);
        Return(a);
        Return(b);
        return lower;
    }

    // Halving keeps the merges even. A half that has grown long is coarsened on the way, which bounds the memory.
    private Profile AddEach(ReadOnlySpan<Piece> source, ReadOnlySpan<Piece> pieces, ReadOnlySpan<Piece> guide)
    {
        if (pieces.Length == 1 || budget.IsSpent)
        {
            return Add(source, pieces[0], guide);
        }

        var half = pieces.Length / 2;
        var sum = Lower(AddEach(source, pieces[..half], guide), AddEach(source, pieces[half..], guide));
        return Shortened(sum, Resolution * 2);
    }

    private Profile Shifted(ReadOnlySpan<Piece> source, Piece point, ReadOnlySpan<Piece> guide)
    {
        var result = Rent();
        if (source.IsEmpty)
        {
            return result;
        }

        guide = Overlapping(guide, source[0].From + point.From, source[^1].To + point.From);
        if (Spend(source.Length + guide.Length))
        {
            Envelope.ShiftWithin(source, point, guide, Allowance, result);
        }

        return result;
    }

    private Profile Shortened(Profile rented, int pieces)
    {
        if (rented.Count <= pieces)
        {
            return rented;
        }

        Spend(rented.Count);
        Coarsened = true;
        var coarse = Rent();
        Coarsening.Coarsen(rented.Pieces, pieces, coarse);
        Return(rented);
        return coarse;
    }

    private Profile Copy(ReadOnlySpan<Piece> pieces)
    {
        var copy = Rent();
        copy.CopyFrom(pieces);
        return copy;
    }

    private bool Spend(long pieces) => budget.Spend(WorkOfCall + (pieces * WorkOfPiece));

    private static long CountPairs(ReadOnlySpan<Piece> source, ReadOnlySpan<Piece> pieces, ReadOnlySpan<Piece> guide)
    {
        long pairs = 0;
        foreach (var piece in pieces)
        {
            pairs += Reaching(source, piece, guide).Length;
        }

        return pairs;
    }

    // The part of the source that the piece can bring into the guide's range.
    private static ReadOnlySpan<Piece> Reaching(ReadOnlySpan<Piece> source, Piece piece, ReadOnlySpan<Piece> guide) =>
        Overlapping(source, guide[0].From - piece.To, guide[^1].To - piece.From);

    private static ReadOnlySpan<Piece> Overlapping(ReadOnlySpan<Piece> pieces, long from, long to)
    {
        // Walking through a short profile is quicker than searching it.
        if (pieces.Length <= 8)
        {
            return pieces;
        }

        pieces = pieces[Profile.FirstReaching(pieces, from)..];
        return pieces[..Math.Min(pieces.Length, Profile.FirstReaching(pieces, to) + 1)];
    }
}

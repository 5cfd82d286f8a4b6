namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>A straight piece of a profile: the loss at each total from one kW to another, both included.</summary>
/// <param name="Loss">At <paramref name="From"/>.</param>
/// <param name="Slope">What each further kW adds to the loss.</param>
internal readonly record struct Piece(long From, long To, long Loss, long Slope)
{
    public bool IsPoint => From == To;

    public long LossAtEnd => LossAt(To);

    /// <summary>The same losses at the negated totals. Adding a mirrored piece subtracts its totals.</summary>
    public Piece Mirrored => new(-To, -From, LossAtEnd, -Slope);

    public static Piece Point(long total, long loss) => new(total, total, loss, 0);

    // The total lies in the piece, so the input limits keep the result in range. This is the search's hottest line.
    public long LossAt(long total) => unchecked(Loss + (Slope * (total - From)));

    public Piece Between(long from, long to) => new(from, to, LossAt(from), Slope);

    public Piece Shifted(long kilowatts, long loss) => new(From + kilowatts, To + kilowatts, Loss + loss, Slope);
}

namespace CrmAuction.Web.Offering;

/// <summary>What a submission takes the firm's standing offers to be. It is refused if they are not.</summary>
/// <param name="Hashes">The receipts that it may replace.</param>
/// <param name="AllowsNone">It may be the firm's first.</param>
/// <param name="AllowsAny">It may replace any receipt.</param>
internal sealed record Precondition(IReadOnlyList<string> Hashes, bool AllowsNone = false, bool AllowsAny = false)
{
    public static Precondition Always { get; } = new([], AllowsNone: true, AllowsAny: true);

    public static Precondition NothingSubmitted { get; } = new([], AllowsNone: true);

    public bool HoldsFor(Receipt? standing) =>
        standing is null ? AllowsNone : AllowsAny || Hashes.Contains(standing.Hash);
}

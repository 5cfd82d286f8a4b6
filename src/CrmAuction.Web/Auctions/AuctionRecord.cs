using System.Text;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Auctions;

internal enum AuctionKind
{
    Mock,
    Real,
}

internal enum AuctionState
{
    Draft,
    Open,
    Closed,
    Provisional,
    Final,

    /// <summary>The gate passed during or just after an outage. The offers are still sealed.</summary>
    Held,
    Cancelled,
}

internal enum SolveState
{
    None,
    Waiting,
    Running,

    /// <summary>Proved by one engine and confirmed by the other.</summary>
    Confirmed,
    NotProven,

    /// <summary>Proved by one engine. The other contradicted it, failed or did not finish.</summary>
    NotConfirmed,

    /// <summary>Proved by one engine only, and accepted so by a monitor.</summary>
    Accepted,
}

/// <param name="Revision">Rises whenever one of its files changes.</param>
/// <param name="LotSeed">Secret until results are published.</param>
/// <param name="OnlyProofBy">
/// The engine that proved the result, if the other neither confirmed nor contradicted it.
/// </param>
internal sealed record AuctionRecord(
    long Id,
    string Name,
    AuctionKind Kind,
    AuctionState State,
    long Revision,
    DateTimeOffset? OpensAt,
    DateTimeOffset? ClosesAt,
    string? LotSeed,
    SolveState Solve,
    long SolveSeconds,
    string? SolveNote,
    string? SignedBy,
    DateTimeOffset? SignedAt,
    string? OnlyProofBy
)
{
    /// <summary>The last stretch before the gate, in which the service must be able to take offers.</summary>
    public static readonly TimeSpan LastMinutes = TimeSpan.FromMinutes(15);

    /// <summary>Without them, the operator keeps the powers that it had in the first release.</summary>
    public bool Safeguards { get; init; }

    /// <summary>When a monitor first signed in.</summary>
    public DateTimeOffset? MonitoredSince { get; init; }

    public DateTimeOffset? ReopenedAt { get; init; }

    /// <summary>Why it is held, or was last held.</summary>
    public string? HoldReason { get; init; }

    public AuctionState? CancelledFrom { get; init; }

    public string? CancellationReason { get; init; }

    /// <summary>The fingerprint of the key that signs its receipts. It is published at opening.</summary>
    public string? KeySha256 { get; init; }

    /// <summary>
    /// Its files were uploaded to release 1.0.0, and must go on being read as that release read them.
    /// </summary>
    public bool HasEarlyFiles { get; init; }

    public bool HasOpened => LotSeed is not null;

    /// <summary>The operator and the monitor may read the offers.</summary>
    public bool IsUnsealed => State == AuctionState.Closed || IsPublished;

    public bool IsOver => State is AuctionState.Final or AuctionState.Cancelled;

    /// <summary>
    /// With safeguards it opens only once a monitor has signed in. One who comes after the opening time must leave the
    /// firms their last minutes.
    /// </summary>
    public bool MayOpen => !Safeguards || MonitoredSince <= OpensAt || MonitoredSince <= ClosesAt - LastMinutes;

    public string? SeedHash => LotSeed is null ? null : AuditLog.Sha256(Encoding.UTF8.GetBytes(LotSeed));

    public bool IsClearing => Solve is SolveState.Waiting or SolveState.Running;

    public bool AwaitsAcceptance => Solve == SolveState.NotConfirmed && OnlyProofBy is not null;

    public bool IsPublishable => Solve is SolveState.Confirmed or SolveState.Accepted;

    /// <summary>There is a proved result for the operator and the monitor to read.</summary>
    public bool HasResult => IsUnsealed && (IsPublishable || AwaitsAcceptance);

    public bool IsPublished => State is AuctionState.Provisional or AuctionState.Final;

    public bool IsPublic => IsPublished && Kind == AuctionKind.Real;

    public static AuctionRecord Read(SqliteDataReader row) =>
        new(
            row.Number("id"),
            row.Text("name"),
            row.Word<AuctionKind>("kind"),
            row.Word<AuctionState>("state"),
            row.Number("revision"),
            row.TimeOrNull("opens_at"),
            row.TimeOrNull("closes_at"),
            row.TextOrNull("lot_seed"),
            row.Word<SolveState>("solve"),
            row.Number("solve_seconds"),
            row.TextOrNull("solve_note"),
            row.TextOrNull("signed_by"),
            row.TimeOrNull("signed_at"),
            row.TextOrNull("only_proof_by")
        )
        {
            Safeguards = row.Flag("safeguards"),
            HasEarlyFiles = row.Flag("has_early_files"),
            KeySha256 = row.TextOrNull("key_sha256"),
            MonitoredSince = row.TimeOrNull("monitored_since"),
            ReopenedAt = row.TimeOrNull("reopened_at"),
            HoldReason = row.TextOrNull("hold_reason"),
            CancelledFrom = row.WordOrNull<AuctionState>("cancelled_from"),
            CancellationReason = row.TextOrNull("cancellation_reason"),
        };

    public static AuctionRecord? Find(Sql db, long id) =>
        db.Rows($"SELECT * FROM auctions WHERE id = {id}", Read).FirstOrDefault();

    public bool IsDue(DateTimeOffset now) =>
        State switch
        {
            AuctionState.Draft => OpensAt <= now && MayOpen,
            AuctionState.Open => ClosesAt <= now,
            _ => false,
        };

    public void RequireNotCancelled() =>
        Refusal.Unless(State != AuctionState.Cancelled, $"The auction was cancelled: {CancellationReason}");

    public void RequireUnsealed()
    {
        RequireNotCancelled();
        Refusal.Unless(State != AuctionState.Held, "The auction is held, and its offers are still sealed.");
        Refusal.Unless(IsUnsealed, "Offers are sealed until the gate closes.");
    }
}

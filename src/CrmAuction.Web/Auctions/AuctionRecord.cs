using System.Security.Cryptography;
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
    public string? SeedHash => LotSeed is null ? null : AuditLog.Sha256(Encoding.UTF8.GetBytes(LotSeed));

    public bool IsClearing => Solve is SolveState.Waiting or SolveState.Running;

    public bool AwaitsAcceptance => Solve == SolveState.NotConfirmed && OnlyProofBy is not null;

    public bool IsPublishable => Solve is SolveState.Confirmed or SolveState.Accepted;

    /// <summary>There is a proved result for the operator and the monitor to read.</summary>
    public bool HasResult => IsPublishable || AwaitsAcceptance;

    public bool IsPublished => State >= AuctionState.Provisional;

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
        );

    public static AuctionRecord? Find(Sql db, long id) =>
        db.Rows($"SELECT * FROM auctions WHERE id = {id}", Read).FirstOrDefault();

    public bool IsDue(DateTimeOffset now) =>
        (State == AuctionState.Draft && OpensAt <= now) || (State == AuctionState.Open && ClosesAt <= now);

    /// <summary>Opens it and closes its gate, as far as the time says. It needs a writing transaction.</summary>
    public AuctionRecord Advance(Sql db)
    {
        if (!IsDue(db.Now))
        {
            return this;
        }

        if (State == AuctionState.Draft)
        {
            var opened = this with { LotSeed = RandomNumberGenerator.GetHexString(64, lowercase: true) };
            db.Run($"UPDATE auctions SET state = {AuctionState.Open}, lot_seed = {opened.LotSeed} WHERE id = {Id}");
            db.Audit(Id, AuditLog.Service, "opened", $"SHA-256 of the lot seed: {opened.SeedHash}");
        }
        else
        {
            db.Run($"UPDATE auctions SET state = {AuctionState.Closed}, solve = {SolveState.Waiting} WHERE id = {Id}");
            db.Audit(Id, AuditLog.Service, "gate-closed", AuditLog.Stamp(ClosesAt.GetValueOrDefault()));
        }

        return Find(db, Id)!.Advance(db);
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Procedure;

internal enum ProposalKind
{
    /// <summary>Of a further person for a firm, or a further monitor.</summary>
    Admission,

    /// <summary>Of a monitor.</summary>
    Removal,

    /// <summary>Of a held auction.</summary>
    Reopening,

    /// <summary>Of a held auction, to be cleared on the offers that it has.</summary>
    Release,
}

internal enum ProposalState
{
    Waiting,
    Approved,
    Refused,
    Withdrawn,
}

/// <summary>Something that the operator may do only with another's approval.</summary>
/// <param name="Subject">Who would be admitted or removed.</param>
/// <param name="Minutes">How long a reopening would last, from its approval.</param>
internal sealed record Proposal(
    long Id,
    long Auction,
    ProposalKind Kind,
    User? Subject,
    long? Minutes,
    string ProposedBy,
    DateTimeOffset ProposedAt,
    ProposalState State,
    string? DecidedBy
)
{
    public bool IsWaiting => State == ProposalState.Waiting;

    /// <summary>Until the link is used, whoever approves cannot know who will use it.</summary>
    public bool AwaitsSignIn => this is { Kind: ProposalKind.Admission, Subject.FirstSeenAt: null };

    /// <summary>For example "reopen the auction for 30 minutes".</summary>
    public string What =>
        Kind switch
        {
            ProposalKind.Admission => $"admit {Subject?.Name} {Subject?.Standing}",
            ProposalKind.Removal => $"remove {Subject?.Name} as monitor",
            ProposalKind.Reopening => $"reopen the auction for {Words.Count(Minutes ?? 0, "minute")}",
            _ => "clear the auction on the offers that it has",
        };

    /// <summary>The latest first.</summary>
    public static List<Proposal> Of(Sql db, long auction) =>
        db.Rows($"SELECT * FROM proposals WHERE auction_id = {auction} ORDER BY id DESC", row => Read(db, row));

    /// <returns>The same proposal if it is waiting already, and otherwise a new one.</returns>
    public static Proposal Make(Sql db, long auction, string by, ProposalKind kind, User? subject, long? minutes = null)
    {
        var same = Waiting(db, auction)
            .Find(one => one.Kind == kind && one.Subject?.Id == subject?.Id && one.Minutes == minutes);
        if (same is not null)
        {
            return same;
        }

        var made = db.Rows(
            $"""
            INSERT INTO proposals (auction_id, kind, user_id, minutes, proposed_by, proposed_at, state)
            VALUES ({auction}, {kind}, {subject?.Id}, {minutes}, {by}, {db.Now}, {ProposalState.Waiting}) RETURNING *
            """,
            row => Read(db, row)
        )[0];
        db.Audit(auction, by, "proposed", made.Logged);
        return made;
    }

    public static List<Proposal> Waiting(Sql db, long auction) => Of(db, auction).FindAll(one => one.IsWaiting);

    public static void WithdrawAbout(Sql db, User user) =>
        Withdraw(db, user.Auction ?? 0, one => one.Subject?.Id == user.Id);

    public static void Withdraw(Sql db, long auction, Predicate<Proposal> isOvertaken) =>
        Waiting(db, auction)
            .FindAll(isOvertaken)
            .ForEach(one => one.End(db, ProposalState.Withdrawn, AuditLog.Service));

    private string Logged => $"Proposal {Id}: {What}{(Subject is null ? "" : $" (user {Subject.Id})")}";

    public bool IsVisibleTo(User user) => user.Oversees || (Subject is not null && user.IsColleagueOf(Subject));

    public bool MayBeDecidedBy(User user) => user.Role == Role.Monitor || (user.IsLead && IsVisibleTo(user));

    public void End(Sql db, ProposalState state, string by)
    {
        db.Run($"UPDATE proposals SET state = {state}, decided_by = {by}, decided_at = {db.Now} WHERE id = {Id}");
        db.Audit(Auction, by, $"proposal-{state.Word()}", Logged);
    }

    private static Proposal Read(Sql db, SqliteDataReader row) =>
        new(
            row.Number("id"),
            row.Number("auction_id"),
            row.Word<ProposalKind>("kind"),
            row["user_id"] is long subject ? db.UserById(subject) : null,
            row["minutes"] as long?,
            row.Text("proposed_by"),
            row.Time("proposed_at"),
            row.Word<ProposalState>("state"),
            row.TextOrNull("decided_by")
        );
}

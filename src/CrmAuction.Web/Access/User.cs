using CrmAuction.Core.Input;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access;

internal enum Role
{
    Operator,
    Participant,
    Monitor,
}

/// <summary>What one of a firm's people may do. Each includes those after it.</summary>
internal enum Rights
{
    /// <summary>Admits and removes colleagues.</summary>
    Lead,

    /// <summary>Submits offers.</summary>
    Trader,
    Reader,
}

/// <summary>An operator, or one person's place in one auction.</summary>
/// <param name="Participant">Whose units it offers, as the register spells it.</param>
/// <param name="FirstSeenAt">When its sign-in link was first used.</param>
internal sealed record User(
    long Id,
    string Name,
    Role Role,
    long? Auction,
    string? Participant,
    DateTimeOffset? FirstSeenAt,
    DateTimeOffset? RevokedAt
)
{
    /// <summary>These two stand in for a name until the person gives one.</summary>
    public const string FirstOperator = "Operator";
    public const string FirstContact = "First contact";

    /// <summary>
    /// The id of the person's first place. Tokens belong to it, so that one sign-in also serves an auction's copies,
    /// and every auction of one identity.
    /// </summary>
    public long Person { get; init; }

    /// <summary>Null for an operator or a monitor.</summary>
    public Rights? Rights { get; init; }

    /// <summary>It can sign in, but sees nothing of the auction.</summary>
    public bool AwaitsApproval { get; init; }

    public string? InvitedBy { get; init; }

    public bool IsInvitedByFirm { get; init; }

    /// <summary>The company account that the person is bound to, for good.</summary>
    public Identity? Identity { get; init; }

    /// <summary>With company sign-in, only an account with this verified address can use the invitation.</summary>
    public string? ExpectedEmail { get; init; }

    /// <summary>The name that was typed, with the identity if there is one.</summary>
    public string NameAndIdentity => $"{Name}{IdentitySuffix}";

    public bool HasAccess => RevokedAt is null && !AwaitsApproval;

    public bool Oversees => Role is Role.Operator or Role.Monitor;

    public bool MaySubmit => Rights is Access.Rights.Lead or Access.Rights.Trader;

    public bool IsLead => Rights == Access.Rights.Lead;

    public bool IsUnnamed => Name is FirstOperator or FirstContact;

    /// <summary>For example "as monitor" or "for Ash, as trader".</summary>
    public string Standing => Participant is null ? $"as {Role.Word()}" : $"for {Participant}, as {Rights?.Word()}";

    /// <summary>To follow the user in a log entry. Empty if any account may use the invitation.</summary>
    public string OnlyForEmail => Identity is null && ExpectedEmail is not null ? $", only for {ExpectedEmail}" : "";

    private string IdentitySuffix => Identity is null ? "" : $" <{Identity}>";

    /// <summary>A handler that takes a user is for those who are signed in.</summary>
    public static ValueTask<User> BindAsync(HttpContext context) =>
        ValueTask.FromResult(context.SignedInUser() ?? throw Refusal.SignIn());

    public static User Read(SqliteDataReader row) =>
        new(
            row.Number("id"),
            row.Text("name"),
            row.Word<Role>("role"),
            row["auction_id"] as long?,
            row.TextOrNull("participant"),
            row.TimeOrNull("first_seen_at"),
            row.TimeOrNull("revoked_at")
        )
        {
            Person = row.Number("person_id"),
            Rights = row.WordOrNull<Rights>("rights"),
            AwaitsApproval = row.Flag("awaits_approval"),
            InvitedBy = row.TextOrNull("invited_by"),
            IsInvitedByFirm = row.Flag("invited_by_firm"),
            Identity = Identity.Read(row),
            ExpectedEmail = row.TextOrNull("expected_email"),
        };

    /// <summary>Not yet stored, and so without an id.</summary>
    public static User New(string name, Role role, long? auction = null, string? participant = null) =>
        new(Id: 0, name, role, auction, participant, FirstSeenAt: null, RevokedAt: null);

    public static Refusal OnlyFor(IEnumerable<Role> roles) =>
        Refusal.Forbidden($"This is only for the {Words.List(roles.Select(role => role.Word()))}.");

    public bool BelongsTo(long auction) => HasAccess && (Role == Role.Operator || Auction == auction);

    /// <summary>Both are of one firm, or both are monitors.</summary>
    public bool IsColleagueOf(User other) =>
        Role == other.Role && Names.Comparer.Equals(Participant ?? "", other.Participant ?? "");

    public void MustBe(params Role[] roles)
    {
        if (!roles.Contains(Role))
        {
            throw OnlyFor(roles);
        }
    }

    public override string ToString() => $"{Name} ({Participant ?? Role.Word()}, user {Id}){IdentitySuffix}";
}

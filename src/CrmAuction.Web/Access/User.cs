using CrmAuction.Core.Input;
using CrmAuction.Web.Storage;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access;

internal enum Role
{
    Operator,
    Participant,
    Monitor,
}

/// <summary>The operator, or the holder of one invitation to one auction.</summary>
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
        );

    public static Refusal OnlyFor(IEnumerable<Role> roles) =>
        Refusal.Forbidden($"This is only for the {Words.List(roles.Select(role => role.Word()))}.");

    public bool BelongsTo(long auction) => Role == Role.Operator || Auction == auction;

    public void MustBe(params Role[] roles)
    {
        if (!roles.Contains(Role))
        {
            throw OnlyFor(roles);
        }
    }

    public override string ToString() => $"{Name} ({Participant ?? Role.Word()}, user {Id})";
}

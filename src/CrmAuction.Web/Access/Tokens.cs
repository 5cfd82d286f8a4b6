using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access;

internal enum TokenKind
{
    /// <summary>Used once, to get one of the others.</summary>
    Link,
    Session,
    Api,
}

internal sealed record IssuedToken(string Token, DateTimeOffset ExpiresAt);

/// <param name="IsByCompany">It goes back to a sign-in at the provider.</param>
internal sealed record StoredToken(long Person, TokenKind Kind, DateTimeOffset ExpiresAt, bool IsByCompany);

/// <summary>Tokens: 256 random bits each, of which only the hash is stored.</summary>
internal static class Tokens
{
    public static TimeSpan Life(TokenKind kind) => TimeSpan.FromDays(kind == TokenKind.Link ? 7 : 30);

    public static IssuedToken Issue(Sql db, User user, TokenKind kind) =>
        Store(db, user, kind, db.Now + Life(kind), byCompany: false);

    /// <summary>For someone whom the provider has signed in.</summary>
    public static IssuedToken IssueByCompany(Sql db, User user, TokenKind kind, DateTimeOffset expiresAt) =>
        Store(db, user, kind, expiresAt, byCompany: true);

    /// <summary>A new link, which ends the person's earlier ones.</summary>
    public static IssuedToken ReplaceLink(Sql db, User user)
    {
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Person} AND kind = {TokenKind.Link}");
        return Issue(db, user, TokenKind.Link);
    }

    /// <returns>Null if the token is unknown or has expired.</returns>
    public static StoredToken? Find(Sql db, string token, TokenKind kind) =>
        db.Rows(
                $"SELECT * FROM tokens WHERE hash = {Hash(token)} AND kind = {kind} AND expires_at > {db.Now}",
                row => new StoredToken(row.Number("user_id"), kind, row.Time("expires_at"), row.Flag("by_company"))
            )
            .FirstOrDefault();

    /// <returns>The person's id; or 0 if the token is unknown or has expired.</returns>
    public static long Holder(Sql db, string token, TokenKind kind) => Find(db, token, kind)?.Person ?? 0;

    /// <summary>The person's tokens that have not expired.</summary>
    public static List<(TokenKind Kind, DateTimeOffset ExpiresAt)> HeldBy(Sql db, User user) =>
        db.Rows($"SELECT * FROM tokens WHERE user_id = {user.Person} AND expires_at > {db.Now}", row =>
            (row.Word<TokenKind>("kind"), row.Time("expires_at"))
        );

    /// <returns>When the person's last way in expires; or null if there is none.</returns>
    public static DateTimeOffset? LastExpiry(Sql db, User user) =>
        HeldBy(db, user).Max(token => (DateTimeOffset?)token.ExpiresAt);

    public static void Delete(Sql db, string token) => db.Run($"DELETE FROM tokens WHERE hash = {Hash(token)}");

    public static void DeleteOthers(Sql db, User user, string kept) =>
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Person} AND hash <> {Hash(kept)}");

    public static void DeleteAll(Sql db, User user) => db.Run($"DELETE FROM tokens WHERE user_id = {user.Person}");

    private static IssuedToken Store(Sql db, User user, TokenKind kind, DateTimeOffset expiresAt, bool byCompany)
    {
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Person} AND expires_at <= {db.Now}");
        var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        db.Run($"INSERT INTO tokens VALUES ({Hash(token)}, {user.Person}, {kind}, {expiresAt}, {byCompany})");
        return new IssuedToken(token, expiresAt);
    }

    private static string Hash(string token) => AuditLog.Sha256(Encoding.UTF8.GetBytes(token));
}

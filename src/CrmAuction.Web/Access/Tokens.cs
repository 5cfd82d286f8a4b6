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

/// <summary>Tokens: 256 random bits each, of which only the hash is stored.</summary>
internal static class Tokens
{
    public static TimeSpan Life(TokenKind kind) => TimeSpan.FromDays(kind == TokenKind.Link ? 7 : 30);

    public static IssuedToken Issue(Sql db, User user, TokenKind kind)
    {
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Person} AND expires_at <= {db.Now}");
        var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var issued = new IssuedToken(token, db.Now + Life(kind));
        db.Run($"INSERT INTO tokens VALUES ({Hash(issued.Token)}, {user.Person}, {kind}, {issued.ExpiresAt})");
        return issued;
    }

    /// <summary>A new link, which ends the person's earlier ones.</summary>
    public static IssuedToken ReplaceLink(Sql db, User user)
    {
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Person} AND kind = {TokenKind.Link}");
        return Issue(db, user, TokenKind.Link);
    }

    /// <returns>The person's id; or 0 if the token is unknown or has expired.</returns>
    public static long Holder(Sql db, string token, TokenKind kind) =>
        db.Number($"SELECT user_id FROM tokens WHERE hash = {Hash(token)} AND kind = {kind} AND expires_at > {db.Now}");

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

    private static string Hash(string token) => AuditLog.Sha256(Encoding.UTF8.GetBytes(token));
}

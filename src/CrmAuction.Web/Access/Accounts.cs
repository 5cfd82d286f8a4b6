using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core.Input;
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
internal sealed class Accounts(Database database)
{
    private const int MaxTokens = 50;

    public static TimeSpan Life(TokenKind kind) => TimeSpan.FromDays(kind == TokenKind.Link ? 7 : 30);

    public static IssuedToken Issue(Sql db, User user, TokenKind kind)
    {
        db.Run($"DELETE FROM tokens WHERE user_id = {user.Id} AND expires_at <= {db.Now}");
        var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var issued = new IssuedToken(token, db.Now + Life(kind));
        db.Run($"INSERT INTO tokens VALUES ({Hash(issued.Token)}, {user.Id}, {kind}, {issued.ExpiresAt})");
        return issued;
    }

    public User? Find(string token, TokenKind kind) => database.Read(db => Find(db, token, kind));

    public User Operator() =>
        database.Write(db =>
        {
            db.Run(
                $"""
                INSERT INTO users (name, role) SELECT 'Operator', {Role.Operator}
                WHERE NOT EXISTS (SELECT 1 FROM users WHERE role = {Role.Operator})
                """
            );
            return db.Rows($"SELECT * FROM users WHERE role = {Role.Operator}", User.Read)[0];
        });

    /// <returns>Null if the operator has a way in already, unless one is wanted anyway.</returns>
    public string? OperatorLink(bool anyway)
    {
        var user = Operator();
        return database.Write(db =>
        {
            if (!anyway && IsSignedIn(db, user))
            {
                return null;
            }

            db.Run($"DELETE FROM tokens WHERE user_id = {user.Id} AND kind = {TokenKind.Link}");
            db.Audit(0, AuditLog.Service, "operator-link-printed");
            return Issue(db, user, TokenKind.Link).Token;
        });
    }

    public IssuedToken Redeem(string link, TokenKind kind) =>
        database.Write(db =>
        {
            var user = Find(db, link, TokenKind.Link) ?? throw UsedLink();
            db.Run($"DELETE FROM tokens WHERE hash = {Hash(link)}");
            db.Run($"UPDATE users SET first_seen_at = {db.Now} WHERE id = {user.Id} AND first_seen_at IS NULL");
            db.Audit(user.Auction ?? 0, $"{user}", "signed-in", kind.Word());
            return Issue(db, user, kind);
        });

    /// <summary>
    /// Users make their own further links and tokens. Nobody can make one for someone else's invitation.
    /// </summary>
    public IssuedToken IssueOwn(User user, TokenKind kind) =>
        database.Write(db =>
        {
            var held = db.Number($"SELECT COUNT(*) FROM tokens WHERE user_id = {user.Id} AND expires_at > {db.Now}");
            if (held >= MaxTokens)
            {
                throw Refusal.NotNow($"You have {MaxTokens} links and tokens already. Revoke them first.");
            }

            db.Audit(user.Auction ?? 0, $"{user}", "token-issued", kind.Word());
            return Issue(db, user, kind);
        });

    public void SignOut(string token) => database.Write(db => db.Run($"DELETE FROM tokens WHERE hash = {Hash(token)}"));

    public void RevokeOthers(User user, string kept) =>
        database.Write(db =>
        {
            db.Run($"DELETE FROM tokens WHERE user_id = {user.Id} AND hash <> {Hash(kept)}");
            db.Audit(user.Auction ?? 0, $"{user}", "tokens-revoked");
        });

    public static Refusal UsedLink() =>
        new(
            StatusCodes.Status401Unauthorized,
            "This sign-in link has been used, has expired or was revoked. "
                + "If you did not use it yourself, tell the operator and the monitor."
        );

    private static string Hash(string token) => AuditLog.Sha256(Encoding.UTF8.GetBytes(token));

    private static bool IsSignedIn(Sql db, User user)
    {
        var tokens = db.Number(
            $"""
            SELECT COUNT(*) FROM tokens
            WHERE user_id = {user.Id} AND kind <> {TokenKind.Link} AND expires_at > {db.Now}
            """
        );
        return tokens > 0;
    }

    private static User? Find(Sql db, string token, TokenKind kind)
    {
        var holders = db.Rows(
            $"""
            SELECT users.* FROM tokens JOIN users ON users.id = user_id
            WHERE hash = {Hash(token)} AND kind = {kind} AND expires_at > {db.Now} AND revoked_at IS NULL
            """,
            User.Read
        );
        return holders.FirstOrDefault();
    }
}

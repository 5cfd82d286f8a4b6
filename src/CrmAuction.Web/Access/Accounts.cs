using CrmAuction.Core.Input;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access;

/// <summary>Signing in and out, and what people do with their own accounts.</summary>
internal sealed class Accounts(Database database, CompanySignIn company)
{
    private const int MaxTokens = 50;

    public static Refusal UsedLink() =>
        new(
            StatusCodes.Status401Unauthorized,
            "This sign-in link has been used, has expired or was revoked. "
                + "If you did not use it yourself, tell the operator and the monitor."
        );

    /// <param name="auction">The one in the address, if any.</param>
    /// <returns>With the holder's place in that auction, or else its latest.</returns>
    public SignIn? FindSignIn(string token, TokenKind kind, long? auction = null) =>
        database.Read(db =>
        {
            if (Tokens.Find(db, token, kind) is not { } stored)
            {
                return null;
            }

            var places = db.PlacesOf(stored.Person);
            var user = places.Find(place => place.Auction == auction) ?? places.FirstOrDefault();
            return user is null ? null : new SignIn(user, token, stored);
        });

    /// <returns>The holder's latest place.</returns>
    public User? Find(string token, TokenKind kind) => FindSignIn(token, kind)?.User;

    /// <summary>How many links, sessions and API tokens the person has.</summary>
    public int WaysIn(User user) => database.Read(db => Tokens.HeldBy(db, user).Count);

    public DateTimeOffset? WayInEnds(User user) => database.Read(db => company.WayInEnds(db, user));

    /// <param name="name">Taken if the person has none yet.</param>
    public IssuedToken Redeem(string link, TokenKind kind, string? name = null)
    {
        if (company.IsOn)
        {
            throw Refusal.Forbidden(
                "This service uses company sign-in, so a link alone gives no token. "
                    + "Open the link in a browser, sign in, and make an API token on your account page."
            );
        }

        return database.Write(db => Redeem(db, link, kind, name));
    }

    /// <summary>Asks no provider, so with company sign-in the token that it returns gives no access.</summary>
    public static IssuedToken Redeem(Sql db, string link, TokenKind kind, string? name = null)
    {
        var user = db.PlacesOf(Tokens.Holder(db, link, TokenKind.Link)).FirstOrDefault() ?? throw UsedLink();
        Tokens.Delete(db, link);
        AuditInEachPlace(db, user, "signed-in", kind.Word());
        NoteArrival(db, user);
        if (user.IsUnnamed && !string.IsNullOrWhiteSpace(name))
        {
            GiveName(db, user, name);
        }

        return Tokens.Issue(db, user, kind);
    }

    public static void NoteArrival(Sql db, User user)
    {
        db.Run($"UPDATE users SET first_seen_at = {db.Now} WHERE person_id = {user.Person} AND first_seen_at IS NULL");
        db.PlacesOf(user.Person).ForEach(place => Roster.NoteArrival(db, place.Id));
    }

    /// <summary>A name is given once, so that nobody can pass for someone else in the log.</summary>
    public void GiveName(User user, string name) =>
        database.Write(db =>
        {
            Refusal.Unless(db.UserById(user.Id)!.IsUnnamed, "You have a name already, and it cannot be changed.");
            GiveName(db, user, name);
        });

    /// <summary>Users make their own further links and tokens. Nobody else can, once they have signed in.</summary>
    public IssuedToken IssueOwn(SignIn signIn, TokenKind kind) =>
        database.Write(db =>
        {
            // The person may have been bound, and its earlier tokens ended, since this request came in.
            var user = signIn.User;
            var asking = Tokens.Find(db, signIn.Token, signIn.Stored.Kind) ?? throw Refusal.SignIn();
            var held = Tokens.HeldBy(db, user).Count;
            Refusal.Unless(held < MaxTokens, $"You have {MaxTokens} links and tokens already. Revoke them first.");
            AuditInEachPlace(db, user, "token-issued", kind.Word());
            if (kind != TokenKind.Api || !asking.IsByCompany || company.Settings is not { } settings)
            {
                return Tokens.Issue(db, user, kind);
            }

            // A token that could renew itself would keep a leaver in for ever.
            var expiresAt = asking.Kind == TokenKind.Api ? asking.ExpiresAt : db.Now + settings.ApiTokenLife;
            return Tokens.IssueByCompany(db, user, kind, expiresAt);
        });

    public void SignOut(string token) => database.Write(db => Tokens.Delete(db, token));

    public void RevokeOthers(User user, string kept) =>
        database.Write(db =>
        {
            Tokens.DeleteOthers(db, user, kept);
            AuditInEachPlace(db, user, "tokens-revoked");
        });

    public static void GiveName(Sql db, User user, string typed)
    {
        var name = TypedText.Name(typed, "Your name");
        if (user.Role == Role.Operator)
        {
            Operators.RequireUnused(db, name);
        }

        AuditInEachPlace(db, user, "named", name);
        db.Run($"UPDATE users SET name = {name} WHERE person_id = {user.Person} AND name = {user.Name}");
    }

    public static void AuditInEachPlace(Sql db, User user, string action, string detail = "")
    {
        foreach (var place in db.PlacesOf(user.Person))
        {
            db.Audit(place.Auction ?? 0, $"{place}", action, detail);
        }
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access;

/// <summary>Signing in and out, and what people do with their own accounts.</summary>
internal sealed class Accounts(Database database)
{
    private const int MaxTokens = 50;

    public static Refusal UsedLink() =>
        new(
            StatusCodes.Status401Unauthorized,
            "This sign-in link has been used, has expired or was revoked. "
                + "If you did not use it yourself, tell the operator and the monitor."
        );

    /// <param name="auction">The one in the address, if any.</param>
    /// <returns>The holder's place in that auction, or else its latest.</returns>
    public User? Find(string token, TokenKind kind, long? auction = null) =>
        database.Read(db =>
        {
            var places = db.PlacesOf(Tokens.Holder(db, token, kind));
            return places.Find(place => place.Auction == auction) ?? places.FirstOrDefault();
        });

    /// <summary>How many links, sessions and API tokens the person has.</summary>
    public int WaysIn(User user) => database.Read(db => Tokens.HeldBy(db, user).Count);

    public DateTimeOffset? LastExpiry(User user) => database.Read(db => Tokens.LastExpiry(db, user));

    /// <param name="name">Taken if the person has none yet.</param>
    public IssuedToken Redeem(string link, TokenKind kind, string? name = null) =>
        database.Write(db =>
        {
            var places = db.PlacesOf(Tokens.Holder(db, link, TokenKind.Link));
            var user = places.FirstOrDefault() ?? throw UsedLink();
            Tokens.Delete(db, link);
            db.Run(
                $"UPDATE users SET first_seen_at = {db.Now} WHERE person_id = {user.Person} AND first_seen_at IS NULL"
            );
            AuditInEachPlace(db, user, "signed-in", kind.Word());
            places.ForEach(place => Roster.NoteArrival(db, place.Id));
            if (user.IsUnnamed && !string.IsNullOrWhiteSpace(name))
            {
                GiveName(db, user, name);
            }

            return Tokens.Issue(db, user, kind);
        });

    /// <summary>A name is given once, so that nobody can pass for someone else in the log.</summary>
    public void GiveName(User user, string name) =>
        database.Write(db =>
        {
            Refusal.Unless(db.UserById(user.Id)!.IsUnnamed, "You have a name already, and it cannot be changed.");
            GiveName(db, user, name);
        });

    /// <summary>Users make their own further links and tokens. Nobody else can, once they have signed in.</summary>
    public IssuedToken IssueOwn(User user, TokenKind kind) =>
        database.Write(db =>
        {
            var held = Tokens.HeldBy(db, user).Count;
            Refusal.Unless(held < MaxTokens, $"You have {MaxTokens} links and tokens already. Revoke them first.");
            AuditInEachPlace(db, user, "token-issued", kind.Word());
            return Tokens.Issue(db, user, kind);
        });

    public void SignOut(string token) => database.Write(db => Tokens.Delete(db, token));

    public void RevokeOthers(User user, string kept) =>
        database.Write(db =>
        {
            Tokens.DeleteOthers(db, user, kept);
            AuditInEachPlace(db, user, "tokens-revoked");
        });

    private static void GiveName(Sql db, User user, string typed)
    {
        var name = TypedText.Name(typed, "Your name");
        if (user.Role == Role.Operator)
        {
            Operators.RequireUnused(db, name);
        }

        AuditInEachPlace(db, user, "named", name);
        db.Run($"UPDATE users SET name = {name} WHERE person_id = {user.Person}");
    }

    private static void AuditInEachPlace(Sql db, User user, string action, string detail = "")
    {
        foreach (var place in db.PlacesOf(user.Person))
        {
            db.Audit(place.Auction ?? 0, $"{place}", action, detail);
        }
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Access.Company;

/// <summary>What makes someone an invited person: a link, or a session from before company sign-in.</summary>
internal sealed record Ticket(TokenKind Kind, string Token);

/// <param name="Place">Where the person was invited to, if this sign-in used a ticket.</param>
internal sealed record CompanySession(IssuedToken Session, User? Place);

/// <summary>Binds invitations to identities, and gives sessions to the identities that are bound.</summary>
internal sealed class CompanyAccounts(Database database, CompanySignIn company)
{
    public CompanySession SignIn(Identity identity) =>
        database.Write(db =>
        {
            var user = db.EveryPlaceOf(identity).Find(place => place.RevokedAt is null)
                ?? throw Refusal.Forbidden(
                    $"Your company account ({identity}) has no invitation here, or it was revoked. "
                        + "If you have been sent a link, open it first."
                );
            return new CompanySession(Enter(db, user, identity), Place: null);
        });

    /// <summary>A refusal is logged, and leaves the ticket unused.</summary>
    public CompanySession SignIn(Identity identity, Ticket ticket)
    {
        var (session, objection) = database.Write(db => Use(db, identity, ticket));
        return session ?? throw Refusal.Forbidden($"{objection} Nothing was changed, and the invitation still stands.");
    }

    private (CompanySession? Session, string? Objection) Use(Sql db, Identity identity, Ticket ticket)
    {
        var invited = db.PlacesOf(Tokens.Holder(db, ticket.Token, ticket.Kind)).FirstOrDefault()
            ?? throw Accounts.UsedLink();
        if (Objection(db, invited, identity) is var (logged, told))
        {
            Audit(db, invited, "identity-refused", $"{identity.InFull}. {logged}");
            return (null, told);
        }

        Tokens.Delete(db, ticket.Token);
        if (invited.Identity is null)
        {
            Bind(db, invited, identity);
        }

        var place = db.UserById(invited.Id)!;
        return (new CompanySession(Enter(db, place, identity), place), null);
    }

    // Only the person is told where the other role is, as it may be in an auction that this log's readers cannot see.
    private static (string Logged, string Told)? Objection(Sql db, User invited, Identity identity)
    {
        if (invited.Identity is { } bound)
        {
            return bound.IsSameAccountAs(identity)
                ? null
                : ("It is bound to another.", $"This invitation is bound to another account than yours ({identity}).");
        }

        if (invited.ExpectedEmail is { } expected && !EmailAddress.AreSame(expected, identity.Email))
        {
            var yours = identity.Email is null ? "your company has verified none for you" : $"yours is {identity}";
            return ($"It is only for {expected}.", $"This invitation is only for one verified address, and {yours}.");
        }

        if (OneRoleRule.Obstacle(db, db.EveryPlaceOf(identity), db.EveryPlaceOf(invited.Person)) is { } held)
        {
            var has = held.RevokedAt is null ? "has" : "had";
            var where = held.Auction is { } id ? $"auction {id}" : "every auction";
            return (
                "It has, or had, another role.",
                $"Your company account ({identity}) {has} a place in {where} already, {held.Standing}. "
                    + "One person cannot hold two roles in an auction."
            );
        }

        return null;
    }

    private static void Bind(Sql db, User invited, Identity identity)
    {
        // Whoever holds the person's earlier links and tokens has not shown that they are this identity.
        Tokens.DeleteAll(db, invited);
        Audit(db, invited, "identity-bound", identity.InFull);
        db.SetIdentity(invited, identity);
        Accounts.NoteArrival(db, invited);

        var name = identity.Name ?? identity.Email ?? Names.Shorten(identity.Subject);
        if (invited.IsUnnamed && (invited.Role != Role.Operator || Operators.Named(db, name) is null))
        {
            Accounts.GiveName(db, invited, name);
        }

        JoinEarlierPlaces(db, invited, identity);
    }

    // An identity is one person, so that one sign-in serves all of its auctions.
    private static void JoinEarlierPlaces(Sql db, User invited, Identity identity)
    {
        var earlier = db.EveryPlaceOf(identity).FindAll(place => place.Person != invited.Person);
        if (earlier is not [var known, ..])
        {
            return;
        }

        if (earlier.TrueForAll(place => place.RevokedAt is not null))
        {
            // A new invitation must not bring revoked tokens back to life.
            Tokens.DeleteAll(db, known);
        }

        db.Run($"UPDATE users SET person_id = {known.Person} WHERE person_id = {invited.Person}");
    }

    private IssuedToken Enter(Sql db, User user, Identity identity)
    {
        if (user.Identity != identity)
        {
            Audit(db, user, "identity-updated", identity.InFull);
            db.SetIdentity(user, identity);
        }

        Accounts.AuditInEachPlace(db, user, "signed-in", TokenKind.Session.Word());
        return Tokens.IssueByCompany(db, user, TokenKind.Session, db.Now + company.Settings!.SessionLife);
    }

    private static void Audit(Sql db, User user, string action, string detail)
    {
        if (user.Role == Role.Operator)
        {
            db.AuditEverywhere($"{user}", action, detail);
        }
        else
        {
            Accounts.AuditInEachPlace(db, user, action, detail);
        }
    }
}

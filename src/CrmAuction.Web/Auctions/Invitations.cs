using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Auctions;

/// <summary>Who may take part in an auction, or watch it.</summary>
internal sealed class Invitations(Database database, Catalogue catalogue)
{
    /// <returns>The token is shown this once.</returns>
    public (User User, string Token) Invite(User user, long id, Role role, string? name, string? participant)
    {
        user.MustBe(Role.Operator);
        var auction = catalogue.Get(user, id);
        var firm = role switch
        {
            Role.Participant => AsInRegister(auction, participant ?? ""),
            Role.Monitor => null,
            _ => throw Refusal.Invalid("Only participants and monitors are invited."),
        };
        var person = Preparation.Named(name, "The invited person's name");
        return database.Write(db =>
        {
            var invited = db.Rows(
                $"""
                INSERT INTO users (name, role, auction_id, participant)
                VALUES ({person}, {role}, {id}, {firm}) RETURNING *
                """,
                User.Read
            )[0];
            db.Audit(id, $"{user}", "invited", $"{invited}");
            return (invited, Accounts.Issue(db, invited, TokenKind.Link).Token);
        });
    }

    /// <summary>Offers that the user submitted still stand, until a colleague replaces them.</summary>
    public void Revoke(User user, long id, long invited) =>
        database.Write(db =>
        {
            user.MustBe(Role.Operator);
            var changed = db.Rows(
                $"""
                UPDATE users SET revoked_at = COALESCE(revoked_at, {db.Now})
                WHERE id = {invited} AND auction_id = {id} RETURNING *
                """,
                User.Read
            );
            var revoked = changed.FirstOrDefault() ?? throw Refusal.NotFound();
            db.Audit(id, $"{user}", "revoked", $"{revoked}");
        });

    public List<User> List(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        catalogue.Get(user, id);
        return database.Read(db =>
            db.Rows($"SELECT * FROM users WHERE auction_id = {id} ORDER BY role, participant, id", User.Read)
        );
    }

    public List<AuditEntry> Log(User user, long id)
    {
        user.MustBe(Role.Operator, Role.Monitor);
        catalogue.Get(user, id);
        return database.Read(db => AuditLog.Entries(db, id));
    }

    private string AsInRegister(AuctionRecord auction, string participant)
    {
        var known = catalogue.SetupOf(auction).Ready.Units.Select(unit => unit.Participant).Distinct().ToList();
        return known.Find(other => Names.Comparer.Equals(other, participant))
            ?? throw Refusal.Invalid(
                $"The register has no participant {Names.Quote(participant)}.{Names.Suggest(participant, known)}"
            );
    }
}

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
        var known =
            role == Role.Participant
                ? catalogue.SetupOf(auction).Ready.Units.Select(unit => unit.Participant).Distinct().ToList()
                : [];
        participant = role switch
        {
            Role.Participant => known.Find(other => Names.Comparer.Equals(other, participant))
                ?? throw Refusal.Invalid(
                    $"The register has no participant {Names.Quote(participant ?? "")}.{Names.Suggest(participant ?? "", known)}"
                ),
            Role.Monitor => null,
            _ => throw Refusal.Invalid("Only participants and monitors are invited."),
        };
        return database.Write(db =>
        {
            var invited = db.Rows(
                $"INSERT INTO users (name, role, auction_id, participant) VALUES ({Preparation.Named(name, "The invited person's name")}, {role}, {id}, {participant}) RETURNING *",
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
            var revoked = db.Rows(
                    $"UPDATE users SET revoked_at = COALESCE(revoked_at, {db.Now}) WHERE id = {invited} AND auction_id = {id} RETURNING *",
                    User.Read
                )
                .FirstOrDefault();
            db.Audit(id, $"{user}", "revoked", $"{revoked ?? throw Refusal.NotFound()}");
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
}

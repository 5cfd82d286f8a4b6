using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Procedure;

/// <summary>Makes a draft with another auction's parameters, register and people, but no offers and no times.</summary>
internal sealed class Copying(Database database, Catalogue catalogue, CompanySignIn company)
{
    /// <returns>The id of the copy, which always has safeguards.</returns>
    /// <param name="withMonitors">
    /// False if they are locked out, so that the copy can have a first monitor afresh.
    /// </param>
    public long Copy(User user, long id, string? name, AuctionKind? kind, bool withMonitors) =>
        database.Write(db =>
        {
            user.MustBe(Role.Operator);
            var original = catalogue.Get(db, user, id);
            var copy = Preparation.Create(db, user, name ?? original.Name, kind ?? original.Kind, safeguards: true);
            db.Audit(copy, $"{user}", "copied", $"From auction {id}");
            db.Audit(id, $"{user}", "copied", $"To auction {copy}");
            foreach (var purpose in (Purpose[])[Purpose.Parameters, Purpose.Register])
            {
                if (db.File(id, purpose) is { } file)
                {
                    db.Store(copy, purpose, file, $"{user}");
                }
            }

            var people = db.UsersOf(id)
                .Where(person => person.HasAccess && (withMonitors || person.Role != Role.Monitor));
            CopyPeople(db, original, people, copy, user);
            return copy;
        });

    private void CopyPeople(Sql db, AuctionRecord original, IEnumerable<User> people, long copy, User by)
    {
        // People keep their sign-ins, so the operator is handed no link with which to pass for them.
        var byWayIn = people.ToLookup(person => company.WayInEnds(db, person) is not null);
        foreach (var person in byWayIn[true])
        {
            var place = person with { Auction = copy };
            if (original.Safeguards)
            {
                Roster.Add(db, place, by);
            }
            else
            {
                // Nobody approved these invitations, so only the first of each firm is taken on the operator's word.
                InviteAnew(place with { Rights = null });
            }
        }

        foreach (var person in byWayIn[false])
        {
            var rights = original.Safeguards ? person.Rights : null;
            var fresh = User.New(person.Name, person.Role, copy, person.Participant);
            InviteAnew(fresh with { Rights = rights, ExpectedEmail = person.ExpectedEmail });
        }

        void InviteAnew(User person) => Roster.AddForOperator(db, AuctionRecord.Find(db, copy)!, person, by);
    }
}

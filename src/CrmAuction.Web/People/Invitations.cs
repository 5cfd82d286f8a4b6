using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.People;

/// <summary>Who may take part in an auction, or watch it.</summary>
internal sealed class Invitations(Database database, Catalogue catalogue, CompanySignIn company)
{
    private const string NoColleagues = "This auction lacks safeguards, so only the operator invites people to it.";

    /// <summary>
    /// The operator never gets the link of a colleague whom a firm invited, nor of anyone who has signed in.
    /// </summary>
    public static bool MayRenew(User user, User invited)
    {
        var isUnused = invited is { FirstSeenAt: null, RevokedAt: null };
        var isOwnSide = invited.IsInvitedByFirm
            ? user.IsLead && user.IsColleagueOf(invited)
            : user.Role == Role.Operator;
        return isUnused && isOwnSide;
    }

    /// <param name="rights">Null for the usual: lead for a firm that has none, and otherwise trader.</param>
    /// <param name="email">The only verified address that may use the invitation.</param>
    public Invitation Invite(
        User user,
        long id,
        Role role,
        string? name,
        string? participant,
        Rights? rights = null,
        string? email = null
    )
    {
        user.MustBe(Role.Operator);
        var firm = role switch
        {
            Role.Participant => AsInRegister(catalogue.Get(user, id), participant ?? ""),
            Role.Monitor when rights is null => null,
            Role.Monitor => throw Refusal.Invalid("Only a firm's people have rights. Leave them out for a monitor."),
            _ => throw Refusal.Invalid("Only participants and monitors are invited."),
        };
        return database.Write(db =>
        {
            var auction = NotCancelled(db, user, id);
            Refusal.Unless(auction.Safeguards || rights is null or Rights.Trader, "Leads and readers need safeguards.");
            var invited = User.New(PersonsName(name), role, id, firm) with
            {
                Rights = rights,
                ExpectedEmail = company.ExpectedEmail(email),
            };
            return WithLink(db, Roster.AddForOperator(db, auction, invited, user));
        });
    }

    /// <summary>
    /// Invites the first person of each firm that has nobody, and replaces the unused links that have expired. So a
    /// second call makes no duplicate.
    /// </summary>
    /// <param name="contactsFile">Names the people, and limits this to their firms.</param>
    /// <param name="replaceUnused">Also replace the links that are still good, as when their file was lost.</param>
    public NewLinks InviteAll(User user, long id, InputFile? contactsFile, bool replaceUnused)
    {
        user.MustBe(Role.Operator);
        var firms = catalogue.SetupOf(catalogue.Get(user, id)).Firms();
        var findings = new Findings();
        var contacts = contactsFile is null
            ? firms.ConvertAll(Contact.Unnamed)
            : Contact.Read(contactsFile, firms, checkEmails: company.IsOn, findings);
        return database.Write(db =>
        {
            var auction = NotCancelled(db, user, id);
            var current = db.UsersOf(id).Where(one => one.RevokedAt is null);
            var byFirm = current.ToLookup(one => one.Participant ?? "", Names.Comparer);
            List<Invitation> made = [];
            foreach (var contact in contacts)
            {
                if (InviteFirm(db, auction, contact, [.. byFirm[contact.Firm]]) is { } invitation)
                {
                    made.Add(invitation with { Email = contact.Email });
                }
            }

            return new NewLinks(made, AsFile: true) { Warnings = findings.Warnings };
        });

        Invitation? InviteFirm(Sql db, AuctionRecord auction, Contact contact, List<User> people)
        {
            var email = company.IsOn ? contact.Email : null;
            if (people.Count == 0)
            {
                var invited = User.New(contact.Name, Role.Participant, id, contact.Firm) with { ExpectedEmail = email };
                return WithLink(db, Roster.AddForOperator(db, auction, invited, user));
            }

            var first = people[0];
            var needsLink = MayRenew(user, first) && (replaceUnused || Tokens.LastExpiry(db, first) is null);
            return needsLink ? Renew(db, user, Readdressed(db, first, email)) : null;
        }
    }

    /// <summary>A firm's lead invites a colleague, who needs no approval.</summary>
    public Invitation Admit(User user, long id, string? name, Rights rights, string? email = null) =>
        database.Write(db =>
        {
            user.MustBe(Role.Participant);
            Refusal.Unless(NotCancelled(db, user, id).Safeguards, NoColleagues);
            if (!user.IsLead)
            {
                throw Refusal.Forbidden("Only your firm's lead admits colleagues.");
            }

            var colleague = User.New(PersonsName(name), Role.Participant, id, user.Participant) with
            {
                Rights = rights,
                InvitedBy = user.Name,
                IsInvitedByFirm = true,
                ExpectedEmail = company.ExpectedEmail(email),
            };
            return WithLink(db, Roster.Add(db, colleague, user));
        });

    /// <summary>A new link for an invitation that has not been used. The old one stops working.</summary>
    public Invitation Renew(User user, long id, long invited) =>
        database.Write(db =>
        {
            NotCancelled(db, user, id);
            var holder = VisibleTo(db, user, id).Find(one => one.Id == invited) ?? throw Refusal.NotFound();
            Refusal.Unless(
                MayRenew(user, holder),
                "Only an unused invitation gets a new link, and only from the side that made it."
            );
            return Renew(db, user, holder);
        });

    /// <summary>Everyone, for those who oversee; and a firm's own people, for a firm.</summary>
    public List<Member> List(User user, long id)
    {
        var auction = catalogue.Get(user, id);
        Refusal.Unless(user.Oversees || auction.Safeguards, NoColleagues);
        return database.Read(db =>
            VisibleTo(db, user, id)
                .ConvertAll(one => new Member(one, company.WayInEnds(db, one), company.MustConnect(one)))
        );
    }

    public static List<User> VisibleTo(Sql db, User user, long id) =>
        db.UsersOf(id).FindAll(other => user.Oversees || user.IsColleagueOf(other));

    private static string PersonsName(string? typed) => TypedText.Name(typed, "The invited person's name");

    private static Invitation WithLink(Sql db, User invited) => new(invited, Tokens.ReplaceLink(db, invited));

    private static User Readdressed(Sql db, User invited, string? email)
    {
        var changed = invited with { ExpectedEmail = email ?? invited.ExpectedEmail };
        db.Run($"UPDATE users SET expected_email = {changed.ExpectedEmail} WHERE person_id = {invited.Person}");
        return changed;
    }

    private static Invitation Renew(Sql db, User user, User holder)
    {
        db.Audit(holder.Auction ?? 0, $"{user}", "link-replaced", $"{holder}{holder.OnlyForEmail}");
        return WithLink(db, holder);
    }

    private AuctionRecord NotCancelled(Sql db, User user, long id)
    {
        var auction = catalogue.Get(db, user, id);
        auction.RequireNotCancelled();
        return auction;
    }

    private string AsInRegister(AuctionRecord auction, string participant)
    {
        var known = catalogue.SetupOf(auction).Firms();
        return known.Find(other => Names.Comparer.Equals(other, participant))
            ?? throw Refusal.Invalid(
                $"The register has no participant {Names.Quote(participant)}.{Names.Suggest(participant, known)}"
            );
    }
}

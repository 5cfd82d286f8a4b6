using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web;

/// <summary>
/// A mock auction that is open for a week. Two participants are left to play; the others have offered already.
/// </summary>
internal sealed class Demo(
    Database database,
    Operators operators,
    Catalogue catalogue,
    Preparation preparation,
    Invitations invitations,
    Timetable timetable,
    Bidding bidding,
    TimeProvider clock
)
{
    private const string Monitor = "Demo monitor";
    private const string Trader = "Demo trader";
    private const string Robot = "Demo robot";

    private readonly User host = operators.First();

    /// <summary>Whether a demo was ever run on this database.</summary>
    public static bool IsIn(Database database) =>
        database.Read(db => db.Number($"SELECT COUNT(*) FROM users WHERE name = {Robot}")) > 0;

    /// <returns>Who can be played, and the token of each one's sign-in link.</returns>
    public List<(string Who, string Token)> Add(AuctionFiles files)
    {
        var example = files.Read([], fitOffers: false, new Findings()).Auction;
        var name = $"Demo: {example.Parameters.Name}";
        var id = FindOpen(name) ?? Open(name, files, example);
        var cast = invitations.List(host, id).Select(member => member.User);
        var played = cast.Where(user => user is { Name: Monitor or Trader, HasAccess: true });
        return [.. played.Select(user => (Label(user), database.Write(db => Tokens.ReplaceLink(db, user).Token)))];
    }

    private static string Label(User user) => user.Participant is null ? "Monitor" : $"Participant {user.Participant}";

    // In each currency, the owner of the unit with the highest USPC.
    private static List<string> Players(Auction example)
    {
        var units = Enum.GetValues<Currency>()
            .Select(currency => example.Units.Where(unit => unit.Currency == currency).MaxBy(unit => unit.Uspc));
        return [.. units.Select(unit => unit?.Participant).OfType<string>().Distinct()];
    }

    // The demo prints links for people who have signed in, so it must never pick an auction that someone else made.
    private long? FindOpen(string name) =>
        catalogue
            .List(host)
            .Where(auction => auction is { State: AuctionState.Open, Kind: AuctionKind.Mock, Safeguards: true })
            .FirstOrDefault(auction => auction.Name == name && HasRobots(auction.Id))
            ?.Id;

    private bool HasRobots(long id) => invitations.List(host, id).Exists(member => member.User.Name == Robot);

    private long Open(string name, AuctionFiles files, Auction example)
    {
        var id = preparation.Create(host, name, AuctionKind.Mock, safeguards: true);
        preparation.Upload(host, id, files.Parameters, files.Units);
        SignInOnce(invitations.Invite(host, id, Role.Monitor, Monitor, participant: null));
        timetable.Set(host, id, new AskedTimes(OpensAt: null, clock.GetUtcNow().AddDays(7)));

        var players = Players(example);
        players.ForEach(player => invitations.Invite(host, id, Role.Participant, Trader, player));
        var steps = example.Steps.Where(step => !step.IsDefault && !players.Contains(step.Unit.Participant));
        foreach (var offer in steps.GroupBy(step => step.Unit.Participant))
        {
            var csv = OffersTable.Write(offer.Select(step => step.AsOffered())).AsCsv.ToBytes();
            var robot = invitations.Invite(host, id, Role.Participant, Robot, offer.Key);
            database.Write(db => Accounts.Redeem(db, robot.Link.Token, TokenKind.Api));
            bidding.Submit(robot.User, id, OfferSource.File(new InputFile("offers.csv", csv)), Precondition.Always);
        }

        return id;
    }

    private void SignInOnce(Invitation invitation) =>
        database.Write(db => Tokens.Delete(db, Accounts.Redeem(db, invitation.Link.Token, TokenKind.Session).Token));
}

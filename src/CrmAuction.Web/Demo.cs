using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web;

/// <summary>
/// A mock auction that is open for a week. Two participants are left to play; the others have offered already.
/// </summary>
internal static class Demo
{
    /// <returns>Who is invited, and the token of each one's sign-in link.</returns>
    public static List<(string Who, string Token)> Add(IServiceProvider services, AuctionFiles files)
    {
        var invitations = services.GetRequiredService<Invitations>();
        var host = services.GetRequiredService<Accounts>().Operator();
        var example = files.Read([], fitOffers: false, new Findings()).Auction;
        var players = Players(example);
        var name = $"Demo: {example.Parameters.Name}";
        var id = FindOpen(services, host, name);
        if (id is null)
        {
            id = Open(services, host, name, files);
            SubmitForOthers(services, host, id.Value, example, players);
        }

        List<(string Who, string Token)> links =
        [
            ("Monitor", invitations.Invite(host, id.Value, Role.Monitor, "Demo monitor", null).Token),
        ];
        foreach (var player in players)
        {
            var invitation = invitations.Invite(host, id.Value, Role.Participant, "Demo trader", player);
            links.Add(($"Participant {player}", invitation.Token));
        }

        return links;
    }

    // In each currency, the owner of the unit with the highest USPC.
    private static List<string> Players(Auction example)
    {
        var units = Enum.GetValues<Currency>()
            .Select(currency => example.Units.Where(unit => unit.Currency == currency).MaxBy(unit => unit.Uspc));
        return [.. units.Select(unit => unit?.Participant).OfType<string>().Distinct()];
    }

    private static long? FindOpen(IServiceProvider services, User host, string name)
    {
        var auctions = services.GetRequiredService<Catalogue>().List(host);
        return auctions
            .Find(auction => auction is { State: AuctionState.Open, Kind: AuctionKind.Mock } && auction.Name == name)
            ?.Id;
    }

    private static long Open(IServiceProvider services, User host, string name, AuctionFiles files)
    {
        var preparation = services.GetRequiredService<Preparation>();
        var id = preparation.Create(host, name, AuctionKind.Mock);
        preparation.Upload(host, id, files.Parameters, files.Units);
        var closesAt = services.GetRequiredService<TimeProvider>().GetUtcNow().AddDays(7);
        preparation.Schedule(host, id, opensAt: null, closesAt);
        return id;
    }

    private static void SubmitForOthers(
        IServiceProvider services,
        User host,
        long id,
        Auction example,
        List<string> players
    )
    {
        var invitations = services.GetRequiredService<Invitations>();
        var bidding = services.GetRequiredService<Bidding>();
        var steps = example.Steps.Where(step => !step.IsDefault && !players.Contains(step.Unit.Participant));
        foreach (var offer in steps.GroupBy(step => step.Unit.Participant))
        {
            var csv = OffersTable.Write(offer.Select(step => step.AsOffered())).AsCsv.ToBytes();
            var robot = invitations.Invite(host, id, Role.Participant, "Demo robot", offer.Key).User;
            bidding.Submit(robot, id, OfferSource.File(new InputFile("offers.csv", csv)));
        }
    }
}

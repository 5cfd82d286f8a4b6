using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web;

/// <summary>A mock auction that is open for a week. Two participants are left to play; the others have offered already.</summary>
internal static class Demo
{
    /// <returns>Who is invited, and the token of each one's sign-in link.</returns>
    public static List<(string Who, string Token)> Add(IServiceProvider services, AuctionFiles files)
    {
        var (preparation, invitations, catalogue) = (
            services.GetRequiredService<Preparation>(),
            services.GetRequiredService<Invitations>(),
            services.GetRequiredService<Catalogue>()
        );
        var (host, example) = (
            services.GetRequiredService<Accounts>().Operator(),
            files.Read([], fitOffers: false, new Findings()).Auction
        );
        var players = Enum.GetValues<Currency>()
            .Select(currency =>
                example.Units.Where(unit => unit.Currency == currency).MaxBy(unit => unit.Uspc)?.Participant
            )
            .OfType<string>()
            .Distinct()
            .ToList();
        var name = $"Demo: {example.Parameters.Name}";
        var id = catalogue
            .List(host)
            .Find(auction => auction is { State: AuctionState.Open, Kind: AuctionKind.Mock } && auction.Name == name)
            ?.Id
            ?? Create();
        return
        [
            ("Monitor", invitations.Invite(host, id, Role.Monitor, "Demo monitor", null).Token),
            .. players.Select(player =>
                ($"Participant {player}", invitations.Invite(host, id, Role.Participant, "Demo trader", player).Token)
            ),
        ];

        long Create()
        {
            var auction = preparation.Create(host, name, AuctionKind.Mock);
            preparation.Upload(host, auction, files.Parameters, files.Units);
            preparation.Schedule(
                host,
                auction,
                null,
                services.GetRequiredService<TimeProvider>().GetUtcNow().AddDays(7)
            );
            foreach (
                var offer in example
                    .Steps.Where(step => !step.IsDefault && !players.Contains(step.Unit.Participant))
                    .GroupBy(step => step.Unit.Participant)
            )
            {
                var csv = new InputFile(
                    "offers.csv",
                    OffersTable.Write(offer.Select(step => step.AsOffered())).AsCsv.ToBytes()
                );
                services
                    .GetRequiredService<Bidding>()
                    .Submit(
                        invitations.Invite(host, auction, Role.Participant, "Demo robot", offer.Key).User,
                        auction,
                        OfferSource.File(csv)
                    );
            }

            return auction;
        }
    }
}

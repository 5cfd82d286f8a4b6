using System.Text;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class CrowdedServiceTests
{
    // The service draws its own lots, so the winners differ from run to run. The welfare and the price do not.
    [Theory]
    [InlineData("crowded/at-cap-170")]
    [InlineData("crowded/tied-129")]
    public async Task The_service_confirms_a_crowded_auction_whatever_lots_it_draws(string name)
    {
        var folder = Repository.Case(name);
        var input = AuctionFolder.Read(folder).Input;
        await using var it = await Hosted.Empty();
        using var host = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        var parameters = await File.ReadAllTextAsync(Path.Combine(folder, "auction.json"));
        var register = await File.ReadAllTextAsync(Path.Combine(folder, "units.csv"));
        var auction = await host.OpenAuction("mock", parameters, register, it.GetUtcNow().AddHours(1));
        var ownerOf = input.Units.ToDictionary(unit => unit.Name, unit => unit.Participant);
        foreach (var offers in input.Offers.GroupBy(step => ownerOf[step.Unit]))
        {
            using var trader = await host.Invite(auction, offers.Key);
            var csv = Encoding.UTF8.GetString(OffersTable.Write(offers).AsCsv.ToBytes());
            (await trader.Api("PUT", $"{auction}/offers", csv)).Ok();
        }

        it.Skip(TimeSpan.FromHours(1));

        Assert.Equal("confirmed", await host.Cleared(auction));
        var results = (await host.Api("GET", $"{auction}/results")).Ok().Json;
        var offline = (await Run.Done("clear", folder, "--json")).Json;
        Assert.Equal((decimal)offline["net_social_welfare_eur"]!, (decimal)results["net_social_welfare_eur"]!);
        Assert.Equal((decimal)offline["clearing_price_eur_per_mw"]!, (decimal)results["clearing_price_eur_per_mw"]!);
    }
}

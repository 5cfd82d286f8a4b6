using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using CrmAuction.Core.Awards;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Evidence.Checking;

namespace CrmAuction.Tests.Web.Evidence;

/// <summary>Firms' own awards in auctions of a real size.</summary>
public class ExampleAwardsTests
{
    private static readonly string Example = Repository.PathTo("fixtures/t1-2018-19");

    [Fact]
    public void True_awards_pass_the_firms_check_in_every_case_of_the_rules()
    {
        var folders = Directory.GetDirectories(Repository.PathTo("fixtures/cases/rules")).Append(Example).ToList();
        Assert.True(folders.Count > 20);
        foreach (var folder in folders)
        {
            var result = new SearchEngine().Clear(AuctionFolder.Read(folder));
            foreach (var firm in result.Auction.Units.GroupBy(unit => unit.Participant))
            {
                var check = new AwardsCheck(ViewOf(result).WithOwnPart(result, firm.Key));
                var submitted = result.Auction.Steps.Where(step => !step.IsDefault && firm.Contains(step.Unit));

                Assert.Empty(check.AgainstRules());
                Assert.Empty(check.AgainstOffers([.. submitted.Select(step => step.AsOffered())]));
            }
        }
    }

    [Fact]
    public async Task A_firms_download_settles_to_the_cent_as_its_units_do_in_the_whole_results()
    {
        await using var it = await Hosted.Empty();
        var firms = await HoldExample(it);
        using var operating = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        it.Scratch.With("results.json", (await operating.Api("GET", "/auctions/1/results")).Ok().Text);
        await Run.Done("settle", "init", it.Scratch["traces"]);
        var whole = await Settle("results.json");
        Assert.Contains(whole, unit => (decimal)unit!["covered"]! > 0 && $"{unit["currency"]}" == "GBP");

        List<JsonNode?> byFirm = [];
        foreach (var firm in firms)
        {
            it.Scratch.With("awards.json", (await firm.Api("GET", "/auctions/1/awards")).Ok().Text);
            byFirm.AddRange(await Settle("awards.json"));
        }

        Assert.Equal(whole.Select(unit => $"{unit}").Order(), byFirm.Select(unit => $"{unit}").Order());
        await Run.Done("settle", "bonds", "--results", it.Scratch["awards.json"], "--date", "2018-01-15");
        var suppliers = await Run.Of(
            "settle",
            "suppliers",
            it.Scratch["traces/settlement.json"],
            "--results",
            it.Scratch["awards.json"]
        );
        Assert.Contains("suppliers pay for every award", suppliers.Error);

        async Task<JsonArray> Settle(string awards)
        {
            string[] inputs =
            [
                it.Scratch["traces/settlement.json"],
                "--results",
                it.Scratch[awards],
                "--set",
                "outages=null",
            ];
            return (await Run.Done(["settle", "options", .. inputs, "--json"])).Json["units"]!.AsArray();
        }
    }

    [Fact]
    public async Task The_tables_give_a_firm_its_prices_per_kw_and_the_public_only_the_awards()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
        await it.Close();
        (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
        using var stranger = new ServiceClient(it.Address);

        var own = await it.Ash.Api("GET", $"{it.Auction}/awards.csv");
        using var workbook = new XLWorkbook(
            await (await it.Ash.Api("GET", $"{it.Auction}/awards.xlsx")).Raw.Content.ReadAsStreamAsync()
        );
        var everyones = await stranger.Send("GET", "/results/1/awards.csv");
        it.Scratch.With("public.json", (await stranger.Send("GET", "/results/1/results.json")).Text);

        Assert.Contains("A1,1,EUR,1,no,no,1000.000,1000.000,13.57,30,30000000.00,in-merit,provisional", own.Text);
        Assert.Equal(30_000_000, workbook.Worksheet("By unit").Cell("F2").GetValue<decimal>());
        Assert.Contains("A1,Ash,,EUR,1000.000,30000.00,1,,provisional", everyones.Text);
        Assert.Contains(
            "own awards.json",
            (
                await Run.Of(
                    "settle",
                    "options",
                    "--results",
                    it.Scratch["public.json"],
                    "--delivery-start",
                    "2027-10-01",
                    "--delivery-end",
                    "2028-09-30"
                )
            ).Error
        );
    }

    private static PublicResultsView ViewOf(ClearingResult result) =>
        PublicResultsView.Of(1, AuctionState.Final, result, new ResultEvidence([], "", ""));

    private static async Task<List<ServiceClient>> HoldExample(Hosted it)
    {
        using var host = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        var parameters = await File.ReadAllTextAsync(Path.Combine(Example, "auction.json"));
        var units = await File.ReadAllTextAsync(Path.Combine(Example, "units.csv"));
        var auction = await host.OpenAuction("mock", parameters, units, it.GetUtcNow().AddHours(1));
        List<ServiceClient> firms = [];
        foreach (var offer in AuctionFolder.Read(Example).Steps.GroupBy(step => step.Unit.Participant))
        {
            var steps = offer.Where(step => !step.IsDefault).Select(step => step.AsOffered());
            firms.Add(await host.Invite(auction, offer.Key));
            (
                await firms[^1]
                    .Api("PUT", $"{auction}/offers", Encoding.UTF8.GetString(OffersTable.Write(steps).AsCsv.ToBytes()))
            ).Ok();
        }

        it.Pass(TimeSpan.FromHours(1));
        await host.Cleared(auction);
        (await host.Api("POST", $"{auction}/publication", new { stage = "provisional" })).Ok();
        return firms;
    }
}

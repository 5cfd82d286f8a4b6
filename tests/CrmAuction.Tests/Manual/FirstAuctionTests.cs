using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Manual;

/// <summary>Clears the files that docs/first-auction.md gives, and checks its figures against the result.</summary>
public sealed class FirstAuctionTests : IDisposable
{
    private const decimal KwPerMw = 1000;
    private const decimal Million = 1_000_000;

    private readonly ManualPage page = ManualPage.Read("docs/first-auction.md");
    private readonly Scratch scratch = new();

    public FirstAuctionTests() => page.SaveFilesInto(scratch.Folder);

    private string Folder => scratch["first"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_curve_has_the_corners_and_the_caps_that_the_page_gives()
    {
        var results = await Clear();

        var corners = results["demand_curve"]!
            .AsArray()
            .Select(corner => ((decimal)corner!["mw"]!, PerKw(corner["price_per_mw"])));
        Assert.Equal(corners, page.Table("Corner").Select(row => (Number(row[1]), Number(row[2]))));
        AssertSays($"1.5 × 80 = **€{PerKw(results["parameters"]!["apc_per_mw"]):0.##}**");
        AssertSays($"0.5 × 80 = **€{PerKw(results["parameters"]!["ecpc_per_mw"]):0.##}**");
    }

    [Fact]
    public async Task The_merit_order_the_schedule_and_the_price_are_those_of_the_result()
    {
        var results = await Clear();

        var offered = 0m;
        var meritOrder = Awards(results)
            .Select(award =>
                (
                    NameOf(award),
                    PerKw(award["offer_price_per_mw"]),
                    (decimal)award["offered_mw"]!,
                    RunningTotal: offered += (decimal)award["offered_mw"]!,
                    (decimal)award["scheduled_mw"]!
                )
            )
            .ToList();
        var onPage = page.Table("Step", "Price")
            .Select(row => (row[0], Number(row[1]), Number(row[2]), Number(row[3]), Number(row[4])));
        Assert.Equal(meritOrder, onPage);
        AssertSays($"**clearing price: €{PerKw(results["clearing_price_eur_per_mw"]):0.##} per kW**");
    }

    [Fact]
    public async Task The_first_choice_is_the_result_and_the_second_is_the_result_without_the_peaker()
    {
        var withPeaker = await Clear();
        var offers = Path.Join(Folder, "offers.csv");
        var others = File.ReadLines(offers)
            .Where(line => !line.StartsWith("Peaker", StringComparison.Ordinal))
            .ToList();
        await File.WriteAllLinesAsync(offers, others);
        var withoutPeaker = await Clear();

        var choices = page.Table("Choice");

        Assert.Equal([Figures(withPeaker), Figures(withoutPeaker)], choices.Select(OnPage));

        static (decimal Mw, decimal Value, decimal Cost, decimal Welfare) OnPage(string[] row) =>
            (Number(row[1]), Number(row[2]), Number(row[3]), Number(row[4]));

        static (decimal Mw, decimal Value, decimal Cost, decimal Welfare) Figures(JsonNode results)
        {
            var welfare = (decimal)results["net_social_welfare_eur"]!;
            var cost = Awards(results)
                .Sum(award => (decimal)award["cleared_mw"]! * (decimal)award["offer_price_per_mw"]!);
            return ((decimal)results["cleared_mw"]!, (welfare + cost) / Million, cost / Million, welfare / Million);
        }
    }

    [Fact]
    public async Task The_awards_and_payments_are_those_of_the_result()
    {
        var results = await Clear();

        var awards = Awards(results)
            .Select(award =>
            {
                var mw = (decimal)award["cleared_mw"]!;
                var price = PerKw(award["award_price_per_mw"]);
                return (NameOf(award), mw, price, mw * price * KwPerMw / Million, $"`{award["reason"]}`");
            });
        var total = ("Total", (decimal)results["cleared_mw"]!, 0m, (decimal)results["annual_cost_eur"]! / Million, "");
        var onPage = page.Table("Step", "Cleared MW")
            .Select(row => (row[0], Number(row[1]), Number(row[2]), Number(row[3]), row[4]));
        Assert.Equal([.. awards, total], onPage);
    }

    [Fact]
    public async Task The_terminal_prints_the_lines_that_the_page_shows()
    {
        var run = await Run.Done("clear", Folder);

        var shown = Assert.Single(page.Blocks("text")).TrimEnd().Split('\n');
        Assert.All(shown, line => Assert.Contains(line, run.Output.Split('\n')));
    }

    [Fact]
    public async Task The_changes_to_try_come_out_as_the_page_says()
    {
        var withoutMinimum = await Clear("--set", "zones.City.minimum_mw=0");
        var offers = Path.Join(Folder, "offers.csv");
        var text = await File.ReadAllTextAsync(offers);
        await File.WriteAllTextAsync(
            offers,
            text.Replace("Peaker,200,60,no", "Peaker,200,60,yes", StringComparison.Ordinal)
        );
        var flexible = await Clear();
        await File.WriteAllTextAsync(
            offers,
            text.Replace("Peaker,200,60,no", "Peaker,200,64,no", StringComparison.Ordinal)
        );
        var raised = await Clear();

        AssertSays(
            $"Battery clears {Cleared(withoutMinimum, "Battery 1")} MW and the cost falls to €{Cost(withoutMinimum)}m"
        );
        AssertSays($"it clears just its scheduled {Cleared(flexible, "Peaker 1")} MW");
        var price = PerKw(raised["clearing_price_eur_per_mw"]);
        AssertSays($"sets the price at €{price:0.##}, but clears {Cleared(raised, "Peaker 1")} MW");

        static string Cleared(JsonNode results, string step) =>
            $"{(decimal)Awards(results).Single(award => NameOf(award) == step)["cleared_mw"]!:0.###}";

        static string Cost(JsonNode results) => $"{(decimal)results["annual_cost_eur"]! / Million:0.###}";
    }

    [Fact]
    public void The_chart_is_the_one_that_the_report_draws()
    {
        var result = new SearchEngine().Clear(AuctionFolder.Read(Folder));

        var chart = MarketChart.Draw(result, narrow: false, PriceDisplay.Default);

        Golden.Matches("docs/images/first-auction.svg", chart.Render(MarketChart.Description) + "\n");
    }

    // No two steps have the same price, so this is the merit order.
    private static IEnumerable<JsonNode> Awards(JsonNode results) =>
        results["awards"]!.AsArray().Select(award => award!).OrderBy(award => PerKw(award["offer_price_per_mw"]));

    private static string NameOf(JsonNode award) => $"{award["unit"]} {award["step"]}";

    private static decimal PerKw(JsonNode? perMw) => ((decimal?)perMw ?? 0) / KwPerMw;

    /// <summary>A blank is zero, and a cell that shows its working ends in its figure.</summary>
    private static decimal Number(string cell) =>
        cell.Length == 0 ? 0 : decimal.Parse(cell.Split('=')[^1].Trim(' ', '*'), CultureInfo.InvariantCulture);

    private async Task<JsonNode> Clear(params string[] options) =>
        (await Run.Done(["clear", Folder, "--json", .. options])).Json;

    private void AssertSays(string words) =>
        Assert.Contains(words, page.Text.Replace('\n', ' '), StringComparison.Ordinal);
}

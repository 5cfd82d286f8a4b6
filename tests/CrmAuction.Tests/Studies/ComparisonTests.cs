using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

/// <summary>A study's scenarios against each other.</summary>
public partial class ComparisonTests
{
    private static readonly string OptionsStudy = Path.Join(Repository.Example, "demand-curves.json");

    [Fact]
    public async Task Differences_and_spreads_are_those_of_the_saved_rows()
    {
        using var scratch = new Scratch();
        var json = await Figures.Of(
            "simulate",
            Repository.Example,
            "--study",
            OptionsStudy,
            "--draws",
            "40",
            "--verify",
            "0",
            "--out",
            scratch.Folder
        );
        var rows = File.ReadLines(scratch["scenarios.csv"]).Select(line => line.Split(',')).ToList();
        var column = Array.IndexOf(rows[0], "clearing_price_eur_per_mw");

        var optionB = PricesOf("Option B (110%)");
        var differences = optionB.Zip(PricesOf("Decided (115%)"), (price, baseline) => price - baseline).ToList();

        Assert.Equal("Decided (115%), intersection", (string?)OfOptionB("differences")["against"]);
        Assert.Equal(differences.Average(), (double)OfOptionB("differences").Number("mean_difference"), 0.006);
        Assert.Equal(
            Deviation(differences) / Math.Sqrt(40),
            (double)OfOptionB("differences").Number("standard_error"),
            0.006
        );
        Assert.Equal(Deviation(optionB), (double)OfOptionB("statistics").Number("standard_deviation"), 0.006);

        List<double> PricesOf(string scenario) =>
            [
                .. rows.Where(row => row[1] == scenario && row[2] == "intersection")
                    .Select(row => double.Parse(row[column], null)),
            ];

        JsonNode OfOptionB(string table) =>
            json[table]!
                .AsArray()
                .First(row => $"{row!["scenario"]}, {row["price_rule"]}" == "Option B (110%), intersection")!;

        static double Deviation(List<double> values) =>
            Math.Sqrt(values.Sum(value => Math.Pow(value - values.Average(), 2)) / (values.Count - 1));
    }

    [Theory]
    [InlineData("marginal-offer", 12_000, 0, 1)]
    [InlineData("intersection", 12_000, 1, 1)]
    [InlineData("intersection", 7380, 0, 0)]
    public async Task A_shortage_is_reported_under_either_price_rule(
        string rule,
        int requirement,
        int atApc,
        int shortage
    )
    {
        var json = await Figures.Of(
            "simulate",
            Repository.Example,
            "--draws",
            "10",
            "--verify",
            "0",
            "--set",
            $"price_rule={rule}",
            "--set",
            $"capacity_requirement_mw={requirement}"
        );

        Assert.Equal(atApc, json.Row("chances", "at_apc").Number("chance"));
        Assert.Equal(shortage, json.Row("chances", "shortage").Number("chance"));
    }

    [Fact]
    public async Task The_manual_s_comparison_is_as_it_comes_out()
    {
        var security = Path.Join(Repository.Example, "security.json");
        var manual = await File.ReadAllTextAsync(Repository.PathTo("docs/studies.md"));

        var json = await Figures.Of(
            "simulate",
            Repository.Example,
            "--study",
            OptionsStudy,
            "--security",
            security,
            "--draws",
            "500",
            "--verify",
            "0"
        );

        Assert.Contains(
            $"| Decided | {Cell("statistics", "Decided", "lole_hours").Number("mean"):0.00} |",
            manual,
            StringComparison.Ordinal
        );
        foreach (var option in new[] { "Option A", "Option B", "Option C" })
        {
            var hours = Difference(option, "lole_hours", divisor: 1, "0.00");
            var cost = Difference(option, "total_cost_eur", divisor: 1_000_000, "0.0");
            var spread = Cell("statistics", option, "clearing_price_eur_per_mw").Number("standard_deviation") / 1000;
            Assert.Contains($"| {option} | {hours} | {cost} | {spread:0.00} |", manual, StringComparison.Ordinal);
        }

        // A scenario's first rows are those under marginal-offer.
        JsonNode Cell(string table, string scenario, string figure) =>
            json[table]!
                .AsArray()
                .First(row =>
                    $"{row!["scenario"]}".StartsWith(scenario, StringComparison.Ordinal) && $"{row["figure"]}" == figure
                )!;

        string Difference(string scenario, string figure, decimal divisor, string format)
        {
            var row = Cell("differences", scenario, figure);
            var mean = (row.Number("mean_difference") / divisor).ToString($"+{format};−{format}", null);
            return $"{mean} ± {(row.Number("standard_error") / divisor).ToString(format, null)}";
        }
    }

    [Fact]
    public void Scenarios_with_one_curve_have_one_colour()
    {
        var study = new InputFile("study.json", File.ReadAllBytes(OptionsStudy));
        var request = new StudyRequest(
            AuctionFiles.In(Repository.Example, new Findings()),
            [],
            [],
            study,
            FollowCaps: false,
            Uncertainty: null,
            Checks: 0
        );

        var strokes = new ScenarioStrokes(new StudyPlan(request, new Findings()));

        var lines = Enumerable.Range(0, 8).Select(scenario => strokes.Of(scenario, place: scenario)).ToList();
        Assert.Equal(
            strokes.Curves.SelectMany(curve => Enumerable.Repeat(curve.Stroke.Colour, 2)),
            lines.Select(line => line.Colour)
        );
        Assert.Equal(4, lines.DistinctBy(line => line.Colour).Count());
        Assert.Equal(8, lines.Distinct().Count());
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("simulate --draws 5")]
    public async Task A_report_has_no_key_and_no_price_per_MW_before_its_record_of_inputs(string command)
    {
        using var scratch = new Scratch();
        string[] varied = ["--vary", "net_cone_per_kw=70,80", "--vary", "zones.Dublin.minimum_mw=1400,1450"];

        await Figures.Of(command, [Repository.Example, .. varied, "--verify", "0", "--out", scratch.Folder]);

        var page = await File.ReadAllTextAsync(scratch["report.html"]);
        var words = Markup().Replace(page[page.IndexOf("<body>", StringComparison.Ordinal)..], " ");
        Assert.Contains("Net CONE 70, Minimum in Dublin 1400", words, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "_",
            words[..words.IndexOf("SHA-256", StringComparison.Ordinal)],
            StringComparison.Ordinal
        );
        Assert.DoesNotMatch("/MW|per MW", words);
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Markup();
}

using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>A unit that a file lists twice is refused by name, and never counted twice.</summary>
[Collection(WorkingFolder.Alone)]
public class RepeatedUnitTests
{
    private const string Results = "--results results.json";
    private const string Legacy = "legacy capacity-payments old/capacity-payments.json --to 2018-01-31";
    private const string Uspc = "parameters uspc inputs/uspc.json --units derived/units.csv";

    private static readonly string[] ReadersOfResults =
    [
        $"{Legacy} {Results}",
        $"settle options traces/settlement.json {Results}",
        $"settle suppliers traces/settlement.json {Results}",
        $"settle bonds --date 2018-01-15 {Results}",
    ];

    [Theory]
    [InlineData("units", "Dublin CCGT 1", "DUBLIN CCGT 1", "\"Dublin CCGT 1\" is listed 2 times in units.")]
    [InlineData("awards", "Dublin CCGT 1", "Dublin CCGT 1", "\"Dublin CCGT 1 step 1\" is listed 2 times in awards.")]
    public async Task A_row_repeated_in_the_results_is_the_one_fault(
        string list,
        string unit,
        string again,
        string says
    )
    {
        using var folder = await WithExamples();
        var results = ReadResults();
        var rows = results[list]!.AsArray();
        var repeat = rows.First(row => $"{row!["unit"]}" == unit)!.DeepClone();
        repeat["unit"] = again;
        rows.Add(repeat);

        await AssertRefusedByEachReader(results, says);
    }

    [Fact]
    public async Task A_repeated_unit_is_refused_even_if_it_has_no_awards()
    {
        using var folder = await WithExamples();
        var results = ReadResults();
        var idle = JsonNode.Parse(
            """{"unit": "Idle", "kind": "generator", "currency": "EUR", "cleared_new_mw": 0, "annual_payment": 0}"""
        )!;
        results["units"]!.AsArray().Add(idle);
        results["units"]!.AsArray().Add(idle.DeepClone());

        await AssertRefusedByEachReader(results, "\"Idle\" is listed 2 times in units.");
    }

    [Fact]
    public async Task A_firms_download_may_list_a_rivals_unit_once_for_each_price_and_term()
    {
        using var folder = await WithExamples();
        var download = ReadResults();
        download["participant"] = "Newco";
        download["own_awards"] = new JsonArray();
        download["own_units"] = new JsonArray();
        download["awards"] = new JsonArray(Rival(100, 1), Rival(200, 1), Rival(200, 10), Rival(100, 1));

        await AssertRefusedByEachReader(download, "\"B1, 1-year at 100\" is listed 2 times in awards.");

        static JsonObject Rival(int price, int years) =>
            new()
            {
                ["unit"] = "B1",
                ["participant"] = "Beech",
                ["cleared_mw"] = 50,
                ["award_price_per_mw"] = price,
                ["years"] = years,
            };
    }

    [Theory]
    [InlineData("old/fleet.csv", Legacy, "is listed twice")]
    [InlineData("old/outages.csv", Legacy, "overlaps the unit's other one")]
    [InlineData("inputs/fleet.csv", "parameters adequacy inputs/adequacy.json", "is listed twice")]
    [InlineData("inputs/fleet.csv", "parameters requirement inputs/requirement.json", "is listed twice")]
    [InlineData("inputs/applications.csv", "parameters qualify inputs/qualify.json", "is listed twice")]
    [InlineData("inputs/costs.csv", Uspc, "is listed twice")]
    [InlineData("derived/units.csv", Uspc, "is listed twice")]
    [InlineData("payments.csv", $"{Uspc} --difference-payments payments.csv", "is listed twice")]
    public async Task A_row_repeated_in_a_table_is_refused_at_its_line(string table, string command, string says)
    {
        using var folder = await WithExamples();
        var lines = await File.ReadAllLinesAsync(table);
        await File.WriteAllLinesAsync(table, [.. lines, lines[1]]);

        var run = await Run.Of(WorkingFolder.Arguments(command));

        Assert.Matches($"{Path.GetFileName(table)}, line {lines.Length + 1}: .*{says}", run.Error);
        Assert.Equal(2, run.Exit);
    }

    [Fact]
    public async Task A_plant_cannot_take_the_name_under_which_the_wind_trace_is_paid()
    {
        using var folder = await WithExamples();
        await File.AppendAllTextAsync("old/fleet.csv", "All Wind,Wind,100,0.05,0\n");

        await Figures.Refused("\"All Wind\" is the name under which the wind trace is paid", Legacy);
        await Run.Done(WorkingFolder.Arguments($"{Legacy} --set wind=null"));
    }

    private static async Task<WorkingFolder> WithExamples()
    {
        var folder = new WorkingFolder(new Dictionary<string, byte[]>());
        await Run.Done("legacy", "init", "old");
        await Run.Done("settle", "init", "traces");
        await Run.Done("parameters", "init", "inputs");
        await Run.Done("parameters", "qualify", "inputs/qualify.json", "--into", "derived");
        await File.WriteAllTextAsync("payments.csv", "unit,currency,difference_payments\nSteam 1,EUR,5\n");
        return folder;
    }

    private static JsonNode ReadResults() =>
        JsonNode.Parse(File.ReadAllText(Repository.PathTo("fixtures/version-1/results.json")))!;

    private static async Task AssertRefusedByEachReader(JsonNode results, string says)
    {
        await File.WriteAllTextAsync("results.json", results.ToJsonString());
        foreach (var command in ReadersOfResults)
        {
            var run = await Run.Of(WorkingFolder.Arguments(command));

            Assert.Contains($"error: results.json: {says}", run.Error, StringComparison.Ordinal);
            Assert.Contains("Refused, with 1 fault.", run.Error, StringComparison.Ordinal);
            Assert.Equal(2, run.Exit);
        }
    }
}

using System.Globalization;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

/// <summary>
/// The small market needs 1,000 MW, and 10% more each year. Old has 1,100 MW at €20 per kW, and Dear 100 MW at €40.
/// One project of 200 MW asks €60 for two years.
/// <list type="number">
/// <item>The curve wants 1,112.5 MW at €20 and 1,075 MW at €40. Old sets €20, and Dear loses and closes.</item>
/// <item>It wants 1,141.25 MW at €60, so the project sets the price. But it is too lumpy, and is not built.</item>
/// <item>With 1,210 MW needed the project is built, at €60.</item>
/// <item>With 1,331 MW needed and 200 MW running, the next project would be worth 31 MW at €120 and 169 MW at €46.14,
/// which is under its €12m. So the year is 31 MW short.</item>
/// <item>The first project is back, at the ECPC. With 1,464.1 MW needed another is built.</item>
/// </list>
/// </summary>
public sealed class YearsTests : IDisposable
{
    private const string Units = $"""
        {Scratch.UnitsHeader},technology
        Old,Ash,,EUR,generator,1100,0,OCGT
        Dear,Beech,,EUR,generator,100,0,Coal
        """;
    private const string Offers = $"{Scratch.OffersHeader}\nOld,1100,20,yes\nDear,100,40,yes\n";

    private static readonly string[] Model =
    [
        .. "--years 5 --growth 0.1 --exit-after 1 --entrants 1 --entrant-mw 200 --entrant-price-per-kw 60 --entrant-years 2".Split(
            ' '
        ),
        .. "--draws 1 --price-spread 0 --market-spread 0 --withdrawal 0 --requirement-spread 0 --rate-spread 0".Split(
            ' '
        ),
    ];

    private static readonly string[] OfExample =
    [
        "years",
        Repository.Example,
        .. "--years 4 --draws 5 --verify 1 --vary zero_crossing_multiple=0.5,1.1,1.2".Split(' '),
        "--security",
        Path.Combine(Repository.Example, "security.json"),
    ];

    private readonly Scratch scratch = Scratch.WithAuction(units: Units, offers: Offers);

    [Fact]
    public async Task Plant_leaves_after_losing_and_enters_when_it_wins()
    {
        var run = await Run.Done(["years", scratch.Folder, .. Model, "--out", scratch["out"], "--json"]);

        Assert.Equal([20, 60, 60, 60, 60], Column("clearing_price_eur_per_kw"));
        Assert.Equal([100, 0, 0, 0, 0], Column("closed_mw"));
        Assert.Equal([0, 0, 200, 0, 200], Column("entered_mw"));
        Assert.Equal([0, 0, 0, 200, 0], Column("already_awarded_mw"));
        Assert.Equal([100, 0, 90, -31, 35.9m], Column("surplus_mw"));
        Assert.Equal([22e6m, 66e6m, 78e6m, 78e6m, 90e6m], Column("annual_cost_eur"));
        Assert.Equal(52, (decimal)Statistic(run, "clearing_price_eur_per_kw")["mean"]!);
        Assert.Equal(10, (decimal)Statistic(run, "price_swing_eur_per_kw")["mean"]!);
        Assert.Equal(0.2m, (decimal)Statistic(run, "share_short")["mean"]!);
    }

    [Fact]
    public async Task Lost_load_counts_growing_demand_and_running_awards()
    {
        // Old is out for a tenth of the 8,760 hours, and the projects are like it. Demand is level, at 1,000 MW at
        // first.
        var hours = Enumerable.Range(0, 8760).Select(hour => $"{new DateTime(2030, 1, 1).AddHours(hour):s}Z,1000");
        scratch.With("demand.csv", string.Join('\n', ["time,demand_mw", .. hours]));
        scratch.With("fleet.csv", "unit,technology,mw,forced_outage_rate\nOld,OCGT,1100,0.1\nDear,Coal,100,0\n");
        scratch.With("security.json", """{"fleet": "fleet.csv", "demand": "demand.csv", "voll_per_mwh": 1000}""");
        string[] command = ["years", scratch.Folder, .. Model, "--security", scratch["security.json"]];

        await Run.Done([.. command, "--out", scratch["out"]]);
        var unknown = await Run.Of([.. command, "--entrant-technology", "Fusion"]);

        // Old alone, twice; then both of two plants; too little in any case; and all of three plants.
        Assert.Equal([876, 876, 8760 * 0.19m, 8760, 8760 * 0.271m], Column("lost_load_hours"));

        // In year 4, 1,331 MW are wanted and 1,300 MW are there nine tenths of the time.
        Assert.Equal(8760 * 161, Column("unserved_mwh")[3]);
        Assert.Contains("--entrant-technology", unknown.Error);
    }

    [Fact]
    public async Task Differences_are_paired_and_an_invalid_scenario_keeps_its_rows()
    {
        string[] options = ["--years", "3", "--draws", "6", "--vary", "net_cone_per_kw=80,100,-1"];
        var run = await Run.Done(["years", scratch.Folder, .. options, "--out", scratch["out"], "--json"]);

        var means = Column("annual_cost_eur").Chunk(3).Select(years => years.Average()).Chunk(2);
        var differences = means.Select(draw => (double)(draw[1] - draw[0])).ToList();
        var mean = differences.Average();
        var error = Math.Sqrt(differences.Sum(each => (each - mean) * (each - mean)) / 5 / 6);
        var stated = Statistic(run, "annual_cost_eur");

        Assert.Equal(mean, (double)stated["difference"]!, 0.01);
        Assert.Equal(error, (double)stated["difference_standard_error"]!, 0.01);
        Assert.NotEqual(0, error);
        Assert.Equal((12, 6), ((int)run.Json["statuses"]!["optimal"]!, (int)run.Json["statuses"]!["invalid"]!));
        Assert.Contains("not every path is optimal", run.Error);
    }

    [Fact]
    public async Task Threads_shards_and_resuming_change_no_byte()
    {
        await Run.Done([.. OfExample, "--threads", "1", "--out", scratch["one"]]);
        await Run.Done([.. OfExample, "--threads", "5", "--out", scratch["five"]]);
        await Run.Done([.. OfExample, "--shard", "2/2", "--out", scratch["shards"]]);
        await Run.Done([.. OfExample, "--shard", "1/2", "--out", scratch["shards"]]);
        var journal = await File.ReadAllBytesAsync(scratch["shards/shard-1-of-2.journal"]);
        scratch.With("shards/shard-1-of-2.journal", journal[..^700]);

        var tooEarly = await Run.Of("merge", scratch["shards"], "--out", scratch["merged"]);
        var other = await Run.Of([.. OfExample, "--growth", "0", "--shard", "1/2", "--out", scratch["shards"]]);
        var resumed = await Run.Done([.. OfExample, "--shard", "1/2", "--out", scratch["shards"]]);
        await Run.Done("merge", scratch["shards"], "--out", scratch["merged"]);

        Assert.Contains("shard 1 is not finished", tooEarly.Error);
        Assert.Contains("another study", other.Error);
        Assert.Contains("Carrying on from", resumed.Error);
        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("five"));
        Assert.Equal(scratch.Snapshot("one"), scratch.Snapshot("merged"));
    }

    [Fact]
    public async Task A_saved_year_clears_alike_and_can_start_another_study()
    {
        string[] command = ["years", scratch.Folder, .. Model, "--save-years", scratch["saved"]];
        await Run.Done(command);
        var fourth = scratch["saved/scenario-1/year-4"];

        var cleared = await Run.Done("clear", fourth, "--json");
        var onward = await Run.Done(["years", fourth, .. Model, "--out", scratch["out"], "--json"]);

        Assert.Equal(66e6m, (decimal)cleared.Json["annual_cost_eur"]!);
        Assert.Equal([78e6m, 90e6m], Column("annual_cost_eur")[..2]);
        Assert.Contains("running-awards.json", onward.Output);
        Assert.Contains("Nothing was overwritten", (await Run.Of(command)).Error);
    }

    [Fact]
    public async Task Every_output_names_its_settings_and_the_report_its_assumptions()
    {
        const string Setting = "zero_crossing_multiple=1.2";
        var run = await Run.Done(["years", scratch.Folder, .. Model, "--set", Setting, "--out", scratch["out"]]);
        var report = await File.ReadAllTextAsync(scratch["out/report.html"]);

        Assert.All([run.Output, report, await File.ReadAllTextAsync(scratch["out/study.json"])], text =>
            Assert.Contains(Setting, text)
        );
        Assert.Contains(
            "zero_crossing_multiple,1.2,command-line",
            await File.ReadAllTextAsync(scratch["out/inputs.csv"])
        );
        Assert.Matches("(?s)the price averages.*What is assumed.*Means over years", report);
    }

    [Theory]
    [InlineData("--years 1", "--years")]
    [InlineData("--growth 2", "--growth")]
    [InlineData("--draws 100000", "past the limit of 1,000,000")]
    [InlineData("--save-draw 2", "without --save-years")]
    [InlineData("--running-awards absent.json", "absent.json")]
    public async Task Bad_options_are_refused(string options, string complaint)
    {
        var run = await Run.Of(["years", scratch.Folder, .. options.Split(' ')]);

        Assert.Equal(2, run.Exit);
        Assert.Contains(complaint, run.Error);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>Of the last scenario.</summary>
    private static JsonNode Statistic(Run run, string figure) =>
        run.Json["statistics"]!.AsArray().Last(row => (string?)row!["figure"] == figure)!;

    /// <summary>Of the optimal rows.</summary>
    private decimal[] Column(string name)
    {
        var rows = File.ReadAllLines(scratch["out/paths.csv"]).Select(line => line.Split(',')).ToList();
        var column = Array.IndexOf(rows[0], name);
        var optimal = rows.Where(row => row.Contains("optimal"));
        return [.. optimal.Select(row => decimal.Parse(row[column], CultureInfo.InvariantCulture))];
    }
}

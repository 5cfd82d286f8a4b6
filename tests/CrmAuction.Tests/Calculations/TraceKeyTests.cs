using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>Each trace takes its own column and its own clock.</summary>
public sealed class TraceKeyTests : IDisposable
{
    private const int HoursInNovember = 720;
    private const string Options = "settle options --results {results} --prices {prices} --demand {demand}";
    private const string Legacy =
        "legacy capacity-payments --fleet {fleet} --demand {demand} --set annual_sum_eur=12000000 "
        + "--set monthly_weights=[1,1,1,1,1,1,1,1,1,1,1,1]";

    private static readonly DateTime Start = new(2018, 11, 1);

    private readonly Scratch scratch = Scratch.WithAuction(
        """{"capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.9, "delivery": {"start": "2018-10-01", "end": "2019-09-30"}}"""
    );

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("parameters adequacy --fleet {fleet} --demand {}", "demand_column={column} demand_clock=cet")]
    [InlineData(
        "parameters adequacy --fleet {fleet} --demand {demand} --wind {}",
        "wind_column={column} wind_clock=cet"
    )]
    [InlineData(
        "settle options --results {results} --demand {demand} --prices {}",
        "prices_column={column} prices_clock=cet"
    )]
    [InlineData(Options + " --required-mw 600 --reserve {}", "reserve_column={column} reserve_clock=cet")]
    [InlineData(Options + " --set load_shed={}", "load_shed_column={column} load_shed_clock=cet")]
    [InlineData(
        Options + """ --set availability=[{"name":"GU_A"}] --set availability.GU_A.trace={}""",
        "availability.GU_A.trace_column={column} availability.GU_A.trace_clock=cet"
    )]
    [InlineData(
        Legacy + " --set wind={wind} --set forecast_demand={}",
        "forecast_demand_column={column} forecast_demand_clock=cet"
    )]
    public async Task A_named_column_on_a_named_clock_gives_what_the_plain_trace_does(string command, string settings)
    {
        var valueHeader = command.EndsWith("--prices {}", StringComparison.Ordinal) ? "price_per_mwh" : "mw";
        var hours = Enumerable.Range(0, HoursInNovember).ToList();
        var wide = hours.Select(hour =>
            $"{Start.AddHours(hour + 1):yyyy-MM-dd HH:mm},{Value(hour + 5) / 2},{Value(hour)}"
        );
        scratch
            .With("plain.csv", Figures.Trace(valueHeader, "2018-11-01", 60, hours.Select(Value)))
            .With("wide.csv", $"time,East,West\n{string.Join('\n', wide)}")
            .With("demand.csv", Figures.Trace("mw", "2018-11-01", 60, hours.Select(hour => 900m + hour)))
            .With(
                "prices.csv",
                Figures.Trace("price_per_mwh", "2018-11-01", 60, hours.Select(hour => hour % 100 == 0 ? 900m : 50))
            )
            .With("fleet.csv", "unit,mw,forced_outage_rate\nGU_A,1000,0.1\nGU_B,700,0.2\n");
        await Run.Done("clear", scratch.Folder, "--engine", "search", "--out", scratch["out"]);

        var plain = await ResultOf(command, "plain.csv", settings: "");
        var west = await ResultOf(command, "wide.csv", settings.Replace("{column}", "West", StringComparison.Ordinal));
        var east = await ResultOf(command, "wide.csv", settings.Replace("{column}", "East", StringComparison.Ordinal));

        Assert.Equal(plain, west);
        Assert.NotEqual(plain, east);
    }

    private static decimal Value(int hour) => hour % 7 * 200;

    /// <returns>The JSON, without its record of the inputs.</returns>
    private async Task<string> ResultOf(string command, string trace, string settings)
    {
        Dictionary<string, string> files = new()
        {
            ["{}"] = trace,
            ["{results}"] = "out/results.json",
            ["{prices}"] = "prices.csv",
            ["{demand}"] = "demand.csv",
            ["{wind}"] = "plain.csv",
            ["{fleet}"] = "fleet.csv",
        };
        var args = command.Split(' ').Select(WithFiles);
        var changes = settings
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(setting => new[] { "--set", setting });
        var json = (await Run.Done([.. args, .. changes, "--json"])).Json.AsObject();
        json.Remove("inputs");
        json.Remove("settings");
        return json.ToJsonString();

        string WithFiles(string arg) =>
            files.Aggregate(arg, (text, file) => text.Replace(file.Key, scratch[file.Value], StringComparison.Ordinal));
    }
}

using System.Security.Cryptography;
using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

/// <summary>Every output says what it was made from.</summary>
public sealed class ProvenanceTests : IDisposable
{
    private const string Setting = "net_cone_per_kw=91.537";
    private const string Changed = $"Changed for this run: {Setting}";

    private readonly Scratch scratch = Scratch.WithAuction();

    [Theory]
    [InlineData("sweep", "--vary", "zero_crossing_multiple=1.1,1.2")]
    [InlineData("simulate", "--draws", "5")]
    [InlineData("market-power")]
    [InlineData("explain", "GU_A")]
    public async Task A_study_prints_its_files_its_parameters_and_each_setting(string command, params string[] rest)
    {
        string[] args = [scratch.Folder, .. rest, "--set", Setting];

        var json = await Figures.Of(command, args);
        var printed = await Run.Done([command, .. args]);

        Assert.Equal(Setting, (string?)Assert.Single(json["settings"]!.AsArray()));
        Assert.Equal(91_537, json["parameters"]!.Number("net_cone_per_mw"));
        Assert.Equal(HashOf("offers.csv"), (string?)json.Row("inputs", "offers")["sha256"]);
        Assert.Contains(Changed, printed.Output);
        Assert.Contains($"Input SHA-256: {json["input_sha256"]}", printed.Output);
    }

    [Theory]
    [InlineData("sweep", "--vary", "zero_crossing_multiple=1.1,1.2")]
    [InlineData("simulate", "--draws", "5")]
    [InlineData("market-power")]
    public async Task A_study_saves_them_too(string command, params string[] rest)
    {
        await Run.Done([command, scratch.Folder, .. rest, "--set", Setting, "--out", scratch["out"]]);

        Assert.Contains(Setting, Saved("study.json"));
        Assert.Contains("net_cone_per_kw,91.537,command-line,", Saved("inputs.csv"));
        Assert.Contains($"units,units.csv,file,{HashOf("units.csv")}", Saved("inputs.csv"));
        Assert.Contains(Changed, Saved("report.html"));
        Assert.Contains(HashOf("auction.json"), Saved("report.html"));
    }

    [Fact]
    public async Task Merged_shards_keep_the_record_with_the_study_file_and_what_was_varied()
    {
        scratch.With("plan.json", """{"scenarios": [{"name": "As it is"}]}""");
        string[] study = ["--study", scratch["plan.json"], "--vary", "ecpc_multiple=0.5,0.6", "--set", Setting];
        await Run.Done(["sweep", scratch.Folder, .. study, "--shard", "1/1", "--out", scratch["shards"]]);

        var json = await Figures.Of("merge", scratch["shards"], "--out", scratch["out"]);

        Assert.Equal(HashOf("plan.json"), (string?)json.Row("inputs", "study")["sha256"]);
        Assert.Equal("0.5,0.6", (string?)json.Row("inputs", "ecpc_multiple")["value"]);
        Assert.Contains(Changed, Saved("report.html"));
    }

    [Fact]
    public async Task Clear_names_a_setting_everywhere_but_in_the_results_file()
    {
        using var edited = Scratch.WithAuction(Scratch.Parameters.Replace("80", "91.537", StringComparison.Ordinal));

        var printed = await Run.Done("clear", scratch.Folder, "--set", Setting, "--out", scratch["out"]);

        Assert.Contains(Changed, printed.Output);
        Assert.Contains(Changed, Saved("report.html"));
        Assert.Contains(Changed, Saved("report-public.html"));
        Assert.Contains(Setting, Saved("run.json"));
        Assert.Equal((await Run.Done("clear", edited.Folder, "--json")).Output, Saved("results.json"));
    }

    [Fact]
    public async Task Printed_results_name_a_setting_and_verify_only_with_it()
    {
        var printed = await Run.Done("clear", scratch.Folder, "--set", Setting, "--json");
        scratch.With("printed.json", printed.Output);

        var verified = await Run.Done("verify", scratch.Folder, scratch["printed.json"], "--set", Setting);
        var without = await Run.Of("verify", scratch.Folder, scratch["printed.json"]);

        Assert.Equal(Setting, (string?)printed.Json["settings"]![0]);
        Assert.Contains(Changed, verified.Output);
        Assert.Equal(4, without.Exit);
        await Run.Done(
            "settle",
            "bonds",
            "--results",
            scratch["printed.json"],
            "--date",
            "2018-01-15",
            "--delivery-start",
            "2018-10-01",
            "--delivery-end",
            "2019-09-30"
        );
    }

    [Fact]
    public async Task Check_and_a_participants_report_name_a_setting()
    {
        var checking = await Run.Done("check", scratch.Folder, "--set", Setting);
        var reporting = await Run.Done(
            "report",
            scratch.Folder,
            "--set",
            Setting,
            "--participant",
            "P1",
            "--out",
            scratch["out"]
        );

        Assert.Contains(Changed, checking.Output);
        Assert.Contains(Changed, reporting.Output);
        Assert.Contains(Changed, Saved("report-participant.html"));
    }

    public void Dispose() => scratch.Dispose();

    private string Saved(string name) => File.ReadAllText(scratch[$"out/{name}"]);

    private string HashOf(string name) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch[name])));
}

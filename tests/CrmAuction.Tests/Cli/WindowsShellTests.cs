using System.Text;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>Imitates what Windows PowerShell 5.1 does to arguments and to redirected output.</summary>
public sealed class WindowsShellTests : IDisposable
{
    private const string Name = "Dún Laoghaire €£ 𝄞";

    private readonly Scratch auction = Scratch.WithAuction(
        units: Scratch.Units.Replace("GU_A", Name),
        offers: Scratch.Offers.Replace("GU_A", Name)
    );

    [Theory]
    [InlineData(437)]
    [InlineData(850)]
    [InlineData(932)]
    public async Task Redirected_results_verify_whatever_the_code_page(int codePage)
    {
        var cleared = await Run.Done("clear", auction.Folder, "--json");
        auction.With("redirected.json", Redirected(cleared.Output, codePage));

        var run = await Run.Of("verify", auction.Folder, auction["redirected.json"]);

        Assert.Equal(0, run.Exit);
    }

    [Fact]
    public async Task Printed_json_is_ascii_with_the_values_of_the_file_which_stays_readable()
    {
        var run = await Run.Done("clear", auction.Folder, "--json", "--out", auction["out"]);

        var saved = await File.ReadAllTextAsync(auction["out/results.json"]);
        Assert.True(Ascii.IsValid(run.Output));
        Assert.Contains("Dún Laoghaire €£", saved);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(saved), run.Json));
    }

    [Fact]
    public async Task Results_that_were_garbled_fail_with_a_hint()
    {
        await Run.Done("clear", auction.Folder, "--out", auction["out"]);
        auction.With("garbled.json", Redirected(await File.ReadAllTextAsync(auction["out/results.json"]), 850));

        var run = await Run.Of("verify", auction.Folder, auction["garbled.json"]);

        Assert.Equal(4, run.Exit);
        Assert.Contains("can garble accents", run.Error);
    }

    [Fact]
    public async Task Redirected_results_make_the_same_next_year()
    {
        var cleared = await Run.Done("clear", auction.Folder, "--json", "--out", auction["out"]);
        auction.With("redirected.json", Redirected(cleared.Output, 850));

        await Run.Done("next-year", auction.Folder, auction["out/results.json"], "--out", auction["usual"]);
        await Run.Done("next-year", auction.Folder, auction["redirected.json"], "--out", auction["next"]);

        Assert.Equal(auction.Snapshot("usual")["units.csv"], auction.Snapshot("next")["units.csv"]);
    }

    [Fact]
    public async Task Redirected_results_settle_and_redirected_parameters_feed_the_next_step()
    {
        await Run.Done("parameters", "init", auction["inputs"]);
        auction.With("results.json", Redirected((await Run.Done("clear", Repository.Example, "--json")).Output, 850));
        auction.With("cone.json", Redirected((await Run.Done("parameters", "net-cone", "--json")).Output, 850));

        var bonds = await Run.Of("settle", "bonds", "--results", auction["results.json"], "--date", "2018-01-15");
        var units = await Run.Of(
            "parameters",
            "qualify",
            auction["inputs/qualify.json"],
            "--net-cone",
            auction["cone.json"]
        );

        Assert.True(bonds.Exit == 0, bonds.Error);
        Assert.True(units.Exit == 0, units.Error);
    }

    [Fact]
    public void Json_in_single_quotation_marks_gives_the_same_auction() =>
        Assert.Equal(
            Scratch.Read(settings: """zones=[{"name": "O'Neill, North", "minimum_mw": 0}]""").Sha256,
            Scratch.Read(settings: @"zones=[{'name': 'O\u0027Neill, North', 'minimum_mw': 0}]").Sha256
        );

    [Theory]
    [InlineData("zones=[{name:Dublin,minimum_mw:1200}]", "Single ones work in every shell")]
    [InlineData("zones=[{name:O'Neill,minimum_mw:1200}]", "straight quotation mark")]
    public void Json_that_lost_its_quotation_marks_is_refused(string setting, string advice) =>
        Assert.Contains(advice, Assert.Single(Scratch.Faults(settings: setting)));

    [Theory]
    [InlineData("--vary", "zero_crossing_multiple=1.1", "1.2")]
    [InlineData("--set", "zones=[{name: Northern", "Ireland}]")]
    public async Task A_value_that_was_split_is_refused_with_advice(string option, string first, string rest)
    {
        var run = await Run.Of("sweep", auction.Folder, option, first, rest);

        Assert.Equal(2, run.Exit);
        Assert.Contains($"If it belongs to {option}, put the whole KEY=VALUE in double", run.Error);
    }

    [Theory]
    [InlineData("\"")]
    [InlineData("\" --out results")]
    public async Task A_folder_that_swallowed_its_closing_quotation_mark_is_named(string rest)
    {
        Directory.CreateDirectory(auction["my auction"]);

        var run = await Run.Of("clear", auction["my auction"] + rest);

        Assert.Equal(2, run.Exit);
        Assert.Contains("Leave out the backslash", run.Error);
    }

    public void Dispose() => auction.Dispose();

    private static byte[] Redirected(string printed, int codePage)
    {
        var misread = CodePagesEncodingProvider
            .Instance.GetEncoding(codePage)!
            .GetString(Encoding.UTF8.GetBytes(printed));
        return [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(misread.Replace("\n", "\r\n"))];
    }
}

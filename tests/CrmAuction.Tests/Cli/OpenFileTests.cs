using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>Files that another program holds. Outside Windows, an exclusive lock stands for Excel's.</summary>
public sealed class OpenFileTests : IDisposable
{
    private const string IsOpen = "is open in Excel or another program. Close it";

    private readonly Scratch scratch = Scratch.WithAuction();

    [Theory]
    [InlineData("clear DIR", "awards.csv")]
    [InlineData("clear DIR", "results.xlsx")]
    [InlineData("report DIR", "report-public.html")]
    [InlineData("sweep DIR --vary net_cone_per_kw=80,90", "scenarios.csv")]
    [InlineData("simulate DIR --draws 2", "study.json")]
    [InlineData("years DIR --years 2 --draws 1", "study.json")]
    [InlineData("market-power DIR", "study.json")]
    [InlineData("parameters net-cone", "net-cone-results.json")]
    public async Task An_open_result_is_named_and_stays_until_it_is_closed(string command, string name)
    {
        string[] args =
        [
            .. command.Split(' ').Select(word => word == "DIR" ? scratch.Folder : word),
            "--out",
            scratch["out"],
        ];
        Directory.CreateDirectory(scratch["out"]);
        scratch.With($"out/{name}", "earlier");

        var refused = await WhileHolding($"out/{name}", args);

        Assert.Equal(2, refused.Exit);
        Assert.Contains($"{name} {IsOpen}", refused.Error);
        Assert.Equal("earlier", await File.ReadAllTextAsync(scratch[$"out/{name}"]));
        await Run.Done(args);
        Assert.NotEqual("earlier", await File.ReadAllTextAsync(scratch[$"out/{name}"]));
    }

    [Fact]
    public async Task The_open_rows_of_an_unfinished_study_are_named()
    {
        Directory.CreateDirectory(scratch["out"]);
        scratch.With("out/unfinished.csv", "");

        var run = await WhileHolding(
            "out/unfinished.csv",
            "simulate",
            scratch.Folder,
            "--draws",
            "2",
            "--out",
            scratch["out"]
        );

        Assert.Equal(2, run.Exit);
        Assert.Contains($"unfinished.csv {IsOpen}", run.Error);
    }

    [Fact]
    public async Task An_input_that_is_open_for_editing_is_read()
    {
        var usual = await Run.Done("clear", scratch.Folder, "--json");
        using var excel = File.Open(scratch["offers.csv"], FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Equal(usual, await Run.Of("clear", scratch.Folder, "--json"));
    }

    [Fact]
    public async Task An_input_that_no_one_else_may_read_is_named()
    {
        var run = await WhileHolding("offers.csv", "check", scratch.Folder);

        Assert.Equal(2, run.Exit);
        Assert.Contains($"offers.csv {IsOpen}", run.Error);
    }

    [Fact]
    public async Task An_old_copy_that_was_left_gets_a_warning()
    {
        Directory.CreateDirectory(scratch["out"]);
        scratch.With("out/.awards.csv.0123abcd.old", "").With("out/mine.old", "");

        var run = await Run.Done("clear", scratch.Folder, "--out", scratch["out"]);

        Assert.Contains("could not be deleted: .awards.csv.0123abcd.old. Delete", run.Error);
    }

    public void Dispose() => scratch.Dispose();

    private async Task<Run> WhileHolding(string name, params string[] args)
    {
        using var holder = File.Open(scratch[name], FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        return await Run.Of(args);
    }
}

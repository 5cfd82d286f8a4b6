using CrmAuction.Cli;
using CrmAuction.Cli.Commands;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;
using CrmAuction.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Cli;

public sealed class RacingCommandTests : IDisposable
{
    private const string SearchFailed =
        "warning: the search engine failed, so the other went on alone: search is broken";
    private static readonly Act[] AlwaysFail = [.. Enumerable.Repeat(Act.Fail, 100)];

    private readonly Scratch scratch = new();

    private string[] Export => ["clear", Repository.Example, "--engine", "mip", "--export-model", scratch["model.lp"]];

    private string[] Study => ["simulate", Repository.Example, "--draws", "3", "--out", scratch["study"]];

    [Fact]
    public void The_search_joins_a_clearing_whose_limit_is_under_a_second()
    {
        var search = new ScriptedEngine("search");

        OnTerminal(new ScriptedEngine("mip", Act.Stall), search, "clear", Repository.Example, "--time-limit", "0.9");

        Assert.Equal(1, search.Calls);
    }

    [Fact]
    public void The_mip_joins_an_export_whose_limit_is_under_a_second()
    {
        var mip = new ScriptedEngine("mip");

        OnTerminal(mip, new ScriptedEngine("search", Act.Stall), [.. Export, "--time-limit", "0.9"]);

        Assert.True(mip.Calls > 1, "The MIP ran only for the clearing itself.");
    }

    [Fact]
    public void An_export_shows_its_progress()
    {
        var run = OnTerminal(new ScriptedEngine("mip"), new ScriptedEngine("search", Act.Stall), Export);

        Assert.Contains("search: proving welfare; gap €12.34", run.Error);
    }

    [Fact]
    public async Task An_export_warns_of_a_failed_engine_and_writes_the_same_model()
    {
        await Run.Done("clear", Repository.Example, "--export-model", scratch["usual.lp"]);

        var run = OnTerminal(new ScriptedEngine("mip"), new ScriptedEngine("search", AlwaysFail), Export);

        Assert.Equal(0, run.Exit);
        Assert.Contains(SearchFailed, run.Error);
        Assert.Equal(
            await File.ReadAllTextAsync(scratch["usual.lp"]),
            await File.ReadAllTextAsync(scratch["model.lp"])
        );
    }

    [Fact]
    public void A_study_warns_once_of_an_engine_that_fails_in_every_row_and_every_check()
    {
        var run = OnTerminal(new ScriptedEngine("mip"), new ScriptedEngine("search", AlwaysFail), Study);

        Assert.Equal(0, run.Exit);
        Assert.Single(run.Error.Split('\n'), line => line.Contains(SearchFailed, StringComparison.Ordinal));
        Assert.Contains("The search was slow or failed on 3 rows", run.Error);
    }

    [Fact]
    public void A_study_fails_if_both_engines_do()
    {
        var mip = new ScriptedEngine("mip", AlwaysFail);
        var search = new ScriptedEngine("search", AlwaysFail);

        var failure = Assert.ThrowsAny<Exception>(() => OnTerminal(mip, search, Study));

        Assert.Contains("mip is broken", failure.Message);
    }

    public void Dispose() => scratch.Dispose();

    private static Run OnTerminal(ClearingEngine mip, ClearingEngine search, params string[] args)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        using var services = new ServiceCollection()
            .AddSingleton(new Streams(new Printer(output), new Printer(error, isTerminal: true)))
            .AddSingleton(Serilog.Core.Logger.None)
            .AddSingleton<TimeProvider, HastyTimeProvider>()
            .AddSingleton(mip)
            .AddSingleton(search)
            .BuildServiceProvider();
        var parsed = CommandLineApp.Root(args[0]).Parse(args);
        var command = (AuctionCommand)parsed.CommandResult.Command;

        var exit = command.Run(new Invocation(parsed, services, CancellationToken.None));

        return new Run((int)exit, output.ToString(), error.ToString());
    }

    /// <summary>Its timers run twenty times as fast, so that a progress line shows within a head start.</summary>
    private sealed class HastyTimeProvider : TimeProvider
    {
        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(callback, state, dueTime / 20, period / 20);
    }
}

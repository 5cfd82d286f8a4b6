using System.CommandLine;
using CrmAuction.Studies.Running;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>How a study clears its many auctions.</summary>
internal sealed class SolverOptions
{
    private const int UsualChecks = 10;

    private readonly Option<long> threads = CommonOptions.Whole(
        "--threads",
        "How many auctions to clear at once. No result depends on it.",
        Environment.ProcessorCount,
        1,
        1_024
    );
    private readonly Option<long> checks = CommonOptions.Whole(
        "--verify",
        "How many of the auctions to prove on both engines. --check is its older name.",
        UsualChecks,
        0,
        1_000_000
    );
    private readonly Option<TimeSpan?> timeLimit = CommonOptions.Seconds(
        $"The most that one auction may take, and as long again to verify it. "
            + $"The default is {StudySolver.UsualLimit.TotalSeconds}."
    );

    public SolverOptions()
    {
        checks.Aliases.Add("--check");

        // It may stand alone, as it does for clear.
        var parseNumber = checks.CustomParser!;
        checks.Arity = ArgumentArity.ZeroOrOne;
        checks.CustomParser = given => given.Tokens.Count == 0 ? UsualChecks : parseNumber(given);
    }

    public Option[] All => [threads, checks, timeLimit];

    public int Threads(Invocation call) => (int)call.Get(threads);

    public int Checks(Invocation call) => (int)call.Get(checks);

    public StudySolver Solver(Invocation call) =>
        new(
            call.QuietEngine(Engines.Search),
            call.QuietEngine(Engines.Mip),
            call.Get(timeLimit) ?? StudySolver.UsualLimit,
            new EngineFailures(call).Report
        );
}

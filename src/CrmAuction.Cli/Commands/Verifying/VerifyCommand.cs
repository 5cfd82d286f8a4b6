using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Cli.Commands;

internal sealed class VerifyCommand : AuctionCommand
{
    private readonly Argument<string> results = new("RESULTS.json") { Description = "The results to check." };
    private readonly Option<string?> engineName = Engines.Option(
        "The engine that proves them. "
            + "By default it is the one that did not clear, going by run.json beside the results, or else search."
    );

    public VerifyCommand()
        : base(
            "verify",
            "Check results against their auction, and prove them on the other engine.",
            "verify my-auction results/results.json",
            "verify my-auction results/results.json --set format=combinatorial --json"
        )
    {
        Add(Common.Folder);
        Add(results);
        AddAll(engineName, Common.Set, Common.FitOffers, Common.TimeLimit, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var auction = Common.ReadAuction(call);
        using var stated = StatedResults.Open(call.Get(results));
        var clearedBy = StatedResults.ClearedBy(call.Get(results), stated.RootElement);
        var prover = call.Get(engineName) ?? Engines.Other(clearedBy);
        if (prover == clearedBy)
        {
            call.Error.Line(
                $"warning: run.json says that the {prover} engine also cleared these results, "
                    + "so this proof is not independent."
            );
        }

        var verification = Verification.Of(
            auction,
            stated.RootElement,
            call.Engine(prover),
            call.Get(Common.TimeLimit),
            new SolveContext(call.Stop)
        );
        if (call.Get(Common.Json))
        {
            call.Output.Json(ToJson(verification, clearedBy));
        }
        else
        {
            call.Output.Verification(verification);
        }

        if (verification.Checks[0].Status == CheckStatus.Failed)
        {
            call.Error.Line(
                "If these results were cleared with --set or --fit-offers, give verify the same options. "
                    + "run.json lists them."
            );
        }

        return verification.Status switch
        {
            CheckStatus.Passed => ExitCode.Done,
            CheckStatus.Failed => ExitCode.VerificationFailed,
            _ => ExitCode.NotProven,
        };
    }

    private static JsonObject ToJson(Verification verification, string? clearedBy) =>
        new()
        {
            ["status"] = verification.Status.Word(),
            ["cleared_by"] = clearedBy,
            ["proved_by"] = verification.Engine,
            ["checks"] = verification.Checks.ToJson(ToJson),
        };

    private static JsonObject ToJson(Check check) =>
        new()
        {
            ["name"] = check.Name,
            ["status"] = check.Status.Word(),
            ["claim"] = check.Claim,
            ["differences"] = check.Differences.ToJson(text => text),
        };
}

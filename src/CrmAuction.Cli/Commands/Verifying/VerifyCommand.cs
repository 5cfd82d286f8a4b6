using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Web.Evidence.Checking;
using CrmAuction.Web.Storage;

namespace CrmAuction.Cli.Commands.Verifying;

internal sealed class VerifyCommand : AuctionCommand
{
    private const string Alone = "The folder has no audit log, so the auction was checked alone.";

    private static readonly Check NothingProved = Check.Of("optimality", "there are results to prove", found: null);

    private readonly Argument<string> results = new("RESULTS.json") { Description = "The results to check." };
    private readonly Option<string?> engineName = Engines.Option(
        "The engine that proves them. "
            + "By default it is the one that did not clear, going by run.json beside the results, or else search."
    );
    private readonly Option<string?> key = CheckOutput.KeyOption();
    private readonly Option<string[]> logHeads = new("--log-head")
    {
        Description =
            "A hash that a download's log must hold: one that you noted, or the published one. May be repeated.",
        HelpName = "HASH",
        CustomParser = given => CheckOutput.ParseHashes(given, "--log-head"),
    };

    private readonly Option<string?> published = new("--public")
    {
        Description = "The signed results that the service published. They must be the download's.",
        HelpName = "FILE",
    };

    public VerifyCommand()
        : base(
            "verify",
            "Check results against their auction, and prove them on the other engine. "
                + "In a download from the service, also check the whole chain of evidence.",
            "verify my-auction results/results.json",
            "verify my-auction results/results.json --set format=combinatorial --json"
        )
    {
        Add(Common.Folder);
        Add(results);
        AddAll(engineName, key, logHeads, published, Common.Set, Common.FitOffers, Common.TimeLimit, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var chain = CheckChain(call);
        var proof = TryProve(call, chain);
        List<Check> checks = [.. proof?.Verification.Checks ?? [NothingProved], .. chain?.Checks ?? []];
        var notes = chain?.Notes ?? [Alone];
        if (call.Get(Common.Json))
        {
            call.Output.Json(
                new JsonObject
                {
                    ["status"] = Check.StatusOf(checks).Word(),
                    ["cleared_by"] = proof?.ClearedBy,
                    ["proved_by"] = proof?.Verification.Engine,
                    ["checks"] = CheckOutput.ToJson(checks),
                    ["scope"] = chain is null ? "auction" : "download",
                    ["key_sha256"] = chain?.KeySha256,
                    ["log_head"] = chain?.Head?.Hash,
                    ["notes"] = notes.ToJson(note => note),
                    ["settings"] = Common.Settings(call).ToJson(setting => setting),
                }
            );
        }
        else
        {
            call.Output.Changes(Common.Settings(call));
            call.Output.Checks(checks, notes);
        }

        if (chain is null && checks[0].Status == CheckStatus.Failed)
        {
            call.Error.Line(
                "If these results were cleared with --set or --fit-offers, give verify the same options. "
                    + "run.json lists them."
            );
        }

        if (Check.StatusOf(checks) == CheckStatus.Failed && StatedResults.MayBeGarbled(call.Get(results)))
        {
            call.Error.Line(
                "The results are in UTF-16, as Windows PowerShell's > writes them, which can garble accents and "
                    + "currency signs. If only those differ, verify the file as it was first written or downloaded."
            );
        }

        return CheckOutput.ExitCodeOf(checks);
    }

    /// <returns>Null if the folder is no download, and nothing says that it must be one.</returns>
    private DownloadVerdict? CheckChain(Invocation call)
    {
        var folder = call.Get(Common.Folder);
        var anchors = new Anchors(call.Get(key), call.Get(logHeads) ?? [], CheckOutput.Read(call.Get(published)));
        var download = new Download(folder);
        if (download.HasLog || (anchors.AreGiven && Directory.Exists(folder)))
        {
            return new DownloadCheck(folder, anchors).Run(call.Get(results));
        }

        if (download.HasOtherEvidence)
        {
            call.Error.Line(
                $"warning: this looks like a download from the service, but its {AuditLog.FileName} is missing."
            );
        }

        return null;
    }

    /// <returns>
    /// Null if the download has no result yet; or if its files cannot be read, and the chain has said why.
    /// </returns>
    private Proof? TryProve(Invocation call, DownloadVerdict? chain)
    {
        if (chain is { HasResult: false } && !File.Exists(call.Get(results)))
        {
            return null;
        }

        try
        {
            return Prove(call, isDownload: chain is not null);
        }
        catch (InvalidInputException unreadable)
            when (chain is not null && Check.StatusOf(chain.Checks) == CheckStatus.Failed)
        {
            call.Error.Line($"warning: the results could not be proved: {unreadable.Faults[0]}");
            return null;
        }
    }

    private Proof Prove(Invocation call, bool isDownload)
    {
        var auction = Common.ReadAuction(call, isFrozen: isDownload);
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
        return new Proof(verification, clearedBy);
    }

    private sealed record Proof(Verification Verification, string? ClearedBy);
}

using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Results;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Cli.Commands;

internal sealed class ClearCommand : AuctionCommand
{
    private readonly Option<string?> output = CommonOptions.Out("the results as JSON, CSV, a workbook and reports");
    private readonly Option<string?> engineName = Engines.Option(Engines.ForClearing);
    private readonly Option<bool> verify = new("--verify")
    {
        Description = "Check the result, and prove it again on the other engine, before writing it.",
    };
    private readonly Option<bool> zoneCosts = new("--zone-costs")
    {
        Description = "Report what each zone's minimum cost in welfare and in payments.",
    };
    private readonly ModelFileOption model = new();

    public ClearCommand()
        : base(
            "clear",
            "Clear an auction: the price, the winners, and what each is paid.",
            "clear my-auction",
            "clear my-auction --out results --verify --time-limit 60",
            "clear my-auction --set format=combinatorial --set zones.Dublin.minimum_mw=1200 --json",
            "clear my-auction --set net_cone_per_kw=70 --fit-offers",
            "clear my-auction --engine search --zone-costs --export-model auction.lp"
        )
    {
        Add(Common.Folder);
        AddAll(
            output,
            engineName,
            Common.Set,
            Common.FitOffers,
            Common.TimeLimit,
            verify,
            zoneCosts,
            model,
            Common.Json
        );
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(output);
        var timeLimit = call.Get(Common.TimeLimit);
        var timer = new RunTimer(call.Service<TimeProvider>());
        OutputFolder.Check(path ?? ".");
        model.Check(call);

        var auction = timer.Time("read", () => Common.ReadAuction(call));
        var engine = call.EngineOrRace(call.Get(engineName), first: Engines.Mip);
        var result = timer.Time("clear", () => engine.Clear(auction, timeLimit, call.Stop));
        call.Log.Information(
            "The {Engine} engine ended {Status} after {Seconds} s",
            result.Winners.Engine,
            result.Status.Word(),
            timer.Seconds["clear"]
        );

        IReadOnlyList<ZoneCost>? costs = null;
        if (call.Get(zoneCosts))
        {
            costs = timer.Time("zone_costs", () => ZoneCost.Of(result, engine, timeLimit, call.Stop));
        }

        Verification? verification = null;
        if (call.Get(verify) && result.Status == ClearingStatus.Optimal)
        {
            verification = timer.Time("verify", () => VerifyOnOtherEngine(call, result, timeLimit));
        }

        var keep = !call.Stop.IsCancellationRequested && verification?.Status != CheckStatus.Failed;
        if (keep)
        {
            model.Write(call, result, timeLimit);
        }

        if (keep && path is not null)
        {
            var settings = Common.Settings(call);
            var run = RunRecord.Of(result, verification, timer, timeLimit, settings);
            OutputFile[] reports =
            [
                OutputFile.Report(() => AuctionReport.Full(result, costs, settings)),
                OutputFile.Report(() => AuctionReport.Public(result, settings), "report-public.html"),
            ];
            OutputFolder.Write(path, [.. reports, .. ResultFiles.Of(result, run, costs)], call.Stop);
        }

        Print(call, result, costs, verification, keep ? path : null);
        var costsProven = costs is null || costs.All(cost => cost.Proven);
        return Finish(call, result.Status == ClearingStatus.Optimal && costsProven, verification);
    }

    private static Verification VerifyOnOtherEngine(Invocation call, ClearingResult result, TimeSpan? timeLimit)
    {
        var prover = call.Engine(Engines.Other(result.Winners.Engine));
        return Verification.Of(result, prover, timeLimit, new SolveContext(call.Stop));
    }

    private static ExitCode Finish(Invocation call, bool proven, Verification? verification)
    {
        if (verification?.Status == CheckStatus.Failed)
        {
            call.Error.Line("The two engines disagree, so no file was written. Do not use this result.");
            return ExitCode.VerificationFailed;
        }

        if (proven && verification?.Status != CheckStatus.NotProven && !call.Stop.IsCancellationRequested)
        {
            return ExitCode.Done;
        }

        return call.OutOfTime();
    }

    private void Print(
        Invocation call,
        ClearingResult result,
        IReadOnlyList<ZoneCost>? costs,
        Verification? verification,
        string? savedIn
    )
    {
        if (call.Get(Common.Json))
        {
            call.Output.Json(stream => ResultFiles.WriteJson(result, stream, costs, Common.Settings(call)));
            call.Error.Verification(verification);
            return;
        }

        ClearingSummary.Print(result, costs, call.Output);
        if (Common.Settings(call) is { Length: > 0 } settings)
        {
            call.Output.Line();
            call.Output.Changes(settings);
        }

        if (verification is not null)
        {
            call.Output.Line();
            call.Output.Verification(verification);
        }

        if (savedIn is not null || call.Get(output) is null)
        {
            call.Output.Line();
            call.Output.Saved(savedIn);
        }
    }
}

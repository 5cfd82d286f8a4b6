using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Results;

namespace CrmAuction.Cli.Commands;

internal sealed class ClearCommand : AuctionCommand
{
    private readonly Option<string?> output = CommonOptions.Out("results.json, run.json, awards.csv and zones.csv");

    public ClearCommand()
        : base(
            "clear",
            "Clear an auction: the price, the winners, and what each is paid.",
            "clear my-auction",
            "clear my-auction --out results --time-limit 60",
            "clear my-auction --set format=combinatorial --set zones.Dublin.minimum_mw=1200 --json",
            "clear my-auction --set net_cone_per_kw=70 --fit-offers")
    {
        Add(Common.Folder);
        Add(output);
        Add(Common.Set);
        Add(Common.FitOffers);
        Add(Common.TimeLimit);
        Add(Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var (path, timeLimit, laps) = (call.Get(output), call.Get(Common.TimeLimit), new Laps(call.Service<TimeProvider>()));
        if (path is not null)
        {
            OutputFolder.Check(path);
        }

        var auction = laps.Time("read", () => Common.ReadAuction(call));
        var engine = call.Service<ClearingEngine>();
        var result = laps.Time("clear", () => engine.Clear(auction, timeLimit, call.Stop));
        call.Log.Information("The {Engine} engine ended {Status} after {Seconds} s", engine.Name, result.Status.Word(), laps.Seconds["clear"]);

        var interrupted = call.Stop.IsCancellationRequested;
        if (path is not null && !interrupted)
        {
            var run = new RunRecord(
                ResultsDocument.CurrentVersion, CommandLineApp.Version, engine.Name, result.Status.Word(), auction.Sha256, laps.Start, laps.Seconds,
                timeLimit?.TotalSeconds, call.Get(Common.Set) ?? [], [.. auction.Fitted.Select(FittedRow.Of)], [.. auction.Warnings.Select(FaultRow.Of)]);
            OutputFolder.Write(path, ResultFiles.Of(result, run), call.Stop);
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(stream => ResultFiles.WriteJson(result, stream));
        }
        else
        {
            ClearingSummary.Print(result, call.Output);
            call.Output.Line();
            call.Output.Line(path is null ? "Add --out FOLDER to save every step's award and reason." : interrupted ? "Nothing was saved." : $"Results are in {path}.");
        }

        if (result.Status == ClearingStatus.Optimal)
        {
            return ExitCode.Done;
        }

        call.Error.Line(interrupted
            ? "Interrupted: the result is not proven, and no file was written."
            : "The result was not proven in the time allowed. Run again with a longer --time-limit, or none.");
        return ExitCode.NotProven;
    }
}

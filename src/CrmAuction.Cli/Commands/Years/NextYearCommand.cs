using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Results;
using CrmAuction.Studies.Carrying;
using CrmAuction.Web.Evidence.Checking;

namespace CrmAuction.Cli.Commands.Years;

internal sealed class NextYearCommand : AuctionCommand
{
    private readonly Argument<string> results = new("RESULTS")
    {
        Description = "The auction's results.json. Give any --set and --fit-offers that it was cleared with.",
    };
    private readonly Option<string?> output = CommonOptions.Out("next year's auction, over no file,", required: true);
    private readonly Option<decimal?> growth = CarryingOptions.Growth(otherwise: 0);
    private readonly Option<string?> runningAwards = CarryingOptions.RunningAwards();

    public NextYearCommand()
        : base(
            "next-year",
            "Make next year's auction from this year's and its results, net of the awards that will still run.",
            "next-year my-auction results/results.json --out year-2",
            "next-year my-auction results/results.json --growth 0.02 --out year-2"
        )
    {
        Add(Common.Folder);
        Add(results);
        AddAll(output, growth, runningAwards, Common.Set, Common.FitOffers, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var folder = call.Get(Common.Folder);
        var findings = new Findings { IsFrozen = new Download(folder).HasLog };
        var files = AuctionFiles.In(folder, findings);
        var record = RunningAwardsFile.Find(folder, call.Get(runningAwards), findings);
        var (auction, _, document) = files.Read(Common.Settings(call), call.Get(Common.FitOffers), findings);
        var year = new AuctionYear(auction, RunningAwardsFile.Read(record, auction, findings));
        var result = OwnResults.Read(call.Get(results), auction);
        call.Error.Warnings(findings.Warnings);

        var next = CarryForward.From(year, result.Awards, call.Get(growth).GetValueOrDefault());

        var provenance = WithOtherFiles(Provenance.Of(auction, files, Common.Settings(call)), record, call);
        var madeFrom = provenance.AddTo(
            new JsonObject { ["growth"] = call.Get(growth), ["fit_offers"] = call.Get(Common.FitOffers) }
        );
        var written = YearFolder.Files(next, madeFrom, Derivation.CaveatsIn(document, findings));
        var path = call.Get(output)!;
        OutputFolder.WriteNew(path, written, call.Stop);
        if (call.Get(Common.Json))
        {
            call.Output.Json(NextYearOutput.AsJson(next, path, written, madeFrom));
        }
        else
        {
            NextYearOutput.Print(year, next, call.Output);
            call.Output.Inputs(provenance);
            call.Output.Wrote(path, written, json: false, next: $"crm-auction check {Printer.AsArgument(path)}");
        }

        return ExitCode.Done;
    }

    private Provenance WithOtherFiles(Provenance ofAuction, InputFile? record, Invocation call)
    {
        UsedFile[] running = record is null ? [] : [UsedFile.Of(RunningAwardsFile.Role, record)];
        return ofAuction with { Files = [.. ofAuction.Files, .. running, UsedFile.At("results", call.Get(results))] };
    }
}

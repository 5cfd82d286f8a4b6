using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Running;

namespace CrmAuction.Cli.Commands.Studies;

internal sealed class WhatToOfferCommand : AuctionCommand
{
    private readonly Option<string> costs = new("--costs")
    {
        Description = "One participant's table of unit and cost_per_kw.",
        HelpName = "FILE",
        Required = true,
    };
    private readonly Option<string[]> units = new("--unit")
    {
        Description = "Vary the offer of only this unit. May be repeated.",
        HelpName = "UNIT",
    };
    private readonly Option<decimal?> priceStep = CommonOptions.Number(
        "--price-step",
        "Between the prices that are tried. By default a round one, for about 25 up to each unit's cap.",
        0.01m,
        Limits.Price.PerKilowatt,
        "PER_KW"
    );
    private readonly Option<string?> output = CommonOptions.Out("the tables as CSV, study.json and report.html");
    private readonly Option<bool> restart = StudyCommand.RestartOption();
    private readonly Option<Shard?> shard = ShardOption.Create();
    private readonly DrawOptions drawing;
    private readonly ScarcityOptions scarcity = new();
    private readonly SolverOptions solving = new();

    public WhatToOfferCommand()
        : base(
            "what-to-offer",
            "Show one participant's floor, chance of an award and profit against each unit's offer price.",
            "what-to-offer my-auction --costs my-auction/costs.csv --out offering"
        )
    {
        drawing = new DrawOptions(Common.Seed);
        Add(Common.Folder);
        AddAll([costs, units, priceStep, Common.Set, output, .. drawing.All, .. scarcity.All]);
        AddAll([.. solving.All, shard, restart, Common.Json]);
    }

    public override ExitCode Run(Invocation call)
    {
        var folder = call.Get(output);
        ShardOption.RequireFolder(call.Get(shard), folder);
        var study = Read(call);
        try
        {
            return RunWithProgress(study, folder, call) is { } result
                ? BiddingOutput.Print(call, result, study.Provenance, call.Get(Common.Json), folder)
                : StudyOutput.ShardDone(call, Common, call.Get(shard)!, folder!);
        }
        catch (OperationCanceledException) when (folder is not null)
        {
            return StudyOutput.Interrupted(call, folder);
        }
    }

    private BiddingStudy Read(Invocation call)
    {
        var findings = new Findings();
        var path = call.Get(costs)!;
        var request = new BiddingRequest(
            AuctionFiles.In(call.Get(Common.Folder), findings),
            Common.Settings(call),
            InputFile.Read(path, findings, Path.GetFileName(path)) ?? throw findings.Refusal(),
            new BiddingQuestion(call.Get(units) ?? [], call.Get(priceStep), drawing.Read(call), scarcity.Read(call)),
            solving.Checks(call)
        );

        var study = request.Read(findings);
        call.Error.Warnings(findings.Warnings);
        if (study.Plan.Auction.Fitted.Count > 0)
        {
            call.Error.Fitted(study.Plan.Auction.Fitted);
        }

        return study;
    }

    private BiddingResult? RunWithProgress(BiddingStudy study, string? folder, Invocation call)
    {
        using var progress = new ProgressLine(call.Error, call.Service<TimeProvider>());
        var options = new RunOptions(
            solving.Solver(call),
            solving.Threads(call),
            call.Get(shard),
            call.Get(restart),
            progress.Show
        );
        return folder is null
            ? BiddingRun.InMemory(study, options, call.Stop)
            : BiddingRun.Into(folder, study, options, call.Stop);
    }
}

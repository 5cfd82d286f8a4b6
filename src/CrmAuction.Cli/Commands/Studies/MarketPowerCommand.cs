using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Reporting;

namespace CrmAuction.Cli.Commands.Studies;

internal sealed class MarketPowerCommand : AuctionCommand
{
    private readonly Option<string?> output = CommonOptions.Out("the tables as CSV, study.json and report.html");
    private readonly Option<string?> costs = new("--costs")
    {
        Description =
            "A table of unit and cost_per_kw or cost_per_mw: going-forward costs a year, in each unit's currency. "
            + "The offer of a unit without one stands for its cost.",
        HelpName = "FILE",
    };
    private readonly Option<long> mixes = CommonOptions.Whole(
        "--mixes",
        "How many mixes of withdrawals and prices to try for one firm in one area. If it has no more, all are tried.",
        MixSearch.UsualLimit,
        1,
        1_000_000
    );
    private readonly SolverOptions solving = new();

    public MarketPowerCommand()
        : base(
            "market-power",
            "Find who can move the price, by withholding or by asking more, and measure concentration.",
            "market-power my-auction --out power"
        )
    {
        Add(Common.Folder);
        AddAll([output, costs, mixes, Common.Set, .. solving.All, Common.Json]);
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(output);
        OutputFolder.Check(path ?? ".");
        var (givenCosts, provenance) = ReadCosts(Common.ReadWithProvenance(call, alwaysFit: true), call);
        var power = Measure(provenance.Auction, givenCosts, call);
        if (path is not null)
        {
            OutputFolder.Write(path, FilesOf(power, provenance), call.Stop);
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(MarketPowerTables.Json(power, provenance).Write);
        }
        else
        {
            MarketPowerOutput.Print(power, call.Output);
            call.Output.Inputs(provenance);
            call.Output.Saved(path);
        }

        return StudyOutput.ExitFor(call, [.. power.Statuses.Distinct()]);
    }

    private static OutputFile[] FilesOf(MarketPower power, Provenance provenance) =>
        [
            .. MarketPowerTables.Of(power).Select(table => table.AsCsv),
            provenance.Table.AsCsv,
            OutputFile.Report(() => MarketPowerReport.Of(power, provenance)),
            new("study.json", MarketPowerTables.Json(power, provenance).Write),
        ];

    private MarketPower Measure(Auction auction, Dictionary<string, Price> givenCosts, Invocation call)
    {
        using var progress = new ProgressLine(call.Error, call.Service<TimeProvider>());
        var options = new PowerOptions(solving.Solver(call), solving.Threads(call), solving.Checks(call))
        {
            Costs = givenCosts,
            MixLimit = (int)call.Get(mixes),
            Progress = (done, all) => progress.Show(done, 0, all),
        };
        return MarketPower.Of(auction, options, call.Stop);
    }

    /// <returns>The costs, and the provenance with their file in it.</returns>
    private (Dictionary<string, Price> Costs, Provenance Provenance) ReadCosts(Provenance provenance, Invocation call)
    {
        if (call.Get(costs) is not { } path)
        {
            return ([], provenance);
        }

        var findings = new Findings();
        var file = InputFile.Read(path, findings) ?? throw findings.Refusal();
        var given = CostsTable.Read(file, provenance.Auction, findings);
        call.Error.Warnings(findings.Warnings);

        var used = UsedFile.Of("costs", file with { Name = Path.GetFileName(path) });
        return (given, provenance with { Files = [.. provenance.Files, used] });
    }
}

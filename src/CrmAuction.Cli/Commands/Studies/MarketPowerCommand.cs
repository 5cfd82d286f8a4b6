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
    private readonly SolverOptions solving = new();

    public MarketPowerCommand()
        : base(
            "market-power",
            "Measure concentration and pivotal suppliers, and what each could do to the price.",
            "market-power my-auction --out power"
        )
    {
        Add(Common.Folder);
        AddAll([output, Common.Set, .. solving.All, Common.Json]);
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(output);
        OutputFolder.Check(path ?? ".");
        var provenance = Common.ReadWithProvenance(call, alwaysFit: true);
        var power = Measure(provenance.Auction, call);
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
            Print(power, call.Output);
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

    private static void Print(MarketPower power, Printer printer)
    {
        printer.Table(
            ["Area", ">Needed MW", ">Offered MW", ">HHI", ">Least RSI", ">Fail 3-pivotal", "Pivotal suppliers"],
            power.Areas.Select(AreaCells)
        );
        printer.Line();

        var result = power.AsOffered.Result;
        var cost = result.AnnualCost.ToString(Currency.Eur);
        printer.Line($"If one participant offered everything at its caps, against {result.Price} and {cost} a year:");
        printer.FirstRows(
            ["Participant", ">Price change", ">Cost change", ">Its revenue change", "Status"],
            power.Effects,
            EffectCells
        );
        printer.Line();
        printer.Line(power.StatusLine);
    }

    private static string[] AreaCells(Area area)
    {
        var leastResidualSupply = area.Suppliers.Min(supplier => supplier.ResidualSupply);
        var failing = area.Suppliers.Count(supplier => supplier.FailsThreePivotal);
        var pivotal = area.Suppliers.Where(supplier => supplier.Pivotal).Select(supplier => supplier.Name);
        return
        [
            area.Name,
            $"{area.Needed.Megawatts:N0}",
            $"{area.Offered.Megawatts:N0}",
            $"{area.Hhi:N0}",
            $"{leastResidualSupply:N3}",
            $"{failing} of {area.Suppliers.Count}",
            Names.Shorten(string.Join(", ", pivotal)),
        ];
    }

    private static string[] EffectCells(EffectAtCaps effect) =>
        [
            effect.Participant,
            effect.PriceChange.ToString(Currency.Eur),
            effect.CostChange.ToString(Currency.Eur),
            effect.OwnRevenueChange.ToString(Currency.Eur),
            effect.Status.Word(),
        ];

    private MarketPower Measure(Auction auction, Invocation call)
    {
        using var progress = new ProgressLine(call.Error, call.Service<TimeProvider>());
        return MarketPower.Of(
            auction,
            solving.Solver(call),
            solving.Threads(call),
            solving.Checks(call),
            (done, all) => progress.Show(done, 0, all),
            call.Stop
        );
    }
}

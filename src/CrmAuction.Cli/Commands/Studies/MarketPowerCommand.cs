using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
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
        var auction = Common.ReadAuction(call, alwaysFit: true);
        MarketPower power;
        using (var progress = new ProgressLine(call.Error, call.Service<TimeProvider>()))
        {
            power = MarketPower.Of(
                auction,
                solving.Solver(call),
                solving.Threads(call),
                solving.Checks(call),
                (done, all) => progress.Show(done, 0, all),
                call.Stop
            );
        }

        if (path is not null)
        {
            OutputFolder.Write(
                path,
                [
                    .. power.Tables.Select(table => table.AsCsv),
                    OutputFile.Report(() => MarketPowerReport.Of(power)),
                    new("study.json", power.Json.Write),
                ],
                call.Stop
            );
        }

        if (call.Get(Common.Json))
        {
            call.Output.Json(power.Json.Write);
        }
        else
        {
            Print(power, call.Output);
            call.Output.Saved(path);
        }

        return StudyOutput.ExitFor(call, [.. power.Statuses.Distinct()]);
    }

    private static void Print(MarketPower power, Printer printer)
    {
        printer.Table(
            ["Area", ">Needed MW", ">Offered MW", ">HHI", ">Least RSI", ">Fail 3-pivotal", "Pivotal suppliers"],
            power.Areas.Select(area =>
                new[]
                {
                    area.Name,
                    $"{area.Needed.Megawatts:N0}",
                    $"{area.Offered.Megawatts:N0}",
                    $"{area.Hhi:N0}",
                    $"{area.Suppliers.Min(supplier => supplier.ResidualSupply):N3}",
                    $"{area.Suppliers.Count(supplier => supplier.FailsThreePivotal)} of {area.Suppliers.Count}",
                    Names.Shorten(
                        string.Join(
                            ", ",
                            area.Suppliers.Where(supplier => supplier.Pivotal).Select(supplier => supplier.Name)
                        )
                    ),
                }
            )
        );
        printer.Line();
        printer.Line(
            $"If one participant offered everything at its caps, against {power.AsOffered.Result.Price} and {power.AsOffered.Result.AnnualCost.ToString(Currency.Eur)} a year:"
        );
        printer.FirstRows(
            ["Participant", ">Price change", ">Cost change", ">Its revenue change", "Status"],
            [
                .. power.Effects.Select(effect =>
                    new[]
                    {
                        effect.Participant,
                        effect.PriceChange.ToString(Currency.Eur),
                        effect.CostChange.ToString(Currency.Eur),
                        effect.OwnRevenueChange.ToString(Currency.Eur),
                        effect.Status.Word(),
                    }
                ),
            ]
        );
        printer.Line();
        printer.Line(power.Account);
    }
}

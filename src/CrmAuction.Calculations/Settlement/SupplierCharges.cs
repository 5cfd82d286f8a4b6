using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The flat charge that recovers the fees from suppliers (SEM-17-022 4.5).</summary>
internal static class SupplierCharges
{
    private const int RateDecimals = 4;

    private static readonly (string Hours, Func<DateTime, bool> Applies)[] Bases =
    [
        ("17:00 to 21:00, October to March", TradingCalendar.IsWinterPeak),
        ("17:00 to 21:00, all year", TradingCalendar.IsEvening),
        ("07:00 to 23:00, all year", TradingCalendar.IsDaytime),
    ];

    public static Worksheet Calculate(Inputs inputs)
    {
        var chosen = inputs.Whole("option", 1, Bases.Length, Bases.Length) - 1;
        var named = inputs.List("suppliers", supplier =>
            (Name: supplier.Name(), File: supplier.File("demand", required: true))
        );
        var run = new SettlementRun(inputs, needsDemand: true);
        var (sheet, periods) = (new Worksheet("Supplier charges"), run.Periods!);
        sheet.Notes.AddRange(run.Notes);
        var suppliers = named.ConvertAll(each =>
            (
                each.Name,
                Demand: SeriesReader
                    .Read(each.File!, SeriesKind.Power("demand"), run.Options, inputs.Findings)
                    .Over(periods)
            )
        );
        decimal[] rest = [.. run.Demand.Select((mw, index) => mw - suppliers.Sum(supplier => supplier.Demand[index]))];
        if (Array.FindIndex(rest, mw => mw < 0) is >= 0 and var over)
        {
            throw new InvalidInputException(
                new Place("suppliers"),
                $"at {IrishTime.Show(periods[over])} their demand is more than the market's {run.Demand[over]:#,0.###} MW."
            );
        }

        suppliers.Add((named.Count == 0 ? "All suppliers" : "All others", rest));
        var fees = sheet.Add($"Fees from {periods}", run.Months.Total(run.Awards.FeesInEuro).Amount, "€", "fees_eur");
        var rates = Array.ConvertAll(Bases, basis =>
            Energy(run.Demand, basis.Applies) is > 0 and var mwh
                ? Worksheet.Round(fees / mwh, RateDecimals)
                : default(decimal?)
        );
        if (rates[chosen] is null)
        {
            throw new InvalidInputException(
                new Place("demand"),
                $"the charge of Option {chosen + 1} has nothing to spread over: there is no demand from {Bases[chosen].Hours}."
            );
        }

        sheet.Add(
            $"Demand from {Bases[chosen].Hours}",
            Energy(run.Demand, Bases[chosen].Applies),
            "MWh",
            "charged_mwh",
            3
        );
        sheet.Add(
            $"Charge under Option {chosen + 1}",
            rates[chosen].GetValueOrDefault(),
            "€/MWh",
            "charge_per_mwh",
            RateDecimals
        );
        sheet.Add(
            "Rounding residue",
            fees
                - sheet.Add(
                    "Charged to suppliers",
                    suppliers.Sum(each => Charge(each.Demand, chosen)).GetValueOrDefault(),
                    "€",
                    "charged_eur"
                ),
            "€",
            "residue_eur"
        );
        if (run.Payments is not null)
        {
            sheet.Add(
                "Difference payments received",
                run.InEuro(payment => payment.Covered)
                    .Concat(run.InEuro(payment => payment.Uncovered))
                    .Total(sum => sum)
                    .Amount,
                "€",
                "difference_payments_eur"
            );
            var hole = sheet.Add(
                "Hole in the hedge that stop-loss leaves",
                run.InEuro(payment => payment.Waived).Total(sum => sum).Amount,
                "€",
                "hole_eur"
            );
            sheet.Add(
                "  over the demand charged",
                hole / Energy(run.Demand, Bases[chosen].Applies),
                "€/MWh",
                "hole_per_mwh",
                RateDecimals
            );
        }

        int[] options = [0, 1, 2];
        sheet.Notes.AddRange(
            options
                .Where(option => rates[option] is null)
                .Select(option =>
                    $"Option {option + 1} has no charge, as there is no demand from {Bases[option].Hours}."
                )
        );
        sheet.AddTable(
            "The three options",
            OutputTable.Of(
                "options",
                options,
                ("option", option => $"{option + 1}"),
                ("hours", option => Bases[option].Hours),
                ("mwh", option => Worksheet.Round(Energy(run.Demand, Bases[option].Applies), 3)),
                ("charge_per_mwh", option => rates[option])
            )
        );
        sheet.AddTable(
            "What each supplier would pay",
            OutputTable.Of(
                "charges",
                suppliers,
                ("supplier", each => each.Name),
                ("option_1_eur", each => Charge(each.Demand, 0)),
                ("option_2_eur", each => Charge(each.Demand, 1)),
                ("option_3_eur", each => Charge(each.Demand, 2))
            )
        );
        sheet.Charts.Add(
            Chart.Bars(
                "The charge under each option",
                "Charging base",
                "€ per MWh",
                options.Where(option => rates[option] is not null).ToList(),
                option => $"Option {option + 1}",
                ("Charge", option => rates[option] ?? 0)
            )
        );
        return sheet;

        decimal Energy(decimal[] demand, Func<DateTime, bool> applies) =>
            demand.Where((_, index) => applies(run.Clock[index])).Sum() * periods.Hours;

        decimal? Charge(decimal[] demand, int option) =>
            rates[option] is { } rate ? Cents.Nearest(rate * Energy(demand, Bases[option].Applies)).Amount : null;
    }
}

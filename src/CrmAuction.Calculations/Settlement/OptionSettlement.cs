using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What each Reliability Option earns and pays back (SEM-17-022 2.5, 5.2, 5.3, 8.2).</summary>
internal static class OptionSettlement
{
    public static Worksheet Calculate(Inputs inputs)
    {
        var run = new SettlementRun(inputs, needsDemand: false);
        var (sheet, awards) = (new Worksheet("Reliability Option settlement"), run.Awards);
        var months = Awarded.Months(awards.Start, awards.End).ToList();
        sheet.Notes.AddRange(run.Notes);
        sheet.Add(
            $"Fees over delivery, {awards.Start:yyyy-MM-dd} to {awards.End.AddDays(-1):yyyy-MM-dd}",
            months.Total(awards.FeesInEuro).Amount,
            "€",
            "delivery_fees_eur"
        );
        sheet.AddTable(
            "Fees by month",
            isLong: true,
            table: OutputTable.Of(
                "fees",
                awards.Holders.SelectMany(
                    unit => months.Where(month => unit.SizeAt(month.From) > Capacity.Zero),
                    (unit, month) => (unit, month)
                ),
                ("unit", each => each.unit.Unit),
                ("month", each => $"{each.month.From:yyyy-MM}"),
                ("currency", each => each.unit.Currency.Code()),
                ("fee", each => each.unit.Fee(each.month.From, each.month.To).Amount)
            )
        );
        if (run is { Payments: { } payments, Periods: { } periods })
        {
            AddMonths(sheet, run, periods);
            AddUnits(sheet, run, payments, periods);
        }
        else
        {
            sheet.Charts.Add(
                Chart.Bars(
                    "Fees by month",
                    "Month",
                    "€m",
                    months,
                    month => $"{month.From:yyyy-MM}",
                    ("Fees", month => awards.FeesInEuro(month).Amount / 1e6m)
                )
            );
            sheet.AddTable(
                "Each unit",
                OutputTable.Of(
                    "units",
                    awards.Holders,
                    ("unit", unit => unit.Unit),
                    ("currency", unit => unit.Currency.Code()),
                    ("annual_fee", unit => unit.AnnualFee.Amount),
                    ("fees", unit => unit.Fee(awards.Start, awards.End).Amount)
                )
            );
        }

        if (run.Periods is not null)
        {
            sheet.AddTable("Load-following factors", LoadFollowing(run));
        }

        return sheet;
    }

    private static void AddMonths(Worksheet sheet, SettlementRun run, Periods periods)
    {
        var (covered, uncovered, waived) = (
            run.InEuro(payment => payment.Covered),
            run.InEuro(payment => payment.Uncovered),
            run.InEuro(payment => payment.Waived)
        );
        var months = run
            .Months.Select(
                (month, at) =>
                    (
                        Name: $"{month.From:yyyy-MM}",
                        Strike: run.Strikes[TradingCalendar.Month(month.From)],
                        Fees: run.Awards.FeesInEuro(month),
                        Covered: covered[at],
                        Uncovered: uncovered[at],
                        Waived: waived[at]
                    )
            )
            .ToList();
        sheet.Add($"Half hours settled, {periods}", periods.Count, "", "periods", 0);
        sheet.Add("  with a price above the strike", run.Spikes.Count, "", "periods_above_strike", 0);
        var net =
            sheet.Add("Fees for that time", months.Total(month => month.Fees).Amount, "€", "fees_eur")
            - sheet.Add("Difference payments, covered", months.Total(month => month.Covered).Amount, "€", "covered_eur")
            - sheet.Add(
                "Difference payments, uncovered",
                months.Total(month => month.Uncovered).Amount,
                "€",
                "uncovered_eur"
            );
        sheet.Add("Net revenue", net, "€", "net_revenue_eur");
        sheet.Add(
            $"Waived by stop-loss, at {run.Limit.Year} fees a year and {run.Limit.Week} a week",
            months.Total(month => month.Waived).Amount,
            "€",
            "waived_eur"
        );
        sheet.Charts.Add(
            Chart.Bars(
                "Fees and difference payments",
                "Month",
                "€m",
                months,
                month => month.Name,
                ("Fees", month => month.Fees.Amount / 1e6m),
                ("Covered payments", month => month.Covered.Amount / 1e6m),
                ("Uncovered payments", month => month.Uncovered.Amount / 1e6m)
            )
        );
        sheet.AddTable(
            "Each month",
            OutputTable.Of(
                "months",
                months,
                ("month", month => month.Name),
                ("strike_per_mwh", month => Worksheet.Round(month.Strike)),
                ("fees_eur", month => month.Fees.Amount),
                ("covered_eur", month => month.Covered.Amount),
                ("uncovered_eur", month => month.Uncovered.Amount),
                ("waived_eur", month => month.Waived.Amount)
            )
        );
    }

    private static void AddUnits(
        Worksheet sheet,
        SettlementRun run,
        List<(Holding Unit, List<Payment> Payments)> payments,
        Periods periods
    )
    {
        var units = payments.ConvertAll(own =>
            (
                own.Unit,
                own.Payments,
                Fees: own.Unit.Fee(run.Months[0].From, run.Months[^1].To),
                Paid: own.Payments.Total(payment => payment.Paid)
            )
        );
        sheet.AddTable(
            "Each unit",
            OutputTable.Of(
                "units",
                units,
                ("unit", each => each.Unit.Unit),
                ("currency", each => each.Unit.Currency.Code()),
                ("mw", each => each.Unit.SizeAt(run.Clock[0]).Megawatts),
                ("fees", each => each.Fees.Amount),
                ("covered", each => each.Payments.Total(payment => payment.Covered).Amount),
                ("uncovered", each => each.Payments.Total(payment => payment.Uncovered).Amount),
                ("waived", each => each.Payments.Total(payment => payment.Waived).Amount),
                ("net_revenue", each => (each.Fees - each.Paid).Amount)
            )
        );
        sheet.AddTable(
            "Expected difference payments",
            isLong: true,
            table: OutputTable.Of(
                "expected_difference_payments",
                units,
                ("unit", each => each.Unit.Unit),
                ("currency", each => each.Unit.Currency.Code()),
                ("difference_payments", each => InAYear(each.Unit, each.Payments, run.Limit, periods.Years))
            )
        );
        if (periods.Years != 1)
        {
            sheet.Notes.Add(
                "The prices are not one year, so the expected difference payments that --out saves are scaled to a year, within stop-loss."
            );
        }

        sheet.AddTable(
            "Each half hour",
            isLong: true,
            table: OutputTable.Of(
                "half_hours",
                units.SelectMany(
                    own => own.Payments.Where(payment => payment.Paid + payment.Waived != Money.Zero),
                    (own, payment) => (own.Unit, Payment: payment, payment.Spike)
                ),
                ("unit", each => each.Unit.Unit),
                ("time", each => IrishTime.Show(periods[each.Spike.Index])),
                ("price_per_mwh", each => Worksheet.Round(each.Spike.Price)),
                ("strike_per_mwh", each => Worksheet.Round(each.Spike.Strike)),
                ("obligation_mw", each =>
                    Worksheet.Round(each.Unit.SizeAt(each.Spike.Clock).Megawatts * each.Spike.Share, 3)
                ),
                ("currency", each => each.Unit.Currency.Code()),
                ("covered", each => each.Payment.Covered.Amount),
                ("uncovered", each => each.Payment.Uncovered.Amount),
                ("waived", each => each.Payment.Waived.Amount)
            )
        );
    }

    private static decimal InAYear(Holding unit, List<Payment> payments, StopLoss limit, decimal years) =>
        Cents
            .Nearest(
                (payments.Total(payment => payment.Covered).Amount / years)
                    + Math.Min(
                        payments.Total(payment => payment.Uncovered).Amount / years,
                        unit.AnnualFee.Amount * limit.Year
                    )
            )
            .Amount;

    // Appendix E, A.2.48 to A.2.50: mean demand in each band over the Capacity Year's peak.
    private static OutputTable LoadFollowing(SettlementRun run)
    {
        var periods = run.Clock.Zip(run.Demand, (clock, mw) => (Clock: clock, Mw: mw)).ToList();
        var peaks = periods
            .GroupBy(each => TradingCalendar.CapacityYear(each.Clock))
            .ToDictionary(year => year.Key, year => year.Max(each => each.Mw));
        var months = periods
            .GroupBy(each => TradingCalendar.Month(each.Clock))
            .Select(month => (Month: month.Key, Bands: month.ToLookup(each => Band(each.Clock), each => each.Mw)));
        return OutputTable.Of(
            "load_following",
            months,
            ("month", each => $"{each.Month:yyyy-MM}"),
            ("peak", each => Factor(each.Month, each.Bands[0])),
            ("mid_merit", each => Factor(each.Month, each.Bands[1])),
            ("other", each => Factor(each.Month, each.Bands[2]))
        );

        int Band(DateTime clock) =>
            TradingCalendar.IsWinterPeak(clock) ? 0
            : TradingCalendar.IsDaytime(clock) && run.Calendar.IsBusinessDay(clock) ? 1
            : 2;

        decimal? Factor(DateTime month, IEnumerable<decimal> demand) =>
            peaks[TradingCalendar.CapacityYear(month)] is > 0 and var peak && demand.Any()
                ? Worksheet.Round(demand.Average() / peak, 4)
                : null;
    }
}

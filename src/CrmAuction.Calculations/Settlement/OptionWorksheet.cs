using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

internal static class OptionWorksheet
{
    public static Worksheet Of(SettlementInputs inputs, OptionResult result)
    {
        var sheet = new Worksheet("Reliability Option settlement");
        sheet.Notes.AddRange(SettlementNotes.Of(inputs));
        var delivery = inputs.Awards.Delivery;
        sheet.Add(
            $"Fees over delivery, {delivery.From:yyyy-MM-dd} to {delivery.LastDay:yyyy-MM-dd}",
            result.DeliveryFees.Amount,
            "€",
            "delivery_fees_eur"
        );
        sheet.AddTable("Fees by month", MonthlyFeeTable(result.UnitMonths), isLong: true);
        if (result.Market is { } settled && inputs is { Demand: { } demand, Market: { } market })
        {
            AddMarket(sheet, settled, demand.Periods, market.StopLoss);
        }
        else
        {
            sheet.Charts.Add(FeeChart(result.Months));
            sheet.AddTable("Each unit", UnitFeeTable(result.Units));
        }

        if (result.LoadFollowing is { } factors)
        {
            sheet.AddTable("Load-following factors", LoadFollowingTable(factors));
        }

        return sheet;
    }

    private static void AddMarket(Worksheet sheet, MarketResult settled, Periods periods, StopLossLimits limits)
    {
        var differences = settled.Differences;
        sheet.Add($"Half hours settled, {periods}", periods.Count, "", "periods", 0);
        sheet.Add("  with a price above the strike", settled.Spikes.Count, "", "periods_above_strike", 0);
        sheet.Add("Fees for that time", settled.Fees.Amount, "€", "fees_eur");
        sheet.Add("Difference payments, covered", differences.Covered.Amount, "€", "covered_eur");
        sheet.Add("Difference payments, uncovered", differences.Uncovered.Amount, "€", "uncovered_eur");
        sheet.Add("Net revenue", settled.NetRevenue.Amount, "€", "net_revenue_eur");
        sheet.Add(
            $"Waived by stop-loss, at {limits.Year} fees a year and {limits.Week} a week",
            differences.Waived.Amount,
            "€",
            "waived_eur"
        );
        sheet.Charts.Add(MonthChart(settled.Months));
        sheet.AddTable("Each month", MonthTable(settled.Months));
        sheet.AddTable("Each unit", UnitTable(settled.Units));
        sheet.AddTable("Expected difference payments", ExpectedTable(settled.Units), isLong: true);
        sheet.AddTable("Each half hour", HalfHourTable(settled.Units, periods), isLong: true);
        if (periods.Years != 1)
        {
            sheet.Notes.Add(
                "The prices are not one year, so the expected difference payments that --out saves "
                    + "are scaled to a year, within stop-loss."
            );
        }
    }

    private static OutputTable MonthlyFeeTable(IEnumerable<UnitFees> unitMonths) =>
        OutputTable.Of(
            "fees",
            unitMonths,
            ("unit", row => row.Holding.Name),
            ("month", row => $"{row.Time.Month:yyyy-MM}"),
            ("currency", row => row.Holding.Currency.Code()),
            ("fee", row => row.Fees.Amount)
        );

    private static OutputTable UnitFeeTable(IEnumerable<UnitFees> units) =>
        OutputTable.Of(
            "units",
            units,
            ("unit", unit => unit.Holding.Name),
            ("currency", unit => unit.Holding.Currency.Code()),
            ("annual_fee", unit => unit.Holding.AnnualFee.Amount),
            ("fees", unit => unit.Fees.Amount)
        );

    private static OutputTable MonthTable(IEnumerable<SettledMonth> months) =>
        OutputTable.Of(
            "months",
            months,
            ("month", row => $"{row.Month:yyyy-MM}"),
            ("strike_per_mwh", row => Rounding.Nearest(row.StrikePerMwh)),
            ("fees_eur", row => row.Fees.Amount),
            ("covered_eur", row => row.Differences.Covered.Amount),
            ("uncovered_eur", row => row.Differences.Uncovered.Amount),
            ("waived_eur", row => row.Differences.Waived.Amount)
        );

    private static OutputTable UnitTable(IEnumerable<SettledUnit> units) =>
        OutputTable.Of(
            "units",
            units,
            ("unit", unit => unit.Holding.Name),
            ("currency", unit => unit.Holding.Currency.Code()),
            ("mw", unit => unit.Size.Megawatts),
            ("fees", unit => unit.Fees.Amount),
            ("covered", unit => unit.Differences.Covered.Amount),
            ("uncovered", unit => unit.Differences.Uncovered.Amount),
            ("waived", unit => unit.Differences.Waived.Amount),
            ("net_revenue", unit => unit.NetRevenue.Amount)
        );

    private static OutputTable ExpectedTable(IEnumerable<SettledUnit> units) =>
        OutputTable.Of(
            "expected_difference_payments",
            units,
            ("unit", unit => unit.Holding.Name),
            ("currency", unit => unit.Holding.Currency.Code()),
            ("difference_payments", unit => unit.ExpectedInAYear.Amount)
        );

    private static OutputTable HalfHourTable(IEnumerable<SettledUnit> units, Periods periods)
    {
        var rows =
            from unit in units
            from payment in unit.Payments
            where payment.Amounts.Paid + payment.Amounts.Waived != Money.Zero
            select (unit.Holding, payment.Spike, payment.Amounts);
        return OutputTable.Of(
            "half_hours",
            rows,
            ("unit", row => row.Holding.Name),
            ("time", row => IrishTime.Show(periods[row.Spike.Index])),
            ("price_per_mwh", row => Rounding.Nearest(row.Spike.Price)),
            ("strike_per_mwh", row => Rounding.Nearest(row.Spike.Strike)),
            ("obligation_mw", row => Rounding.Nearest(row.Spike.ObligationMw(row.Holding), 3)),
            ("currency", row => row.Holding.Currency.Code()),
            ("covered", row => row.Amounts.Covered.Amount),
            ("uncovered", row => row.Amounts.Uncovered.Amount),
            ("waived", row => row.Amounts.Waived.Amount)
        );
    }

    private static OutputTable LoadFollowingTable(IEnumerable<LoadFollowingFactors> months) =>
        OutputTable.Of(
            "load_following",
            months,
            ("month", factors => $"{factors.Month:yyyy-MM}"),
            ("peak", factors => factors.Peak),
            ("mid_merit", factors => factors.MidMerit),
            ("other", factors => factors.Other)
        );

    private static ColumnChart<MonthlyFees> FeeChart(IReadOnlyList<MonthlyFees> months) =>
        ColumnChart.Of(
            "Fees by month",
            "Month",
            "€m",
            months,
            bar => $"{bar.Time.Month:yyyy-MM}",
            ("Fees", bar => bar.Fees.Amount / 1e6m)
        );

    private static ColumnChart<SettledMonth> MonthChart(IReadOnlyList<SettledMonth> months) =>
        ColumnChart.Of(
            "Fees and difference payments",
            "Month",
            "€m",
            months,
            bar => $"{bar.Month:yyyy-MM}",
            ("Fees", bar => bar.Fees.Amount / 1e6m),
            ("Covered payments", bar => bar.Differences.Covered.Amount / 1e6m),
            ("Uncovered payments", bar => bar.Differences.Uncovered.Amount / 1e6m)
        );
}

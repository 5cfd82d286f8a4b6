using System.Globalization;
using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

internal static class CapacityPaymentWorksheet
{
    private const int MaxChartLines = 8;

    public static Worksheet Of(CapacityPaymentInputs inputs, CapacityPaymentResult result)
    {
        var sheet = new Worksheet("Capacity payments before the auction");
        sheet.Notes.Add("For analysis, not invoicing: loss factors, price factors and energy limits are left out.");
        sheet.Add("Annual sum", inputs.AnnualSum, "€", "annual_sum_eur");
        AddPots(sheet, result.MonthlyPots);
        if (inputs.Fleet is not { } fleet || result.Fleet is not { } payments)
        {
            return sheet;
        }

        var factor = inputs.FlatteningFactor;
        var months = Words.Count(fleet.Demand.Months.Count, "month");
        sheet.Add("Flattening power factor", factor, "", "flattening_factor", Math.Max(2, (int)factor.Scale));
        sheet.Add($"Paid out for {months}, {fleet.Demand.Periods}", payments.Paid.Amount, "€", "paid_eur");
        sheet.AddTable("Each unit", UnitTable(payments.Units));
        sheet.AddTable(
            "Change in payments at other flattening factors, in percent",
            FactorTable(payments.AtOtherFactors)
        );
        sheet.Charts.Add(FactorChart(payments.AtOtherFactors));
        return sheet;
    }

    private static void AddPots(Worksheet sheet, IReadOnlyList<Pots> monthlyPots)
    {
        var names = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;
        var months = monthlyPots.Select((pots, index) => (Name: names[index], Pots: pots)).ToList();
        var table = OutputTable.Of(
            "pots",
            months,
            ("month", month => month.Name),
            ("pot_eur", month => month.Pots.Sum.Amount),
            ("fixed_eur", month => month.Pots.Fixed.Amount),
            ("variable_eur", month => month.Pots.Variable.Amount),
            ("ex_post_eur", month => month.Pots.ExPost.Amount)
        );
        var chart = ColumnChart.Of(
            "Monthly pots",
            "Month",
            "€m",
            months,
            month => month.Name,
            ("Pot", month => month.Pots.Sum.Amount / 1e6m)
        );
        sheet.AddTable("Monthly pots", table);
        sheet.Charts.Add(chart);
    }

    private static OutputTable UnitTable(IEnumerable<UnitPayments> units) =>
        OutputTable.Of(
            "units",
            units,
            ("unit", unit => unit.Name),
            ("technology", unit => unit.Technology),
            ("fixed_eur", unit => unit.Pots.Fixed.Amount),
            ("variable_eur", unit => unit.Pots.Variable.Amount),
            ("ex_post_eur", unit => unit.Pots.ExPost.Amount),
            ("total_eur", unit => unit.Pots.Sum.Amount),
            ("auction_fees_eur", unit => unit.AuctionFees?.Amount)
        );

    private static OutputTable FactorTable(IEnumerable<PaymentChange> changes)
    {
        var factors = FactorComparison.Factors.Select(factor => $"at_{factor}");
        return new OutputTable("factors", ["payment", "technology", .. factors], changes.Select(FactorRow));
    }

    private static object?[] FactorRow(PaymentChange change)
    {
        var payment = change.Payment switch
        {
            ComparedPayment.Variable => "variable",
            ComparedPayment.ExPost => "ex-post",
            _ => "both",
        };
        var cells = FactorComparison.Factors.Select((_, index) => change.Percent?[index]);
        return [payment, change.Technology, .. cells];
    }

    private static LineChart FactorChart(IEnumerable<PaymentChange> changes)
    {
        var lines = changes
            .Where(change => change is { Payment: ComparedPayment.Both, Percent: not null })
            .Take(MaxChartLines)
            .Select(change => (change.Technology, Points(change.Percent!)));
        return new LineChart(
            "Variable and ex-post payments by flattening factor",
            "Flattening power factor",
            "Change, %",
            [.. lines]
        );
    }

    private static (double X, double Y)[] Points(IEnumerable<decimal> percents) =>
        [.. FactorComparison.Factors.Zip(percents, (factor, percent) => ((double)factor, (double)percent))];
}

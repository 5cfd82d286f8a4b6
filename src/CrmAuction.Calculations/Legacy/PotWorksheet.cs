using System.Globalization;
using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Presents the <see cref="MonthlyPots"/> of a whole year.</summary>
internal static class PotWorksheet
{
    public static void AddWorking(Worksheet sheet, CapacityPaymentInputs inputs, IReadOnlyList<Pots> months)
    {
        sheet.Begin("The year's pots", "SEM-17-047 7.1");
        sheet.Add("Annual sum", inputs.AnnualSum, "€", "annual_sum_eur");
        AddPot("Fixed", inputs.Shares.Fixed, PotKind.Fixed);
        AddPot("Variable", inputs.Shares.Variable, PotKind.Variable);
        AddPot("Ex-post", inputs.Shares.ExPost, PotKind.ExPost);

        void AddPot(string name, decimal share, PotKind kind) =>
            sheet.Add($"{name} pots, {share * 100:0.##}% of each month", months.Total(pots => pots[kind]).Amount, "€");
    }

    public static Listing Table(IReadOnlyList<Pots> months) =>
        Listing.Of(
            "Monthly pots",
            "pots",
            Named(months),
            ("month", "Month", month => month.Name),
            ("pot_eur", "Whole pot, €", month => month.Pots.Sum.Amount),
            ("fixed_eur", "Fixed, €", month => month.Pots.Fixed.Amount),
            ("variable_eur", "Variable, €", month => month.Pots.Variable.Amount),
            ("ex_post_eur", "Ex-post, €", month => month.Pots.ExPost.Amount)
        );

    public static Chart Chart(CapacityPaymentInputs inputs, IReadOnlyList<Pots> months)
    {
        var basis = inputs.StandIns.MonthlyWeights ? "in proportion to their demand" : "by the weights given";
        return ColumnChart.Of(
            "The annual sum, month by month",
            "Month",
            "€m",
            Named(months),
            month => month.Name,
            ("Whole pot", month => month.Pots.Sum.Amount / 1e6m)
        ) with
        {
            Caption = $"The months share the sum {basis}. A pot is paid out in full, however much plant is available.",
        };
    }

    private static List<(string Name, Pots Pots)> Named(IReadOnlyList<Pots> months) =>
        [.. CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames.Zip(months)];
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Presents a <see cref="FactorComparison"/>.</summary>
internal static class FactorWorksheet
{
    private const int MaxChartLines = 8;

    public static void AddTo(Worksheet sheet, IReadOnlyList<PaymentChange> changes, decimal factorInForce)
    {
        var drawable = changes.Where(change => change is { Payment: ComparedPayment.Both, Percent: not null }).ToList();
        if (drawable.Count > 0)
        {
            sheet.Charts.Add(Chart(drawable, factorInForce));
        }

        sheet.Listings.Add(Table(changes, factorInForce));
    }

    private static Listing Table(IEnumerable<PaymentChange> changes, decimal factorInForce)
    {
        var keys = FactorComparison.Factors.Select(factor => $"at_{factor}");
        var captions = FactorComparison.Factors.Select(factor => $"At {factor}, %");
        var table = new OutputTable("factors", ["payment", "technology", .. keys], changes.Select(FactorRow));
        return new Listing("Change in payments at other flattening factors", table, ["Pot", "Technology", .. captions])
        {
            Note = $"Each is against the technology's payments from that pot at a factor of {factorInForce}.",
        };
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

    private static LineChart Chart(List<PaymentChange> changes, decimal factorInForce)
    {
        var lines = changes.Take(MaxChartLines).Select(change => (change.Technology, Points(change.Percent!)));
        var leftOut = changes.Count > MaxChartLines ? $" Only the first {MaxChartLines} technologies are drawn." : "";
        return new LineChart(
            "Variable and ex-post payments by flattening factor",
            "Flattening power factor",
            "Change, %",
            [.. lines]
        )
        {
            Uprights = [("In force", (double)factorInForce)],
            Caption =
                $"A higher factor moves money to those that were available when the margin was tightest.{leftOut}",
        };
    }

    private static (double X, double Y)[] Points(IEnumerable<decimal> percents) =>
        [.. FactorComparison.Factors.Zip(percents, (factor, percent) => ((double)factor, (double)percent))];
}

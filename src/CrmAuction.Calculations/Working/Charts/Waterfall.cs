using CrmAuction.Reports.Charts;

namespace CrmAuction.Calculations.Working.Charts;

/// <param name="Amount">A total, or the change from the row above.</param>
internal sealed record WaterfallRow(string Label, decimal Amount, bool IsTotal)
{
    public static WaterfallRow Total(string label, decimal amount) => new(label, amount, IsTotal: true);

    public static WaterfallRow Change(string label, decimal amount) => new(label, amount, IsTotal: false);
}

/// <summary>How one total becomes another, change by change.</summary>
/// <param name="Across">The title of the axis.</param>
internal sealed record Waterfall(string Title, string Across, IReadOnlyList<WaterfallRow> Rows) : Chart(Title)
{
    private const double RowHeight = 32;
    private const double HalfBar = 0.32;

    private static readonly Stroke Link = new("#55636f", 1);

    public int Decimals { get; init; } = 2;

    protected override Plot Draw(string id, bool narrow)
    {
        var spans = Spans();
        var reach = spans.SelectMany(span => new[] { span.From, span.To });
        var across = Axis.Over(Across, reach, room: narrow ? 0.3 : 0.1);
        var plot = new Plot(id, narrow, across, RowsOf(Rows.Select(row => row.Label), RowHeight, narrow));
        foreach (var (index, row) in Rows.Index())
        {
            var (from, to) = spans[index];
            var (fill, kind) = KindOf(row);
            var extent = (Left: Math.Min(from, to), Right: Math.Max(from, to));
            plot.Box(extent, (-index - HalfBar, -index + HalfBar), fill, $"{row.Label}: {Show(row)}", kind);
            plot.WriteBeside(extent.Right, -index, Show(row));
            if (index + 1 < Rows.Count)
            {
                plot.Line([(to, -index - HalfBar), (to, -index - 1 + HalfBar)], Link);
            }
        }

        return plot;
    }

    private static (Fill Fill, string Name) KindOf(WaterfallRow row) =>
        row switch
        {
            { IsTotal: true } => (Fill.Dark, "Total"),
            { Amount: < 0 } => (Fill.Crossed, "Taken off"),
            _ => (Fill.Striped, "Added"),
        };

    private List<(double From, double To)> Spans()
    {
        List<(double From, double To)> spans = [];
        foreach (var row in Rows)
        {
            var from = row.IsTotal || spans.Count == 0 ? 0 : spans[^1].To;
            spans.Add((from, from + (double)row.Amount));
        }

        return spans;
    }

    private string Show(WaterfallRow row)
    {
        var size = Worksheet.Show(Rounding.Nearest(Math.Abs(row.Amount), Decimals));
        return row switch
        {
            { Amount: < 0 } => $"−{size}",
            { IsTotal: false } => $"+{size}",
            _ => size,
        };
    }
}

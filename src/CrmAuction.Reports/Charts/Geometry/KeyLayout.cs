namespace CrmAuction.Reports.Charts.Geometry;

/// <summary>A chart's key, flowed into rows under its x axis.</summary>
/// <param name="Entries">Where each entry's baseline starts.</param>
/// <param name="Picture">The size of the chart with its key.</param>
internal sealed record KeyLayout(IReadOnlyList<Point> Entries, Size Picture)
{
    private const double Indent = 4;
    private const double SampleAndGaps = 50;
    private const double RowHeight = 20;
    private const double BottomMargin = 10;

    public static KeyLayout Of(ChartFrame frame, IEnumerable<string> names)
    {
        List<Point> entries = [];
        var usedWidth = 0.0;
        var baseline = frame.FirstKeyBaseline;
        foreach (var name in names)
        {
            var entryWidth = SampleAndGaps + Label.WidthOf(name);
            if (usedWidth > 0 && usedWidth + entryWidth > frame.Width)
            {
                usedWidth = 0;
                baseline += RowHeight;
            }

            entries.Add(new Point(usedWidth + Indent, baseline));
            usedWidth += entryWidth;
        }

        var height = entries.Count > 0 ? baseline + BottomMargin : frame.HeightWithoutKey;
        return new KeyLayout(entries, new Size(frame.Width, height));
    }
}

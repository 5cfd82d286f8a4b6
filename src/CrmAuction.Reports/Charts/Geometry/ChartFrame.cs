namespace CrmAuction.Reports.Charts.Geometry;

/// <summary>Where a chart's plotting area, ticks and axis titles go. All lengths are in pixels.</summary>
internal sealed class ChartFrame
{
    public const double Top = 30;

    /// <summary>How far under a point a baseline lies, for the text to look level with the point.</summary>
    public const double BaselineDrop = 4;

    private const double SideMargin = 14;
    private const int MaxYTicks = 7;
    private const double YLabelGap = 6;

    // Each is measured down from the x axis.
    private const double XLabelDrop = 19;
    private const double XTitleDrop = 38;
    private const double FootDrop = 48;
    private const double KeyDrop = 66;

    private readonly int maxXTicks;

    public ChartFrame(bool narrow, Axis x, Axis y)
    {
        Width = narrow ? 370 : 930;
        Bottom = y.RowHeight is { } rowHeight ? Top + (rowHeight * (y.Max - y.Min)) : UsualBottom(narrow);
        maxXTicks = (narrow, y.RowHeight) switch
        {
            (true, null) => 5,
            (true, _) => 4,
            _ => 12,
        };

        var widestYLabel = y.Ticks(MaxYTicks).Select(tick => Label.WidthOf(tick.Label)).DefaultIfEmpty().Max();
        Left = SideMargin + widestYLabel;
        Right = Width - SideMargin;
        X = new Scale(x, Left, Right);
        Y = new Scale(y, Bottom, Top);
    }

    /// <summary>Of the whole picture.</summary>
    public double Width { get; }

    public double Left { get; }

    public double Right { get; }

    public double Bottom { get; }

    public Scale X { get; }

    public Scale Y { get; }

    /// <summary>Where the two axes meet.</summary>
    public Point Origin => new(Left, Bottom);

    public Label XTitle => new(X.Axis.Title, new Point((Left + Right) / 2, Bottom + XTitleDrop));

    public Label YTitle => new(Y.Axis.Title, new Point(4, 13));

    public double HeightWithoutKey => Bottom + FootDrop;

    public double FirstKeyBaseline => Bottom + KeyDrop;

    public Point ToPixels(double x, double y) => new(X.ToPixels(x), Y.ToPixels(y));

    public IEnumerable<Tick> XTicks()
    {
        foreach (var (value, text) in X.Axis.Ticks(maxXTicks))
        {
            var onAxis = new Point(X.ToPixels(value), Bottom);

            // The last label moves left if it would run out of the picture.
            var furthestCentre = Width - (Label.WidthOf(text) / 2);
            var centre = new Point(Math.Min(onAxis.X, furthestCentre), Bottom + XLabelDrop);
            yield return new Tick(onAxis, new Label(text, centre));
        }
    }

    public IEnumerable<Tick> YTicks()
    {
        foreach (var (value, text) in Y.Axis.Ticks(MaxYTicks))
        {
            var onAxis = new Point(Left, Y.ToPixels(value));
            yield return new Tick(onAxis, new Label(text, onAxis.Offset(-YLabelGap, BaselineDrop)));
        }
    }

    private static double UsualBottom(bool narrow) => narrow ? 290 : 370;
}

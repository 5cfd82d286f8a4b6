using CrmAuction.Reports.Charts.Geometry;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Charts;

/// <summary>
/// An SVG chart with two axes and a key. It carries its own looks, so it also stands alone as a file.
/// Its methods take values on the axes, turn them into shapes in pixels, and leave the markup to <see cref="Svg"/>.
/// </summary>
internal sealed class Plot
{
    private const double AreaEdgeWidth = 1;
    private const double BoxEdgeWidth = 0.6;
    private const double MinBoxWidth = 0.4;
    private const double GapToText = 8;

    // An edge would hide the colour of a thinner box.
    private const double MinWidthForEdge = 3;

    private readonly string id;
    private readonly ChartFrame frame;
    private readonly GuideLabels guideLabels;
    private readonly List<Html> marks = [];
    private readonly List<Html> labels = [];
    private readonly List<Fill> patterns = [];
    private readonly List<(string Name, Html Sample)> key = [];

    /// <param name="id">Unique in the page.</param>
    /// <param name="narrow">For a phone.</param>
    public Plot(string id, bool narrow, Axis x, Axis y)
    {
        this.id = id;
        Narrow = narrow;
        frame = new ChartFrame(narrow, x, y);
        guideLabels = new GuideLabels(frame);
    }

    public bool Narrow { get; }

    public Axis Across => frame.X.Axis;

    private Axis Up => frame.Y.Axis;

    /// <summary>The chart in a wide and a narrow form, of which the page shows one.</summary>
    public static Html Figure(string description, string caption, Func<bool, Plot> draw)
    {
        var wide = draw(false).Render(description);
        var narrow = draw(true).Render(description);
        return $"<figure>{wide}\n{narrow}<figcaption>{caption}</figcaption></figure>\n";
    }

    public double X(double value) => frame.X.ToPixels(value);

    public double Y(double value) => frame.Y.ToPixels(value);

    /// <param name="name">For the key; null for none.</param>
    public void Line(IEnumerable<(double X, double Y)> points, Stroke stroke, string? name = null)
    {
        marks.Add(Svg.Line(ToPixels(points), stroke));
        AddToKey(name, Svg.KeySample(stroke));
    }

    /// <summary>Fills down to the axis.</summary>
    public void Area(IReadOnlyList<(double X, double Y)> points, Fill fill, string name)
    {
        var outline = points.Count == 0 ? points : [(points[0].X, Up.Min), .. points, (points[^1].X, Up.Min)];
        var paint = PaintOf(fill, AreaEdgeWidth);
        marks.Add(Svg.Area(ToPixels(outline), paint));
        AddToKey(name, Svg.KeySample(paint));
    }

    /// <param name="leastHeight">Keeps a bar of no height visible.</param>
    public void Box(
        (double From, double To) across,
        (double From, double To) up,
        Fill fill,
        string detail,
        string? name = null,
        double leastHeight = 0
    )
    {
        var bottomLeft = frame.ToPixels(across.From, up.From);
        var topRight = frame.ToPixels(across.To, up.To);
        var width = Math.Max(MinBoxWidth, topRight.X - bottomLeft.X);
        var height = Math.Max(leastHeight, bottomLeft.Y - topRight.Y);
        var box = new Rectangle(bottomLeft.X, bottomLeft.Y - height, width, height);

        var edgeWidth = width < MinWidthForEdge && fill.Pattern is null ? 0 : BoxEdgeWidth;
        marks.Add(Svg.Box(box, PaintOf(fill, edgeWidth), detail));
        AddToKey(name, Svg.KeySample(PaintOf(fill, BoxEdgeWidth)));
    }

    public void Dot(
        double atX,
        double atY,
        string detail,
        string? name = null,
        bool hollow = false,
        double radius = 6,
        string colour = "#111"
    )
    {
        var style = hollow ? DotStyle.Hollow(radius, colour) : DotStyle.Solid(radius, colour);
        marks.Add(Svg.Dot(frame.ToPixels(atX, atY), style, detail));
        AddToKey(name, Svg.KeySample(style));
    }

    /// <summary>A line across the chart, with its label where no other is.</summary>
    public void Level(double value, string label, Stroke? stroke = null)
    {
        Line([(Across.Min, value), (Across.Max, value)], stroke ?? Stroke.Guide);
        labels.Add(Svg.OutlinedText(guideLabels.ForHorizontal(label, Y(value))));
    }

    /// <summary>A line up the chart, with its label where no other is.</summary>
    public void Upright(double value, string label)
    {
        Line([(value, Up.Min), (value, Up.Max)], Stroke.Guide);
        labels.Add(Svg.OutlinedText(guideLabels.ForVertical(label, X(value))));
    }

    /// <summary>Centred on a point.</summary>
    public void Write(double atX, double atY, string text, string colour)
    {
        var anchor = frame.ToPixels(atX, atY).Offset(0, ChartFrame.BaselineDrop);
        labels.Add(Svg.CentredText(new Label(text, anchor), colour));
    }

    /// <summary>To the right of a point, or to its left if there is no room.</summary>
    public void WriteBeside(double atX, double atY, string text)
    {
        var point = frame.ToPixels(atX, atY);
        var width = Label.WidthOf(text);
        var fits = point.X + GapToText + width <= frame.Width;
        var start = point.Offset(fits ? GapToText : -GapToText - width, ChartFrame.BaselineDrop);
        labels.Add(Svg.OutlinedText(new Label(text, start)));
    }

    public Html Render(string description)
    {
        var layout = KeyLayout.Of(frame, key.Select(entry => entry.Name));
        var keyEntries = key.Zip(layout.Entries, (entry, start) => Svg.KeyEntry(start, entry.Sample, entry.Name));
        Html[] backToFront =
        [
            Svg.Definitions(Html.Each(patterns, fill => Svg.Pattern(PatternId(fill), fill))),
            Svg.Background(layout.Picture),
            Html.Each(frame.YTicks(), tick => Svg.GridLine(tick, frame.Right)),
            Html.Each(frame.XTicks(), Svg.XTick),
            Html.Concat(Svg.YTitle(frame.YTitle), Svg.XTitle(frame.XTitle)),
            Html.Concat([.. marks, Svg.XAxis(frame.Origin, frame.Right)]),
            Html.Concat([.. labels, .. keyEntries]),
        ];
        return Svg.Chart(layout.Picture, Narrow ? "narrow" : "wide", description, backToFront);
    }

    // Leaving out a point that falls on the one before keeps a large auction's chart light.
    private IEnumerable<Point> ToPixels(IEnumerable<(double X, double Y)> points)
    {
        Point? previous = null;
        foreach (var (x, y) in points)
        {
            var point = frame.ToPixels(x, y).Rounded();
            if (point != previous)
            {
                yield return point;
            }

            previous = point;
        }
    }

    private Paint PaintOf(Fill fill, double edgeWidth)
    {
        if (fill.Pattern is null)
        {
            return new Paint(fill, edgeWidth, PatternId: null);
        }

        if (!patterns.Contains(fill))
        {
            patterns.Add(fill);
        }

        return new Paint(fill, edgeWidth, PatternId(fill));
    }

    private string PatternId(Fill fill)
    {
        var form = Narrow ? "n" : "w";
        return $"{id}-{form}{patterns.IndexOf(fill)}";
    }

    private void AddToKey(string? name, Html sample)
    {
        if (name is not null && !key.Exists(entry => entry.Name == name))
        {
            key.Add((name, sample));
        }
    }
}

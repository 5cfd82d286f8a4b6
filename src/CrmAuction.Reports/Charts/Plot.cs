using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Charts;

/// <summary>An SVG chart with two axes and a key. It carries its own looks, so it also stands alone as a file.</summary>
/// <param name="id">Unique in the page.</param>
/// <param name="narrow">For a phone.</param>
internal sealed class Plot(string id, bool narrow, Axis x, Axis y)
{
    private const double Top = 30;
    private const double LetterWidth = 6.6;

    private readonly double width = narrow ? 370 : 930;
    private readonly double bottom = narrow ? 290 : 370;
    private readonly double left =
        14 + (LetterWidth * y.Ticks(7).Select(tick => tick.Label.Length).DefaultIfEmpty().Max());
    private readonly Html marks = Html.Empty;
    private readonly Html labels = Html.Empty;
    private readonly List<Fill> patterns = [];
    private readonly List<(string Name, Html Sample)> key = [];
    private readonly List<(double Left, double Right, double Base)> taken = [];

    public bool Narrow => narrow;

    public Axis Across => x;

    private double Right => width - 14;

    /// <summary>The chart in a wide and a narrow form, of which the page shows one.</summary>
    public static Html Figure(string description, string caption, Func<bool, Plot> draw) =>
        $"<figure>{draw(false).Render(description)}\n{draw(true).Render(description)}<figcaption>{caption}</figcaption></figure>\n";

    public double X(double value) => left + (x.Share(value) * (Right - left));

    public double Y(double value) => bottom - (y.Share(value) * (bottom - Top));

    /// <param name="name">For the key; null for none.</param>
    public void Line(IEnumerable<(double X, double Y)> points, Stroke stroke, string? name = null)
    {
        marks.AppendFormatted(Html.Of($"<polyline points=\"{Points(points)}\" {Pen(stroke)}/>\n"));
        AddToKey(name, $"<path d=\"M0 -4h26\" {Pen(stroke)}/>");
    }

    /// <summary>Fills down to the axis.</summary>
    public void Area(IReadOnlyList<(double X, double Y)> points, Fill fill, string name)
    {
        var outline = points.Count == 0 ? points : [(points[0].X, y.Min), .. points, (points[^1].X, y.Min)];
        marks.AppendFormatted(Html.Of($"<polygon points=\"{Points(outline)}\" {Paint(fill, 1)}/>\n"));
        AddToKey(name, $"<rect y=\"-11\" width=\"26\" height=\"13\" {Paint(fill, 1)}/>");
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
        var height = Math.Max(leastHeight, Y(up.From) - Y(up.To));
        var wide = Math.Max(0.4, X(across.To) - X(across.From));
        var edge = wide < 3 && fill.Pattern is null ? 0 : 0.6;
        marks.AppendFormatted(
            Html.Of(
                $"<rect class=\"mark\" x=\"{X(across.From)}\" y=\"{Y(up.From) - height}\" width=\"{wide}\" height=\"{height}\" {Paint(fill, edge)}><title>{detail}</title></rect>\n"
            )
        );
        AddToKey(name, $"<rect y=\"-11\" width=\"26\" height=\"13\" {Paint(fill, 0.6)}/>");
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
        marks.AppendFormatted(
            Html.Of($"<circle cx=\"{X(atX)}\" cy=\"{Y(atY)}\" {Look()}><title>{detail}</title></circle>\n")
        );
        AddToKey(name, $"<circle cx=\"13\" cy=\"-4\" {Look()}/>");

        Html Look() =>
            $"r=\"{radius}\" fill=\"{(hollow ? "#fff" : colour)}\" stroke=\"{(hollow ? colour : "#fff")}\" stroke-width=\"{radius / 3}\"";
    }

    /// <summary>A line across the chart, with its label where no other is.</summary>
    public void Level(double value, string label, Stroke? stroke = null)
    {
        Line([(x.Min, value), (x.Max, value)], stroke ?? Stroke.Guide);
        Place(label, left + 6, Y(value) - 5, Y(value) + 14);
    }

    public void Upright(double value, string label)
    {
        Line([(value, y.Min), (value, y.Max)], Stroke.Guide);
        var length = label.Length * LetterWidth;
        Place(label, X(value) - length - 5 > left ? X(value) - length - 5 : X(value) + 5, Top + 6, Top + 20);
    }

    /// <summary>Centred on a point.</summary>
    public void Write(double atX, double atY, string text, string colour) =>
        labels.AppendFormatted(
            Html.Of(
                $"<text x=\"{X(atX)}\" y=\"{Y(atY) + 4}\" text-anchor=\"middle\" fill=\"{colour}\" pointer-events=\"none\">{text}</text>"
            )
        );

    public Html Render(string description)
    {
        var (entries, at, line) = (Html.Empty, 0.0, bottom + 66);
        foreach (var (name, sample) in key)
        {
            var length = 50 + (name.Length * LetterWidth);
            (at, line) = at > 0 && at + length > width ? (0, line + 20) : (at, line);
            entries.AppendFormatted(
                Html.Of($"<g transform=\"translate({at + 4} {line})\">{sample}<text x=\"32\">{name}</text></g>")
            );
            at += length;
        }

        var height = key.Count > 0 ? line + 10 : bottom + 48;
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="chart {(
                narrow ? "narrow" : "wide"
            )}" viewBox="0 0 {width} {height}" role="img" aria-label="{description}" font-family="system-ui, Arial, sans-serif" font-size="12" fill="#1b2630">
            <defs>{Html.Each(patterns, fill =>
                $"<pattern id=\"{PatternId(fill)}\" width=\"6\" height=\"6\" patternUnits=\"userSpaceOnUse\"><rect width=\"6\" height=\"6\" fill=\"{fill.Colour}\"/><path d=\"{fill.Pattern}\" stroke=\"{fill.Edge}\" stroke-width=\"0.9\"/></pattern>"
            )}</defs>
            <rect width="{width}" height="{height}" fill="#fff"/>
            {Html.Each(y.Ticks(7), tick =>
                $"<path d=\"M{left} {Y(tick.At)}H{Right}\" stroke=\"#e9edf0\"/><text x=\"{left - 6}\" y=\"{Y(tick.At) + 4}\" text-anchor=\"end\">{tick.Label}</text>"
            )}
            {Html.Each(x.Ticks(narrow ? 5 : 12), tick =>
                $"<path d=\"M{X(tick.At)} {bottom}v5\" stroke=\"#55636f\"/><text x=\"{Math.Min(X(tick.At), width - (tick.Label.Length * LetterWidth / 2))}\" y=\"{bottom + 19}\" text-anchor=\"middle\">{tick.Label}</text>"
            )}
            <text x="4" y="13" fill="#55636f">{y.Title}</text><text x="{(left + Right) / 2}" y="{bottom
                + 38}" text-anchor="middle" fill="#55636f">{x.Title}</text>
            {marks}<path d="M{left} {bottom}H{Right}" stroke="#55636f"/>
            {labels}{entries}
            </svg>
            """;
    }

    private static Html Pen(Stroke stroke) =>
        $"fill=\"none\" stroke=\"{stroke.Colour}\" stroke-width=\"{stroke.Width}\" stroke-dasharray=\"{stroke.Dashes}\" pointer-events=\"none\"";

    private Html Points(IEnumerable<(double X, double Y)> points) =>
        Html.Each(points.Select(p => (X: Math.Round(X(p.X), 1), Y: Math.Round(Y(p.Y), 1))).WithoutRepeats(), p =>
            $"{p.X},{p.Y} "
        );

    private Html Paint(Fill fill, double edge)
    {
        if (fill.Pattern is not null && !patterns.Contains(fill))
        {
            patterns.Add(fill);
        }

        return $"fill=\"{(fill.Pattern is null ? fill.Colour : $"url(#{PatternId(fill)})")}\"{Html.If(edge > 0, $" stroke=\"{fill.Edge}\" stroke-width=\"{edge}\"")}";
    }

    private string PatternId(Fill fill) => $"{id}-{(narrow ? "n" : "w")}{patterns.IndexOf(fill)}";

    private void AddToKey(string? name, Html sample)
    {
        if (name is not null && !key.Exists(entry => entry.Name == name))
        {
            key.Add((name, sample));
        }
    }

    private void Place(string label, double start, double preferred, double otherwise)
    {
        var (end, baseline) = (start + (label.Length * LetterWidth), preferred);
        for (
            ;
            taken.Exists(other => other.Left < end && start < other.Right && Math.Abs(other.Base - baseline) < 13);
            otherwise += 14
        )
        {
            baseline = otherwise;
        }

        taken.Add((start, end, baseline));
        labels.AppendFormatted(
            Html.Of(
                $"<text x=\"{start}\" y=\"{baseline}\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\" pointer-events=\"none\">{label}</text>"
            )
        );
    }
}

internal static class Sequences
{
    public static IEnumerable<T> WithoutRepeats<T>(this IEnumerable<T> items)
    {
        var (first, last) = (true, default(T));
        foreach (var item in items.Where(item => first || !EqualityComparer<T>.Default.Equals(item, last)))
        {
            (first, last) = (false, item);
            yield return item;
        }
    }
}

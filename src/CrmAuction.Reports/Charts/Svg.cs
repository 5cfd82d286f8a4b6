using CrmAuction.Reports.Charts.Geometry;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Charts;

/// <summary>Writes every SVG element of a report. It is given finished shapes, and computes no positions.</summary>
internal static class Svg
{
    public static Html Chart(Size size, string cssClass, string description, params IEnumerable<Html> layers)
    {
        Html attributes =
            $"xmlns=\"http://www.w3.org/2000/svg\" class=\"chart {cssClass}\" "
            + $"viewBox=\"0 0 {size.Width} {size.Height}\" role=\"img\" aria-label=\"{description}\" "
            + $"font-family=\"system-ui, Arial, sans-serif\" font-size=\"12\" fill=\"#1b2630\"";
        var content = Html.Each(layers, layer => $"{layer}\n");
        return $"<svg {attributes}>\n{content}</svg>";
    }

    public static Html Definitions(Html definitions) => $"<defs>{definitions}</defs>";

    public static Html Pattern(string id, Fill fill) =>
        $"<pattern id=\"{id}\" width=\"6\" height=\"6\" patternUnits=\"userSpaceOnUse\">"
        + $"<rect width=\"6\" height=\"6\" fill=\"{fill.Colour}\"/>"
        + $"<path d=\"{fill.Pattern}\" stroke=\"{fill.Edge}\" stroke-width=\"0.9\"/>"
        + $"</pattern>";

    public static Html Background(Size size) =>
        $"<rect width=\"{size.Width}\" height=\"{size.Height}\" fill=\"#fff\"/>";

    public static Html XAxis(Point origin, double right) =>
        $"<path d=\"M{origin.X} {origin.Y}H{right}\" stroke=\"#55636f\"/>";

    public static Html XTick(Tick tick) =>
        $"<path d=\"M{tick.At.X} {tick.At.Y}v5\" stroke=\"#55636f\"/>"
        + $"<text {Position(tick.Label.At)} text-anchor=\"middle\">{tick.Label.Text}</text>";

    public static Html GridLine(Tick tick, double right) =>
        $"<path d=\"M{tick.At.X} {tick.At.Y}H{right}\" stroke=\"#e9edf0\"/>"
        + $"<text {Position(tick.Label.At)} text-anchor=\"end\">{tick.Label.Text}</text>";

    public static Html XTitle(Label title) =>
        $"<text {Position(title.At)} text-anchor=\"middle\" fill=\"#55636f\">{title.Text}</text>";

    public static Html YTitle(Label title) => $"<text {Position(title.At)} fill=\"#55636f\">{title.Text}</text>";

    public static Html Line(IEnumerable<Point> points, Stroke stroke) =>
        $"<polyline {Points(points)} {Style(stroke)}/>\n";

    public static Html Area(IEnumerable<Point> outline, Paint paint) =>
        $"<polygon {Points(outline)} {Style(paint)}/>\n";

    public static Html Box(Rectangle box, Paint paint, string tooltip) =>
        $"<rect class=\"mark\" x=\"{box.Left}\" y=\"{box.Top}\" width=\"{box.Width}\" height=\"{box.Height}\" "
        + $"{Style(paint)}><title>{tooltip}</title></rect>\n";

    public static Html Dot(Point centre, DotStyle style, string tooltip) =>
        $"<circle cx=\"{centre.X}\" cy=\"{centre.Y}\" {Style(style)}><title>{tooltip}</title></circle>\n";

    public static Html CentredText(Label label, string colour) =>
        $"<text {Position(label.At)} text-anchor=\"middle\" fill=\"{colour}\" pointer-events=\"none\">"
        + $"{label.Text}</text>";

    /// <summary>Its white outline keeps it readable over whatever is drawn there.</summary>
    public static Html OutlinedText(Label label) =>
        $"<text {Position(label.At)} stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\" pointer-events=\"none\">"
        + $"{label.Text}</text>";

    public static Html KeyEntry(Point start, Html sample, string name) =>
        $"<g transform=\"translate({start.X} {start.Y})\">{sample}<text x=\"32\">{name}</text></g>";

    public static Html KeySample(Stroke stroke) => $"<path d=\"M0 -4h26\" {Style(stroke)}/>";

    public static Html KeySample(Paint paint) => $"<rect y=\"-11\" width=\"26\" height=\"13\" {Style(paint)}/>";

    public static Html KeySample(DotStyle style) => $"<circle cx=\"13\" cy=\"-4\" {Style(style)}/>";

    /// <summary>A bar in a picture 200 wide, which is stretched to fill a table's cell.</summary>
    public static Html CellBar(double length, double? markAt)
    {
        Html bar = $"<rect y=\"3\" width=\"{length}\" height=\"8\" fill=\"#2f6f9f\"/>";
        var mark = markAt is { } x ? Html.Of($"<rect x=\"{x}\" width=\"2\" height=\"14\" fill=\"#111\"/>") : null;
        return $"<svg class=\"bar\" viewBox=\"0 0 200 14\" preserveAspectRatio=\"none\" aria-hidden=\"true\">"
            + $"{bar}{mark}</svg>";
    }

    private static Html Position(Point point) => $"x=\"{point.X}\" y=\"{point.Y}\"";

    private static Html Points(IEnumerable<Point> points)
    {
        var pairs = Html.Each(points, point => $"{point.X},{point.Y} ");
        return $"points=\"{pairs}\"";
    }

    private static Html Style(Stroke stroke) =>
        $"fill=\"none\" stroke=\"{stroke.Colour}\" stroke-width=\"{stroke.Width}\" "
        + $"stroke-dasharray=\"{stroke.Dashes}\" pointer-events=\"none\"";

    private static Html Style(Paint paint)
    {
        var inside = paint.PatternId is null ? paint.Fill.Colour : $"url(#{paint.PatternId})";
        var edge = Html.If(paint.EdgeWidth > 0, $" stroke=\"{paint.Fill.Edge}\" stroke-width=\"{paint.EdgeWidth}\"");
        return $"fill=\"{inside}\"{edge}";
    }

    private static Html Style(DotStyle dot) =>
        $"r=\"{dot.Radius}\" fill=\"{dot.Inside}\" stroke=\"{dot.Edge}\" stroke-width=\"{dot.EdgeWidth}\"";
}

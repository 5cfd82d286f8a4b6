namespace CrmAuction.Reports.Charts.Geometry;

/// <summary>Places the labels of a chart's guide lines, so that none covers an earlier one.</summary>
internal sealed class GuideLabels(ChartFrame frame)
{
    private const double GapToLine = 5;
    private const double Indent = 6;
    private const double TextHeight = 13;
    private const double LineHeight = 14;

    private readonly List<Label> placed = [];

    /// <summary>At the left, above a horizontal line if there is room, and otherwise under it.</summary>
    public Label ForHorizontal(string text, double lineY)
    {
        var above = new Point(frame.Left + Indent, lineY - GapToLine);
        return Place(new Label(text, above), fallbackY: lineY + LineHeight);
    }

    /// <summary>At the top, left of a vertical line if there is room, and otherwise right of it.</summary>
    public Label ForVertical(string text, double lineX)
    {
        var startOnLeft = lineX - Label.WidthOf(text) - GapToLine;
        var start = startOnLeft > frame.Left ? startOnLeft : lineX + GapToLine;
        var atTop = new Point(start, ChartFrame.Top + Indent);
        return Place(new Label(text, atTop), fallbackY: atTop.Y + LineHeight);
    }

    private static double EndOf(Label label) => label.At.X + Label.WidthOf(label.Text);

    private static bool Overlap(Label a, Label b)
    {
        var shareColumns = a.At.X < EndOf(b) && b.At.X < EndOf(a);
        return shareColumns && Math.Abs(a.At.Y - b.At.Y) < TextHeight;
    }

    private Label Place(Label label, double fallbackY)
    {
        while (placed.Exists(other => Overlap(other, label)))
        {
            label = label with { At = new Point(label.At.X, fallbackY) };
            fallbackY += LineHeight;
        }

        placed.Add(label);
        return label;
    }
}

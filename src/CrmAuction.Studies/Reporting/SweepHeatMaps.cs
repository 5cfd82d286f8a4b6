using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>Price and cost as heat maps, for a sweep in which just two keys vary.</summary>
/// <param name="upKey">The earlier of the two keys.</param>
/// <param name="acrossKey">The later, which changes fastest.</param>
internal sealed class SweepHeatMaps(SweepSummary sweep, VariedKey upKey, VariedKey acrossKey)
{
    private const int MaxCellsPerSide = 24;
    private const int MaxLabelLength = 20;

    // Past this shade a cell is too dark for black text.
    private const double DarkShade = 0.55;

    private readonly List<int> acrossPositions = ShownPositions(acrossKey);
    private readonly List<int> upPositions = ShownPositions(upKey);

    public Html Section() => Page.Section("Heat maps", Html.Each(SweptFigure.For(sweep.Plan), Chart));

    private static List<int> ShownPositions(VariedKey key) =>
        Enumerable.Range(0, (int)key.Count).SampleEvenly(MaxCellsPerSide);

    // Each cell is one unit long, with its label at its middle.
    private static Axis AxisOf(VariedKey key, List<int> positions)
    {
        var marks = positions.Select((position, cell) => (cell + 0.5, Truncate($"{key.Label(position)}")));
        return new Axis(key.Title(), 0, positions.Count) { Marks = [.. marks] };
    }

    private static string Truncate(string label) => string.Concat(label.EnumerateRunes().Take(MaxLabelLength));

    private Html Chart(SweptFigure figure)
    {
        var values = sweep.Rows.Where(row => row.Status == RowStatus.Optimal).Select(figure.Of).ToList();
        var least = values.Min();
        var most = values.Max();
        return Plot.Figure(
            $"Heat map of {figure.Name}",
            $"{figure.Name}, in {figure.Unit}. The lightest is {least:N2} and the darkest {most:N2}.",
            narrow => Draw(figure, least, most, narrow)
        );
    }

    private Plot Draw(SweptFigure figure, double least, double most, bool narrow)
    {
        var xAxis = AxisOf(acrossKey, acrossPositions);
        var yAxis = AxisOf(upKey, upPositions);
        var plot = new Plot($"heat-{figure.Id}", narrow, xAxis, yAxis);
        var hasRoomForValues = acrossPositions.Count <= (narrow ? 5 : 16);
        for (var x = 0; x < acrossPositions.Count; x++)
        {
            for (var y = 0; y < upPositions.Count; y++)
            {
                DrawCell(x, y);
            }
        }

        return plot;

        void DrawCell(int x, int y)
        {
            var scenario = (upPositions[y] * acrossKey.Count) + acrossPositions[x];
            var row = sweep.Rows[(int)scenario];
            var name = sweep.Plan.WordsOf(row.Index);
            if (row.Status != RowStatus.Optimal)
            {
                plot.Box((x, x + 1), (y, y + 1), Fill.Crossed, $"{name}: {row.Cause}", "No result");
                return;
            }

            var value = figure.Of(row);
            var shade = Page.Ratio(value - least, most - least);
            plot.Box((x, x + 1), (y, y + 1), Fill.Shade(shade), $"{name}: {value:N2}");
            if (hasRoomForValues)
            {
                plot.Write(x + 0.5, y + 0.5, $"{value:N2}", shade > DarkShade ? "#fff" : "#111");
            }
        }
    }
}

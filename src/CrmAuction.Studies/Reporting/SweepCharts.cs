using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>Price and cost against a swept key, and as a heat map for two keys.</summary>
internal static class SweepCharts
{
    private const int MostPoints = 400;
    private const int MostCells = 24;

    private static readonly (string Id, string Name, string Unit, Func<StudyRow, double> Of)[] Figures =
    [
        ("price", "Clearing price", MarketChart.PriceTitle, row => row.Price.Plotted()),
        ("cost", "Annual cost", "€ million a year", row => (double)row.Cost.Amount / 1e6),
    ];

    public static Html Of(SweepSummary sweep)
    {
        var keys = sweep.Plan.Keys;
        var varying = Enumerable.Range(0, keys.Count).Where(key => keys[key].Count > 1).ToList();
        var numeric = varying
            .Where(key => keys[key].Label(0) is decimal)
            .OrderByDescending(key => keys[key].Count)
            .ToList();
        return $"{(numeric.Count > 0 ? Lines(sweep, numeric[0]) : null)}{(varying is [var up, var across] ? HeatMaps(sweep, across, up) : null)}";
    }

    private static Html Lines(SweepSummary sweep, int across)
    {
        var plan = sweep.Plan;
        var series = StudyCharts.Spread(
            [
                .. sweep
                    .Rows.Where(row => row.Status == RowStatus.Optimal)
                    .Select(row => (Row: row, Labels: plan.Labels(row.Index)))
                    .Where(point => point.Labels[across] is decimal)
                    .GroupBy(
                        point => string.Join(", ", point.Labels.Where((_, key) => key != across)),
                        point => (X: (double)(decimal)point.Labels[across], point.Row)
                    )
                    .Select(line =>
                        (Name: line.Key, Points: StudyCharts.Spread([.. line.OrderBy(point => point.X)], MostPoints))
                    ),
            ],
            Stroke.Kinds
        );
        var others = string.Join(", ", plan.Keys.Where((_, key) => key != across).Select(key => key.Key));
        return Page.Section(
            $"Price and cost against {plan.Keys[across].Key}",
            Html.Each(Figures, figure =>
                Plot.Figure(
                    $"Chart of {figure.Name} against {plan.Keys[across].Key}",
                    figure.Name
                        + (others.Length > 0 ? $". Each line is one value of {others}; at most eight are shown." : "."),
                    narrow =>
                    {
                        var points = series.SelectMany(line => line.Points).ToList();
                        var plot = new Plot(
                            $"line-{figure.Id}",
                            narrow,
                            Axis.Over(
                                plan.Keys[across].Key,
                                points.Select(point => point.X),
                                fromZero: false,
                                room: 0.02
                            ),
                            Axis.Over(figure.Unit, points.Select(point => figure.Of(point.Row)), fromZero: false)
                        );
                        foreach (var (index, (name, line)) in series.Index())
                        {
                            plot.Line(
                                line.Select(point => (point.X, figure.Of(point.Row))),
                                Stroke.Series(index),
                                name.Length > 0 ? name : null
                            );
                            line.Where(_ => line.Count <= 30)
                                .ToList()
                                .ForEach(point =>
                                    plot.Dot(
                                        point.X,
                                        figure.Of(point.Row),
                                        $"{plan.NameOf(point.Row.Index)}: {figure.Of(point.Row):N2}",
                                        radius: 3.5,
                                        colour: Stroke.Series(index).Colour
                                    )
                                );
                        }

                        return plot;
                    }
                )
            )
        );
    }

    private static Html HeatMaps(SweepSummary sweep, int across, int up)
    {
        var (plan, columns, rows) = (sweep.Plan, Shown(across), Shown(up));
        return Page.Section("Heat maps", Html.Each(Figures, figure =>
            {
                var values = sweep.Rows.Where(row => row.Status == RowStatus.Optimal).Select(figure.Of).ToList();
                var (least, most) = (values.Min(), values.Max());
                return Plot.Figure(
                    $"Heat map of {figure.Name}",
                    $"{figure.Name}, in {figure.Unit}. The lightest is {least:N2} and the darkest {most:N2}.",
                    narrow =>
                    {
                        var plot = new Plot($"heat-{figure.Id}", narrow, AxisOf(across, columns), AxisOf(up, rows));
                        foreach (
                            var ((x, column), (y, line)) in columns
                                .Index()
                                .SelectMany(_ => rows.Index(), (a, b) => (a, b))
                        )
                        {
                            var row = sweep.Rows[(int)((line * plan.Keys[across].Count) + column)];
                            var (share, known) = (
                                Page.Ratio(figure.Of(row) - least, most - least),
                                row.Status == RowStatus.Optimal
                            );
                            plot.Box(
                                (x, x + 1),
                                (y, y + 1),
                                known ? Fill.Shade(share) : Fill.Crossed,
                                $"{plan.NameOf(row.Index)}: {(known ? $"{figure.Of(row):N2}" : row.Cause)}",
                                known ? null : "No result"
                            );
                            if (known && columns.Count <= (narrow ? 5 : 16))
                            {
                                plot.Write(x + 0.5, y + 0.5, $"{figure.Of(row):N2}", share > 0.55 ? "#fff" : "#111");
                            }
                        }

                        return plot;
                    }
                );
            }));

        List<long> Shown(int key) =>
            StudyCharts.Spread(
                [.. Enumerable.Range(0, (int)sweep.Plan.Keys[key].Count).Select(i => (long)i)],
                MostCells
            );

        Axis AxisOf(int key, List<long> shown) =>
            new(sweep.Plan.Keys[key].Key, 0, shown.Count)
            {
                Marks =
                [
                    .. shown.Select(
                        (position, i) =>
                            (
                                i + 0.5,
                                string.Concat($"{sweep.Plan.Keys[key].Label(position)}".EnumerateRunes().Take(20))
                            )
                    ),
                ],
            };
    }
}

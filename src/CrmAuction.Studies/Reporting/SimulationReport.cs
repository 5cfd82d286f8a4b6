using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Charts;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class SimulationReport
{
    // Each figure is charted in its own unit: per kW, in MW, and in millions.
    private static readonly (string Title, double Units)[] Scales =
    [
        ("Clearing price, € per kW a year", 1e5),
        ("Capacity awarded, MW", 1e3),
        ("Annual cost, € million", 1e8),
    ];

    public static string Of(SimulationSummary simulation)
    {
        var how = simulation.Uncertainty;
        var assumptions = Section(
            "What was drawn",
            $"""
            {Facts(
                ("Draws", $"{how.Draws:N0} from seed {how.Seed}, the same for every scenario"),
                ("Each unit's prices", $"Within {Percent(how.UnitPrices)} of its offer, and never over its caps"),
                ("All prices together", $"Within {Percent(how.MarketPrices)}"),
                ("Withdrawal", $"A chance of {Percent(how.Withdrawal)} for each unit"),
                ("Capacity Requirement", $"Within {Percent(how.Requirement)}"),
                ("Exchange rate", $"Within {Percent(how.Rate)}"))}
            {Note("Every value in a range is equally likely. These are assumptions, not estimates. A standard error measures only the luck of the draws.")}
            """
        );
        var results =
            simulation.Scenarios.Count == 0
                ? Html.Empty
                : Html.Of(
                    $"{Html.Each(Figure.All.Index(), figure => Spread(simulation, figure.Index))}{Risks(simulation)}{Units(simulation)}"
                );
        return Document(
            simulation.Plan.Title,
            StudyCharts.Label,
            $"{StudyCharts.Opening(simulation)}{results}{StudyCharts.Curves(simulation.Plan)}{assumptions}{StudyCharts.Closing(simulation.Plan)}"
        );
    }

    private static string Percent(decimal share) => $"{share * 100:0.##}%";

    private static Html Spread(SimulationSummary simulation, int figure)
    {
        var (title, units) = Scales[figure];
        var shown = StudyCharts.Spread([.. simulation.Scenarios], Stroke.Kinds);
        var caption =
            shown.Count == 1
                ? "How often the draws fell in each range."
                : "The share of draws at or under each value: the further right a line, the higher its values.";
        var chart = Plot.Figure($"Distribution of {title}", caption, narrow =>
        {
            var across = Axis.Over(
                title,
                shown.SelectMany(draws =>
                    new[] { draws.Figures[figure].Least / units, (draws.Figures[figure].Most + 1) / units }
                ),
                fromZero: false,
                room: 0.02
            );
            var plot = new Plot(
                $"spread{figure}",
                narrow,
                across,
                Axis.Over("% of draws", [shown.Count == 1 ? Bars(shown[0]).Max(bar => bar.Share) : 100])
            );
            foreach (var (index, draws) in shown.Index())
            {
                if (shown.Count == 1)
                {
                    Bars(draws)
                        .FindAll(bar => bar.Share > 0)
                        .ForEach(bar =>
                            plot.Box(
                                (bar.From, bar.To),
                                (0, bar.Share),
                                Fill.Dark,
                                $"{bar.From:N2} to {bar.To:N2}: {bar.Share:N1}%"
                            )
                        );
                    continue;
                }

                var sofar = 0.0;
                plot.Line(
                    [(Bars(draws)[0].From, 0), .. Bars(draws).Select(bar => (bar.To, sofar += bar.Share))],
                    Stroke.Series(index),
                    simulation.Plan.NameOf(draws.Scenario)
                );
            }

            return plot;
        });
        return Section(
            title,
            $"{chart}{Table<ScenarioDraws>(
            title,
            simulation.Scenarios,
            [
                Text<ScenarioDraws>("Scenario", draws => simulation.Plan.NameOf(draws.Scenario)),
                Number<ScenarioDraws>("Mean", draws => $"{(double)draws.Figures[figure].Mean / units:N2}"),
                Number<ScenarioDraws>("Standard error", draws => $"{(double?)draws.Figures[figure].StandardError / units:N2}"),
                .. Distribution.Percents.Select(percent => Number<ScenarioDraws>(percent == 50 ? "Median" : $"{percent}th percentile", draws => $"{draws.Figures[figure].Percentile(percent) / units:N2}")),
            ])}"
        );

        List<(double From, double To, double Share)> Bars(ScenarioDraws draws)
        {
            var values = draws.Figures[figure];
            var width = (values.Most - values.Least + 1.0) / Distribution.Bars;
            return
            [
                .. values.Histogram.Select(
                    (count, i) =>
                        (
                            (values.Least + (i * width)) / units,
                            (values.Least + ((i + 1) * width)) / units,
                            100.0 * count / values.Count
                        )
                ),
            ];
        }
    }

    private static Html Risks(SimulationSummary simulation) =>
        Section(
            "Chances",
            Table<ScenarioDraws>(
                "Chances",
                simulation.Scenarios,
                [
                    Text<ScenarioDraws>("Scenario", draws => simulation.Plan.NameOf(draws.Scenario)),
                    .. Risk.All.Select(
                        (risk, i) =>
                            Number<ScenarioDraws>(risk.Name, draws =>
                                $"{Risk.Chance(draws.Risks[i], draws.Count) * 100:N1}% ± {Risk.Error(draws.Risks[i], draws.Count) * 100:N1}"
                            )
                    ),
                ]
            )
        );

    private static Html Units(SimulationSummary simulation)
    {
        var (plan, shown) = (simulation.Plan, StudyCharts.Spread([.. simulation.Scenarios], Stroke.Kinds));
        var units = Enumerable
            .Range(0, plan.UnitNames.Count)
            .OrderByDescending(unit =>
                shown.Max(draws => Chance(draws, unit)) - shown.Min(draws => Chance(draws, unit))
            )
            .ThenBy(unit => Math.Abs(Chance(shown[0], unit) - 0.5m))
            .ToList();
        Cells<int>[] columns =
            shown.Count == 1
                ?
                [
                    Number<int>("Chance of an award", unit => $"{Chance(shown[0], unit) * 100:N1}%"),
                    new("Against certainty", unit => Bar((double)Chance(shown[0], unit))),
                    Number<int>("Expected revenue a year", unit =>
                        Currency.Eur.Format((decimal)Tally(shown[0], unit).Cents / shown[0].Count / 100, "#,0")
                    ),
                ]
                :
                [
                    .. shown.Select(draws =>
                        Number<int>(plan.NameOf(draws.Scenario), unit => $"{Chance(draws, unit) * 100:N1}%")
                    ),
                ];
        return Section(
            "Each unit's chance of an award",
            $"""
            <p>{(
                shown.Count == 1
                    ? "The least certain come first."
                    : "Those that depend most on the scenario come first. unit-outcomes.csv has their expected revenues."
            )}</p>
            {Table("Units", units, [Text<int>("Unit", unit => plan.UnitNames[unit]), .. columns])}
            """
        );

        UnitTally Tally(ScenarioDraws draws, int unit) => simulation.Tallies[draws.Scenario][unit];

        decimal Chance(ScenarioDraws draws, int unit) => Risk.Chance(Tally(draws, unit).Awards, draws.Count);
    }
}

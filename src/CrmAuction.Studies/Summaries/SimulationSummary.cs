using System.Text.Json.Nodes;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

internal sealed class SimulationSummary : StudySummary
{
    private SimulationSummary(
        StudyPlan plan,
        IEnumerable<Block> blocks,
        ScenarioDraws[] scenarios,
        PairedDifferences pairs
    )
        : base(plan, blocks, row => AddFirst(row, scenarios, pairs))
    {
        Scenarios = [.. scenarios.Where(scenario => scenario.Count > 0)];
        Differences = [.. pairs.All];
    }

    public IReadOnlyList<PairedDifference> Differences { get; }

    /// <summary>Those with at least one optimal draw.</summary>
    public IReadOnlyList<ScenarioDraws> Scenarios { get; }

    public Uncertainty Uncertainty => Plan.Request.Uncertainty!;

    public override JsonReport Json
    {
        get
        {
            var figures = Figures("simulation");
            figures["draws"] = Uncertainty.Draws;
            figures["seed"] = Uncertainty.Seed;
            figures["uncertainty"] = new JsonObject
            {
                ["price_spread"] = Uncertainty.UnitPrices,
                ["market_spread"] = Uncertainty.MarketPrices,
                ["withdrawal"] = Uncertainty.Withdrawal,
                ["requirement_spread"] = Uncertainty.Requirement,
                ["rate_spread"] = Uncertainty.Rate,
            };
            return new(figures, [.. Tables()]);
        }
    }

    public static SimulationSummary Read(StudyPlan plan, Func<IEnumerable<Block>> blocks)
    {
        ScenarioDraws[] scenarios =
        [
            .. Enumerable.Range(0, plan.Count).Select(i => new ScenarioDraws(i, Figure.For(plan))),
        ];
        var summary = new SimulationSummary(plan, blocks(), scenarios, new PairedDifferences(plan));
        while (summary.EndPass())
        {
            foreach (var block in blocks())
            {
                block.Rows.ForEach(row => Add(row, scenarios, firstPass: false));
            }
        }

        return summary;
    }

    protected override string Report() => SimulationReport.Of(this);

    protected override IEnumerable<OutputTable> Tables() => [Statistics(), Risks(), Units(), DifferencesTable()];

    private static void AddFirst(StudyRow row, ScenarioDraws[] scenarios, PairedDifferences pairs)
    {
        Add(row, scenarios, firstPass: true);
        pairs.Add(row);
    }

    private static void Add(StudyRow row, ScenarioDraws[] scenarios, bool firstPass) =>
        scenarios[row.Index % scenarios.Length].Add(row, firstPass);

    private static decimal? RevenueError(UnitTally tally)
    {
        var cents = Moments.ErrorOfMean(tally.Clearings, tally.Cents, tally.SquaredCents);
        return cents is null ? null : Figure.AnnualCost.Show(cents.Value);
    }

    private static (string Header, Func<FigureRow, object?> Cell) PercentileColumn(int percent) =>
        ($"p{percent}", row => row.Figure.Show(row.Values.Percentile(percent)));

    /// <returns>Whether any distribution needs the rows again.</returns>
    private bool EndPass()
    {
        var needsAnotherPass = false;
        foreach (var distribution in Scenarios.SelectMany(scenario => scenario.Distributions))
        {
            needsAnotherPass |= distribution.EndPass();
        }

        return needsAnotherPass;
    }

    private OutputTable Statistics()
    {
        var rows = Scenarios.SelectMany(draws =>
            Figure.For(Plan).Select(figure => new FigureRow(draws.Scenario, figure, draws.Of(figure)))
        );
        return ByScenario(
            "statistics",
            rows,
            row => row.Scenario,
            [
                ("figure", row => row.Figure.Key),
                ("draws", row => row.Values.Count),
                ("mean", row => row.Figure.Show(row.Values.Mean)),
                ("standard_error", row => row.Values.StandardError is { } error ? row.Figure.Show(error) : null),
                ("least", row => row.Figure.Show(row.Values.Least)),
                .. Distribution.Percents.Select(PercentileColumn),
                ("most", row => row.Figure.Show(row.Values.Most)),
                ("standard_deviation", row =>
                    row.Values.StandardDeviation is { } spread ? row.Figure.Show(spread) : null
                ),
            ]
        );
    }

    private OutputTable DifferencesTable() =>
        ByScenario(
            "differences",
            Differences,
            row => row.Scenario,
            ("against", row => Plan.NameOf(row.Baseline)),
            ("figure", row => row.Figure.Key),
            ("draws", row => row.Values.Count),
            ("mean_difference", row => row.Figure.Show(row.Values.Mean)),
            ("standard_error", row => row.Values.StandardError is { } error ? row.Figure.Show(error) : null)
        );

    private OutputTable Risks()
    {
        var rows = Scenarios.SelectMany(draws => Risk.All.Select(risk => (Draws: draws, Risk: risk)));
        return ByScenario(
            "chances",
            rows,
            row => row.Draws.Scenario,
            ("event", row => row.Risk.Key),
            ("chance", row => row.Draws.ChanceOf(row.Risk)),
            ("standard_error", row => row.Draws.ErrorOf(row.Risk))
        );
    }

    private OutputTable Units()
    {
        var rows = Scenarios.SelectMany(draws =>
            Plan.UnitNames.Select((name, unit) => (draws.Scenario, Name: name, Tally: Tallies[draws.Scenario][unit]))
        );
        return ByScenario(
            "unit_outcomes",
            rows,
            row => row.Scenario,
            ("unit", row => row.Name),
            ("chance_of_award", row => Risk.Chance(row.Tally.Awards, row.Tally.Clearings)),
            ("expected_cleared_mw", row => Figure.Cleared.Show((decimal)row.Tally.Kilowatts / row.Tally.Clearings)),
            ("expected_revenue_eur", row => Figure.AnnualCost.Show((decimal)row.Tally.Cents / row.Tally.Clearings)),
            ("revenue_standard_error_eur", row => RevenueError(row.Tally))
        );
    }

    private sealed record FigureRow(int Scenario, Figure Figure, Distribution Values);
}

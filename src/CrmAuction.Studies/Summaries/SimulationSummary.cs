using System.Text.Json.Nodes;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Reporting;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <param name="Decimals">Of the whole numbers that <paramref name="Of"/> gives.</param>
internal sealed record Figure(string Key, string Name, int Decimals, Func<StudyRow, long> Of)
{
    public static Figure[] All { get; } =
    [
        new("clearing_price_eur_per_mw", "Clearing price, € per MW", 2, row => row.Price.CentsPerMegawatt),
        new("cleared_mw", "Capacity awarded, MW", 3, row => row.Cleared.Kilowatts),
        new("annual_cost_eur", "Annual cost, €", 2, row => row.Cost.Cents),
    ];

    public decimal Show(decimal units) =>
        Exact.WithDecimals((long)Math.Round(units, MidpointRounding.AwayFromZero), (byte)Decimals);
}

internal sealed record Risk(string Key, string Name, Func<StudyRow, bool> Happens)
{
    public static Risk[] All { get; } =
    [
        new("at_apc", "Clears at the APC", row => row.AtApc),
        new("under_requirement", "Under the requirement", row => row.UnderRequirement),
        new("zone_short", "Short in a zone", row => row.Shortfall > Capacity.Zero),
    ];

    public static decimal Chance(long times, long draws) => Math.Round((decimal)times / draws, 6);

    public static decimal? Error(long times, long draws) =>
        Distribution.ErrorOfMean(draws, times, times) is { } error ? Math.Round(error, 6) : null;
}

/// <summary>One scenario's optimal draws. Each array follows <see cref="Figure.All"/> or <see cref="Risk.All"/>.</summary>
internal sealed record ScenarioDraws(int Scenario, Distribution[] Figures, long[] Risks)
{
    public long Count => Figures[0].Count;
}

internal sealed class SimulationSummary : StudySummary
{
    private SimulationSummary(StudyPlan plan, IEnumerable<Block> blocks, ScenarioDraws[] scenarios)
        : base(plan, blocks, row => Take(row, scenarios, first: true)) =>
        Scenarios = [.. scenarios.Where(scenario => scenario.Count > 0)];

    /// <summary>Those with at least one optimal draw.</summary>
    public IReadOnlyList<ScenarioDraws> Scenarios { get; }

    public Uncertainty Uncertainty => Plan.Request.Uncertainty!;

    public override JsonReport Json
    {
        get
        {
            var figures = Figures("simulation");
            (figures["draws"], figures["seed"]) = (Uncertainty.Draws, Uncertainty.Seed);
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
            .. Enumerable
                .Range(0, plan.Count)
                .Select(i => new ScenarioDraws(
                    i,
                    Array.ConvertAll(Figure.All, _ => new Distribution()),
                    new long[Risk.All.Length]
                )),
        ];
        var summary = new SimulationSummary(plan, blocks(), scenarios);
        while (
            summary
                .Scenarios.SelectMany(scenario => scenario.Figures)
                .Select(figure => figure.EndPass())
                .ToList()
                .Contains(true)
        )
        {
            foreach (var block in blocks())
            {
                block.Rows.ForEach(row => Take(row, scenarios, first: false));
            }
        }

        return summary;
    }

    protected override string Report() => SimulationReport.Of(this);

    protected override IEnumerable<OutputTable> Tables() => [Statistics(), Risks(), Units()];

    private static void Take(StudyRow row, ScenarioDraws[] scenarios, bool first)
    {
        var scenario = scenarios[row.Index % scenarios.Length];
        for (var i = 0; i < Figure.All.Length && row.Status == RowStatus.Optimal; i++)
        {
            scenario.Figures[i].Add(Figure.All[i].Of(row));
        }

        for (var i = 0; i < Risk.All.Length && row.Status == RowStatus.Optimal && first; i++)
        {
            scenario.Risks[i] += Risk.All[i].Happens(row) ? 1 : 0;
        }
    }

    private OutputTable Statistics() =>
        ByScenario(
            "statistics",
            Scenarios.SelectMany(draws =>
                Figure.All.Select((figure, i) => (draws.Scenario, Figure: figure, Values: draws.Figures[i]))
            ),
            row => row.Scenario,
            [
                ("figure", row => row.Figure.Key),
                ("draws", row => row.Values.Count),
                ("mean", row => row.Figure.Show(row.Values.Mean)),
                ("standard_error", row => row.Values.StandardError is { } error ? row.Figure.Show(error) : null),
                ("least", row => row.Figure.Show(row.Values.Least)),
                .. Distribution.Percents.Select<
                    int,
                    (string, Func<(int Scenario, Figure Figure, Distribution Values), object?>)
                >(percent => ($"p{percent}", row => row.Figure.Show(row.Values.Percentile(percent)))),
                ("most", row => row.Figure.Show(row.Values.Most)),
            ]
        );

    private OutputTable Risks() =>
        ByScenario(
            "chances",
            Scenarios.SelectMany(draws =>
                Risk.All.Select((risk, i) => (Draws: draws, risk.Key, Times: draws.Risks[i]))
            ),
            row => row.Draws.Scenario,
            ("event", row => row.Key),
            ("chance", row => Risk.Chance(row.Times, row.Draws.Count)),
            ("standard_error", row => Risk.Error(row.Times, row.Draws.Count))
        );

    private OutputTable Units() =>
        ByScenario(
            "unit_outcomes",
            Scenarios.SelectMany(draws =>
                Plan.UnitNames.Select(
                    (name, unit) => (draws.Scenario, Name: name, Tally: Tallies[draws.Scenario][unit])
                )
            ),
            row => row.Scenario,
            ("unit", row => row.Name),
            ("chance_of_award", row => Risk.Chance(row.Tally.Awards, row.Tally.Clearings)),
            ("expected_cleared_mw", row => Figure.All[1].Show((decimal)row.Tally.Kilowatts / row.Tally.Clearings)),
            ("expected_revenue_eur", row => Figure.All[2].Show((decimal)row.Tally.Cents / row.Tally.Clearings)),
            ("revenue_standard_error_eur", row =>
                Distribution.ErrorOfMean(row.Tally.Clearings, row.Tally.Cents, row.Tally.SquaredCents) is { } error
                    ? Figure.All[2].Show(error)
                    : null
            )
        );
}

using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>One scenario's figure less its baseline's, over the draws in which both are optimal.</summary>
internal sealed record PairedDifference(int Scenario, int Baseline, Figure Figure, Moments Values);

/// <summary>
/// Compares each scenario with its baseline draw by draw. They meet the same draws, so most of the luck cancels, and
/// the error of a difference is far less than that of either mean.
/// </summary>
internal sealed class PairedDifferences
{
    private readonly PairedDifference[][] byScenario;

    // The latest row of each scenario. A baseline comes before those that are compared with it.
    private readonly StudyRow?[] latest;

    public PairedDifferences(StudyPlan plan)
    {
        latest = new StudyRow?[plan.Count];
        byScenario = [.. Enumerable.Range(0, plan.Count).Select(DifferencesOf)];

        PairedDifference[] DifferencesOf(int scenario) =>
            scenario == 0
                ? []
                : Array.ConvertAll(Figure.For(plan), figure => new PairedDifference(
                    scenario,
                    plan.BaselineOf(scenario),
                    figure,
                    new Moments()
                ));
    }

    /// <summary>Those with at least one pair of draws.</summary>
    public IEnumerable<PairedDifference> All =>
        byScenario.SelectMany(each => each).Where(difference => difference.Values.Count > 0);

    /// <summary>Is given every row once, in order.</summary>
    public void Add(StudyRow row)
    {
        var scenario = row.Index % latest.Length;
        latest[scenario] = row;
        foreach (var difference in byScenario[scenario])
        {
            if (
                row.Status == RowStatus.Optimal
                && latest[difference.Baseline] is { Status: RowStatus.Optimal } baseline
            )
            {
                difference.Values.Add(difference.Figure.Of(row) - difference.Figure.Of(baseline));
            }
        }
    }
}

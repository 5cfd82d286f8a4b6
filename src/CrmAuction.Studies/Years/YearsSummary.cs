using CrmAuction.Core.Input;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>What a finished study of years found. Statistics use the complete paths only.</summary>
/// <param name="paths">All of them, by number.</param>
internal sealed class YearsSummary(YearsPlan plan, IReadOnlyList<YearsPath> paths)
{
    private readonly ILookup<int, YearsPath> complete = paths
        .Where(path => path.IsComplete)
        .ToLookup(path => plan.ScenarioOf(path.Number));

    public YearsPlan Plan => plan;

    public IReadOnlyList<YearsPath> Paths => paths;

    /// <summary>Those with a complete path.</summary>
    public IReadOnlyList<int> Scenarios => field ??= [.. complete.Select(scenario => scenario.Key).Order()];

    /// <summary>Those that at least one path ends with.</summary>
    public RowStatus[] Statuses => [.. paths.Select(path => path.Status).Distinct().Order()];

    public int Confirmed => paths.Sum(path => path.Years.Count(year => year.Confirmed));

    public string? FirstCause =>
        paths.FirstOrDefault(path => !path.IsComplete) is { } cut
            ? $"{plan.Study.NameOf(plan.ScenarioOf(cut.Number))}, year {cut.Years.Count}: {cut.Years[^1].Cause}"
            : null;

    public string StatusLine
    {
        get
        {
            var counts = Statuses.Select(status => $"{Count(status):N0} {status.Word()}");
            return $"{Words.Count(paths.Count, "path")} of {plan.Model.Years} years: {Words.List(counts)}. "
                + $"The MIP confirmed {Confirmed:N0} of their auctions.";
        }
    }

    public int Count(RowStatus status) => paths.Count(path => path.Status == status);

    /// <param name="scenario">One of <see cref="Scenarios"/>.</param>
    public Estimate Mean(int scenario, PathFigure figure) =>
        Estimate.Of(figure, complete[scenario].Select(figure.Total), figure.YearsCounted(plan.Model.Years))!;

    /// <inheritdoc cref="Mean"/>
    /// <param name="year">From the figure's first.</param>
    public Estimate MeanIn(int year, int scenario, PathFigure figure) =>
        Estimate.Of(figure, complete[scenario].Select(path => figure.InYear(path.Years, year - 1)), years: 1)!;

    /// <summary>A scenario's figure less another's, draw by draw, so that the luck that they share cancels.</summary>
    /// <returns>Null if they are one scenario, or have no complete draw in common.</returns>
    public Estimate? Difference(int scenario, int baseline, PathFigure figure)
    {
        if (scenario == baseline)
        {
            return null;
        }

        var differences = complete[scenario]
            .Select(own => (Own: own, Other: paths[plan.PathOf(baseline, plan.DrawOf(own.Number))]))
            .Where(pair => pair.Other.IsComplete)
            .Select(pair => figure.Total(pair.Own) - figure.Total(pair.Other));
        return Estimate.Of(figure, differences, figure.YearsCounted(plan.Model.Years));
    }

    /// <summary>The scenarios that can be compared with their baseline, under that baseline.</summary>
    public IEnumerable<IGrouping<int, int>> ByBaseline() =>
        Scenarios
            .Where(scenario => Difference(scenario, plan.Study.BaselineOf(scenario), PathFigure.Price) is not null)
            .GroupBy(plan.Study.BaselineOf);
}

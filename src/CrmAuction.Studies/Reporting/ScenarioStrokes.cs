using CrmAuction.Core;
using CrmAuction.Reports.Charts;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Reporting;

/// <summary>A demand curve that one or more scenarios have.</summary>
/// <param name="Name">What those scenarios have in common; empty if nothing.</param>
/// <param name="Auction">The first of them.</param>
internal sealed record NamedCurve(string Name, Auction Auction, IReadOnlyList<int> Scenarios, Stroke Stroke);

/// <summary>Gives each of a study's demand curves one colour, for every chart of its report.</summary>
internal sealed class ScenarioStrokes
{
    private const int MaxScenariosBuilt = 64;
    private const double ThinWidth = 1;

    public ScenarioStrokes(StudyPlan plan)
    {
        List<(int Number, Auction Auction)> scenarios = [];
        foreach (var scenario in Enumerable.Range(0, plan.Count).SampleEvenly(MaxScenariosBuilt))
        {
            if (plan.Build(scenario).Auction is { } auction)
            {
                scenarios.Add((scenario, auction));
            }
        }

        var byCurve = scenarios.GroupBy(scenario => string.Join(' ', scenario.Auction.Curve.Points));
        foreach (var sharing in byCurve.SampleEvenly(Stroke.Kinds))
        {
            var numbers = sharing.Select(scenario => scenario.Number).ToList();
            Curves.Add(
                new NamedCurve(InCommon(plan, numbers), sharing.First().Auction, numbers, Stroke.Series(Curves.Count))
            );
        }
    }

    /// <summary>As many as can be told apart.</summary>
    public List<NamedCurve> Curves { get; } = [];

    public NamedCurve? CurveOf(long scenario) => Curves.Find(curve => curve.Scenarios.Contains((int)scenario));

    /// <summary>
    /// A curve's first scenario has the curve's own line, and its others have thin ones of that colour. Where there is
    /// but one curve, colours tell the scenarios apart instead.
    /// </summary>
    /// <param name="place">Among the lines of its chart.</param>
    public Stroke Of(long scenario, int place)
    {
        if (Curves.Count < 2 || CurveOf(scenario) is not { } curve)
        {
            return Stroke.Series(place);
        }

        var variant = curve.Scenarios.TakeWhile(other => other != scenario).Count();
        return variant == 0
            ? curve.Stroke
            : curve.Stroke with
            {
                Width = ThinWidth,
                Dashes = Stroke.Series(variant - 1).Dashes,
            };
    }

    private static string InCommon(StudyPlan plan, List<int> scenarios)
    {
        var labels = scenarios.ConvertAll(scenario => plan.Labels(scenario));
        var shared = plan
            .Keys.Index()
            .Where(key => labels.TrueForAll(other => other[key.Index].Equals(labels[0][key.Index])));
        return string.Join(", ", shared.Select(key => KeyWords.Phrase(key.Item, labels[0][key.Index])));
    }
}

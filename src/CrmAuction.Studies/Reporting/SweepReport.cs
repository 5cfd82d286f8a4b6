using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Reporting;

internal static class SweepReport
{
    private const int MaxScenarioColumns = 8;

    public static string Of(SweepSummary sweep)
    {
        var plan = sweep.Plan;
        var optimal = sweep.Rows.Where(row => row.Status == RowStatus.Optimal).ToList();
        var strokes = new ScenarioStrokes(plan);
        var headlines = optimal.Count > 0 ? Ranges(plan, optimal) : Html.Empty;
        var charts = optimal.Count > 0 ? Html.Concat(LineCharts(sweep, strokes), HeatMaps(sweep)) : Html.Empty;
        Html body = $"""
            {StudySections.Opening(sweep)}{headlines}{StudySections.Assumptions(plan)}
            {CurveChart.Section(plan, strokes, ClearingPoints(sweep))}{Scenarios(sweep)}{charts}
            {ChangingUnits(sweep)}{StudySections.Closing(plan)}
            """;
        return Document(plan.Title, StudySections.Label, body);
    }

    private static List<ClearingPoint> ClearingPoints(SweepSummary sweep) =>
        [
            .. sweep
                .Rows.Where(row => row.Status == RowStatus.Optimal)
                .Select(row => new ClearingPoint((int)row.Index, row.Cleared.Plotted(), row.Price.Plotted())),
        ];

    private static Html Ranges(StudyPlan plan, List<StudyRow> rows)
    {
        List<(string, string, string)> ranges =
        [
            ("Clearing price", Range(rows, row => row.Price.PerKilowatt, "€{0:N2}"), "per kW a year"),
            ("Capacity awarded", Range(rows, row => row.Cleared.Megawatts, "{0:N0}"), "de-rated MW"),
            ("Annual cost", Range(rows, row => row.Cost.Amount / 1_000_000, "€{0:N1}m"), "across the scenarios"),
        ];
        if (plan.Security is not null)
        {
            ranges.Add(("Lost load", Range(rows, row => row.Lost.GetValueOrDefault().Hours, "{0:N2}"), "hours a year"));
        }

        return Headlines(ranges);
    }

    private static string Range(List<StudyRow> rows, Func<StudyRow, decimal> figure, string format)
    {
        var least = string.Format(null, format, rows.Min(figure));
        var most = string.Format(null, format, rows.Max(figure));
        return least == most ? least : $"{least} to {most}";
    }

    // Against the numeric key that has the most values.
    private static Html LineCharts(SweepSummary sweep, ScenarioStrokes strokes)
    {
        var keys = sweep.Plan.Keys;
        var numeric = Enumerable.Range(0, keys.Count).Where(i => keys[i].Count > 1 && keys[i].Label(0) is decimal);
        if (!numeric.Any())
        {
            return Html.Empty;
        }

        return new SweepLineCharts(sweep, numeric.MaxBy(i => keys[i].Count), strokes).Section();
    }

    private static Html HeatMaps(SweepSummary sweep)
    {
        var varying = sweep.Plan.Keys.Where(key => key.Count > 1).ToList();
        return varying.Count == 2 ? new SweepHeatMaps(sweep, varying[0], varying[1]).Section() : Html.Empty;
    }

    private static Html Scenarios(SweepSummary sweep)
    {
        var plan = sweep.Plan;
        var dearest = sweep.Rows.Max(row => (double)row.Cost.Amount);
        var bar = new Cells<StudyRow>("Against the highest", row => CostBarOrCause(row, dearest));
        Cells<StudyRow>[] columns =
        [
            .. plan.Keys.Select((key, i) => Text<StudyRow>(key.Title(), row => $"{plan.Labels(row.Index)[i]}")),
            Number<StudyRow>("Price per kW", row =>
                row.HasFigures ? Currency.Eur.Format(row.Price.PerKilowatt, "#,0.00") : null
            ),
            Number<StudyRow>("Cleared MW", row => row.HasFigures ? row.Cleared.Mw() : null),
            Number<StudyRow>("Zones short, MW", row => row.Shortfall > Capacity.Zero ? row.Shortfall.Mw() : null),
            Number<StudyRow>("Offers moved", ChangedOffers),
            Number<StudyRow>("Annual cost", row => row.HasFigures ? row.Cost.Short() : null),
            .. plan.Security is null ? [bar] : SecurityColumns(sweep),
        ];
        return Section("Scenarios", Table("Scenarios", sweep.Rows, columns));
    }

    // With these there is no room for a bar, and a column for causes only if there is one.
    private static IEnumerable<Cells<StudyRow>> SecurityColumns(SweepSummary sweep)
    {
        yield return Number<StudyRow>("Hours lost", row => row.Lost is { } lost ? $"{lost.Hours:N2}" : null);
        yield return Number<StudyRow>("Cost with lost load", row => row.Lost is null ? null : row.TotalCost.Short());
        if (sweep.FirstCause is not null)
        {
            yield return Text<StudyRow>("Cause", row => row.Cause);
        }
    }

    private static string? ChangedOffers(StudyRow row)
    {
        var changed = row.Fitted + row.Followed;
        return changed > 0 ? $"{changed:N0}" : null;
    }

    private static Html CostBarOrCause(StudyRow row, double dearest)
    {
        if (row.Cause is not null)
        {
            return $"<b>{row.Status.Word()}</b>: {row.Cause}";
        }

        return Bar(Ratio((double)row.Cost.Amount, dearest));
    }

    private static Html ChangingUnits(SweepSummary sweep)
    {
        const string Heading = "Units whose outcome changes";
        if (sweep.ChangingUnits.Count == 0)
        {
            return Section(Heading, $"<p>None. Every unit clears the same in each scenario.</p>");
        }

        var awardColumns = sweep.Plan.Count <= MaxScenarioColumns ? ScenarioColumns(sweep) : RangeColumns();
        var table = Table(
            Heading,
            sweep.ChangingUnits,
            [Text<UnitOutcome>("Unit", unit => unit.Name), .. awardColumns]
        );
        return Section(Heading, $"<p>MW awarded. All other units clear the same in each scenario.</p>{table}");
    }

    private static IEnumerable<Cells<UnitOutcome>> ScenarioColumns(SweepSummary sweep)
    {
        foreach (var (scenario, tallies) in sweep.Tallies.Index())
        {
            yield return Number<UnitOutcome>(sweep.Plan.WordsOf(scenario), unit => Awarded(tallies[unit.Number]));
        }

        static string? Awarded(UnitTally tally) => tally.Kilowatts > 0 ? Megawatts(tally.Kilowatts) : null;
    }

    private static Cells<UnitOutcome>[] RangeColumns() =>
        [
            Number<UnitOutcome>("Scenarios with an award", unit =>
                $"{unit.Tally.Awards:N0} of {unit.Tally.Clearings:N0}"
            ),
            Number<UnitOutcome>("Least MW", unit => Megawatts(unit.Tally.LeastKilowatts)),
            Number<UnitOutcome>("Most MW", unit => Megawatts(unit.Tally.MostKilowatts)),
        ];

    private static string Megawatts(long kilowatts) => $"{Capacity.FromKilowatts(kilowatts).Plotted():N1}";
}

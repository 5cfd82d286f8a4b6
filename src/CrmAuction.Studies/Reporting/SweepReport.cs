using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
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
        var headlines = optimal.Count > 0 ? Ranges(optimal) : Html.Empty;
        var charts = optimal.Count > 0 ? Html.Concat(LineCharts(sweep), HeatMaps(sweep)) : Html.Empty;
        Html body = $"""
            {StudySections.Opening(sweep)}{headlines}{CurveChart.Section(plan)}{charts}
            {Scenarios(sweep)}{ChangingUnits(sweep)}{StudySections.Closing(plan)}
            """;
        return Document(plan.Title, StudySections.Label, body);
    }

    private static Html Ranges(List<StudyRow> rows) =>
        Headlines(
            ("Clearing price", Range(rows, row => row.Price.PerMegawatt, "€{0:N0}"), "per MW a year"),
            ("Capacity awarded", Range(rows, row => row.Cleared.Megawatts, "{0:N0}"), "de-rated MW"),
            ("Annual cost", Range(rows, row => row.Cost.Amount / 1_000_000, "€{0:N1}m"), "across the scenarios")
        );

    private static string Range(List<StudyRow> rows, Func<StudyRow, decimal> figure, string format)
    {
        var least = string.Format(null, format, rows.Min(figure));
        var most = string.Format(null, format, rows.Max(figure));
        return least == most ? least : $"{least} to {most}";
    }

    // Against the numeric key that has the most values.
    private static Html LineCharts(SweepSummary sweep)
    {
        var keys = sweep.Plan.Keys;
        var numeric = Enumerable.Range(0, keys.Count).Where(i => keys[i].Count > 1 && keys[i].Label(0) is decimal);
        if (!numeric.Any())
        {
            return Html.Empty;
        }

        return new SweepLineCharts(sweep, numeric.MaxBy(i => keys[i].Count)).Section();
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
        Cells<StudyRow>[] columns =
        [
            .. plan.Keys.Select((key, i) => Text<StudyRow>(key.Key, row => $"{plan.Labels(row.Index)[i]}")),
            Number<StudyRow>("Price per MW", row => row.HasFigures ? Currency.Eur.Format(row.Price.PerMegawatt) : null),
            Number<StudyRow>("Cleared MW", row => row.HasFigures ? row.Cleared.Mw() : null),
            Number<StudyRow>("Zones short, MW", row => row.Shortfall > Capacity.Zero ? row.Shortfall.Mw() : null),
            Number<StudyRow>("Fitted", ChangedOffers),
            Number<StudyRow>("Annual cost", row => row.HasFigures ? row.Cost.Short() : null),
            new("Against the dearest", row => CostBarOrCause(row, dearest)),
        ];
        return Section("Scenarios", Table("Scenarios", sweep.Rows, columns));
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
            yield return Number<UnitOutcome>(sweep.Plan.NameOf(scenario), unit => Awarded(tallies[unit.Number]));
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

using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;
using static CrmAuction.Reports.Pages.Page;
using Changer = (int Number, string Name, CrmAuction.Studies.Running.UnitTally Tally);

namespace CrmAuction.Studies.Reporting;

internal static class SweepReport
{
    private const int MostColumns = 8;

    public static string Of(SweepSummary sweep)
    {
        var optimal = sweep.Rows.Where(row => row.Status == RowStatus.Optimal).ToList();
        var headlines =
            optimal.Count == 0
                ? Html.Empty
                : Headlines(
                    ("Clearing price", Range(optimal, row => row.Price.PerMegawatt, "€{0:N0}"), "per MW a year"),
                    ("Capacity awarded", Range(optimal, row => row.Cleared.Megawatts, "{0:N0}"), "de-rated MW"),
                    (
                        "Annual cost",
                        Range(optimal, row => row.Cost.Amount / 1_000_000, "€{0:N1}m"),
                        "across the scenarios"
                    )
                );
        return Document(
            sweep.Plan.Title,
            StudyCharts.Label,
            $"""
            {StudyCharts.Opening(sweep)}{headlines}{StudyCharts.Curves(sweep.Plan)}{Html.If(
                optimal.Count > 0,
                SweepCharts.Of(sweep)
            )}
            {Scenarios(sweep)}{Changing(sweep)}{StudyCharts.Closing(sweep.Plan)}
            """
        );
    }

    private static string Range(List<StudyRow> rows, Func<StudyRow, decimal> figure, string format) =>
        string.Join(
            " to ",
            new[] { rows.Min(figure), rows.Max(figure) }.Select(value => string.Format(null, format, value)).Distinct()
        );

    private static Html Scenarios(SweepSummary sweep)
    {
        var dearest = sweep.Rows.Max(row => (double)row.Cost.Amount);
        return Section(
            "Scenarios",
            Table<StudyRow>(
                "Scenarios",
                sweep.Rows,
                [
                    .. sweep.Plan.Keys.Select(
                        (key, i) => Text<StudyRow>(key.Key, row => $"{sweep.Plan.Labels(row.Index)[i]}")
                    ),
                    Number<StudyRow>("Price per MW", row =>
                        row.HasFigures ? Currency.Eur.Format(row.Price.PerMegawatt) : null
                    ),
                    Number<StudyRow>("Cleared MW", row => row.HasFigures ? row.Cleared.Mw() : null),
                    Number<StudyRow>("Zones short, MW", row =>
                        row.Shortfall > Capacity.Zero ? row.Shortfall.Mw() : null
                    ),
                    Number<StudyRow>("Fitted", row =>
                        row.Fitted + row.Followed > 0 ? $"{row.Fitted + row.Followed:N0}" : null
                    ),
                    Number<StudyRow>("Annual cost", row => row.HasFigures ? row.Cost.Short() : null),
                    new("Against the dearest", row =>
                        row.Cause is null
                            ? Bar(Ratio((double)row.Cost.Amount, dearest))
                            : Html.Of($"<b>{row.Status.Word()}</b>: {row.Cause}")
                    ),
                ]
            )
        );
    }

    private static Html Changing(SweepSummary sweep)
    {
        Cells<Changer>[] columns =
            sweep.Plan.Count <= MostColumns
                ?
                [
                    .. sweep.Tallies.Select(
                        (tallies, scenario) =>
                            Number<Changer>(sweep.Plan.NameOf(scenario), unit =>
                                tallies[unit.Number].Kilowatts > 0 ? Mw(tallies[unit.Number].Kilowatts) : null
                            )
                    ),
                ]
                :
                [
                    Number<Changer>("Scenarios with an award", unit =>
                        $"{unit.Tally.Awards:N0} of {unit.Tally.Clearings:N0}"
                    ),
                    Number<Changer>("Least MW", unit => Mw(unit.Tally.LeastKilowatts)),
                    Number<Changer>("Most MW", unit => Mw(unit.Tally.MostKilowatts)),
                ];
        return Section(
            "Units whose outcome changes",
            sweep.Changing.Count == 0
                ? Html.Of($"<p>None. Every unit clears the same in each scenario.</p>")
                : Html.Of(
                    $"<p>MW awarded. All other units clear the same in each scenario.</p>{Table("Units whose outcome changes", sweep.Changing, [Text<Changer>("Unit", unit => unit.Name), .. columns])}"
                )
        );

        static string Mw(long kilowatts) => $"{Capacity.FromKilowatts(kilowatts).Plotted():N1}";
    }
}

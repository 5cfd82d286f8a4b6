using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>The shape of scenarios.csv.</summary>
internal sealed class RowTable
{
    public const string FileName = "scenarios.csv";

    private readonly StudyPlan plan;
    private readonly (string Header, Func<StudyRow, object?> Cell)[] figures;

    public RowTable(StudyPlan plan)
    {
        this.plan = plan;
        (string, Func<StudyRow, object?>)[] drawn =
        [
            ("drawn_requirement_mw", row => row.Requirement.Megawatts),
            ("drawn_rate", row => row.Rate > 0 ? row.Rate : null),
            ("withdrawn_units", row => row.Withdrawn),
        ];
        (string, Func<StudyRow, object?>)[] security =
        [
            (Figure.LostHours.Key, row => row.Lost?.Hours),
            (Figure.Unserved.Key, row => row.Lost?.UnservedMwh),
            (Figure.TotalCost.Key, row => row.TotalCost.Amount),
        ];
        figures =
        [
            ("clearing_price_eur_per_mw", row => row.Price.PerMegawatt),
            ("cleared_mw", row => row.Cleared.Megawatts),
            ("annual_cost_eur", row => row.Cost.Amount),
            ("net_social_welfare_eur", row => row.Welfare.Amount),
            ("shortfall_mw", row => row.Shortfall.Megawatts),
            ("fitted_offers", row => row.Fitted),
            ("followed_offers", row => row.Followed),
            .. IsDrawn ? drawn : [],
            .. plan.Security is null ? [] : security,
        ];
        Headers =
        [
            .. IsDrawn ? ["draw"] : Array.Empty<string>(),
            .. plan.Keys.Select(key => key.Key),
            "status",
            .. figures.Select(column => column.Header),
            "cause",
        ];
    }

    public IReadOnlyList<string> Headers { get; }

    private bool IsDrawn => plan.Request.Uncertainty is not null;

    public object?[] Cells(StudyRow row)
    {
        var cells = new object?[Headers.Count];
        var (draw, scenario) = Math.DivRem(row.Index, plan.Count);
        if (IsDrawn)
        {
            cells[0] = draw + 1;
        }

        var firstKeyColumn = IsDrawn ? 1 : 0;
        if (plan.Keys.Count > 0)
        {
            plan.Labels(scenario).CopyTo(cells, firstKeyColumn);
        }

        var statusColumn = firstKeyColumn + plan.Keys.Count;
        cells[statusColumn] = row.Status.Word();
        if (row.HasFigures)
        {
            for (var i = 0; i < figures.Length; i++)
            {
                cells[statusColumn + 1 + i] = figures[i].Cell(row);
            }
        }

        cells[^1] = row.Cause;
        return cells;
    }

    public byte[] Csv(IEnumerable<StudyRow> rows)
    {
        using var bytes = new MemoryStream();
        CsvRows.Write(bytes, rows.Select(Cells));
        return bytes.ToArray();
    }
}

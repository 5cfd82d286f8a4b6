using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>
/// Reads the rows under a header, and watches for what could put a value in the wrong place or lose it.
/// </summary>
/// <param name="isWide">The cells have been moved, so their positions are no longer the sheet's.</param>
internal sealed class TableBody(RawTable raw, RawRow headerRow, TableLayout layout, bool isWide)
{
    private readonly HeaderCell[] known = [.. layout.Header.Cells];
    private readonly HashSet<int> knownPositions = [.. layout.Header.Cells.Select(cell => cell.Position)];
    private readonly DecimalMark marks = new(raw.Separator);
    private readonly Dictionary<string, (Place First, int Count)> irregularities = [];

    /// <returns>Null if the table was refused.</returns>
    public List<TableRow>? Read(IEnumerable<RawRow> rows)
    {
        List<TableRow> body = [];
        foreach (var given in rows)
        {
            var place = raw.Place with { Line = given.Line };
            if (given.IsTotals && !layout.Findings.IsFrozen)
            {
                layout.Findings.Warn(place, TotalsRows.Skipped);
                continue;
            }

            if (body.Count == layout.Schema.MaxRows)
            {
                layout.Findings.Refuse(
                    place,
                    $"there are more rows of {layout.Schema.Name} than the limit of {layout.Schema.MaxRows:N0}."
                );
                return null;
            }

            body.Add(Row(given, place));
        }

        foreach (var (irregularity, (first, count)) in irregularities)
        {
            var subject = count == 1 ? "this row has" : $"this row and {count - 1:N0} more have";
            layout.Findings.Warn(first, $"{subject} {irregularity}");
        }

        if (!NothingIsMerged() || marks.Decide(body.Count, layout.Findings) is not { } mark)
        {
            return null;
        }

        layout.DecimalMark = mark;
        var data = layout.Findings.IsFrozen ? body : new TotalsRows(layout, isWide).Without(body);
        RefuseLookalikes(data);
        return data;
    }

    private TableRow Row(RawRow given, Place place)
    {
        var cells = given.Cells;
        var header = headerRow.Cells;
        var row = new TableRow(layout, place, layout.Header.Pick(cells)) { Labels = LabelsIn(cells) };
        DoubtCells(row);
        var isText = raw.Separator is not null;
        if (isText && cells.Length > header.Length && cells.Skip(header.Length).Any(cell => !cell.IsBlank))
        {
            row.Abandon(
                $"has {cells.Length} cells, but the header has {header.Length}. "
                    + "A number or name that holds the separator needs quotation marks around it."
            );
            return row;
        }

        if (isText && cells.Length <= known[^1].Position)
        {
            CountIrregularity(
                place,
                "fewer cells than the header, and the last were taken as blank. "
                    + "Check that no value has slid into the wrong column."
            );
        }

        if (cells.Where((cell, i) => !cell.IsBlank && (i >= header.Length || header[i].IsBlank)).Any())
        {
            CountIrregularity(place, "something in a column without a header, which was ignored.");
        }

        if (given.Hidden)
        {
            CountIrregularity(place, "been hidden or filtered out, but counted all the same.");
        }

        foreach (var column in known)
        {
            if (column.Column.Numeric && row.Cells[column.Slot] is { Kind: CellKind.Text } cell)
            {
                marks.Weigh(cell.Text, place);
            }
        }

        return row;
    }

    /// <summary>The currencies and units in the cells that no column reads.</summary>
    private Label[] LabelsIn(RawCell[] cells)
    {
        if (layout.Findings.IsFrozen || layout.IsTrace || cells.Length <= known.Length)
        {
            return [];
        }

        var others = Enumerable.Range(0, cells.Length).Where(position => !knownPositions.Contains(position));
        return [.. others.SelectMany(position => Label.InRow(cells[position].Text, headerRow[position].Text))];
    }

    private void DoubtCells(TableRow row)
    {
        var struck = Array.FindAll(known, column => row.Cells[column.Slot] is { IsStruck: true, IsBlank: false });
        if (struck.Length > 0)
        {
            var what = struck.Length == 1 ? struck[0].Name : "the row";
            row.Doubt(what, "is struck through, so it may or may not be meant. Delete it, or take the line off it.");
        }

        foreach (var column in known)
        {
            if (row.Cells[column.Slot].Doubt is { } doubt)
            {
                row.Doubt(column.Name, doubt);
            }
        }
    }

    private void RefuseLookalikes(List<TableRow> rows)
    {
        foreach (var column in known.Where(column => column.Column.DefinesNames))
        {
            var lookalikes = new Lookalikes(column.Name, layout.Findings);
            foreach (
                var row in rows.Where(row => row.Cells[column.Slot] is { IsBlank: false, Kind: not CellKind.Unusable })
            )
            {
                lookalikes.Check(row.Cells[column.Slot].Text, row.Place);
            }
        }
    }

    private void CountIrregularity(Place place, string irregularity)
    {
        var seen = irregularities.GetValueOrDefault(irregularity, (First: place, Count: 0));
        irregularities[irregularity] = (seen.First, seen.Count + 1);
    }

    // A merged cell shows its value beside several rows, but all except the first are blank.
    private bool NothingIsMerged()
    {
        var before = layout.Findings.FaultCount;
        foreach (var merge in raw.Merged.Where(merge => merge.Top > headerRow.Line && merge.Bottom > merge.Top))
        {
            var column = Array.Find(known, column =>
                isWide || (column.Position >= merge.Left && column.Position <= merge.Right)
            );
            if (column is not null)
            {
                var place = raw.Place with { Line = merge.Top };
                var cells = isWide ? "cells" : $"cells of {column.Name}";
                layout.Findings.Refuse(
                    place,
                    $"{cells} are merged down to row {merge.Bottom}. Unmerge them, and fill in each row."
                );
            }
        }

        return layout.Findings.FaultCount == before;
    }
}

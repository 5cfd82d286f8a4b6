using System.Globalization;
using CrmAuction.Core.Input;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

/// <summary>
/// Tells the result of a formula from the placeholder that a library stores, as it cannot calculate: 0, or nothing.
/// </summary>
internal sealed class FormulaCheck(WorksheetPart part, Calculation ofBook, Place place, Findings findings)
{
    // LibreOffice trusts a stored 0 when it opens a workbook, so saving alone would make a result of it.
    private const string Advice =
        "Open the workbook in a spreadsheet program, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in "
        + "LibreOffice) and save it. Or put the value in place of the formula.";

    // By column, the last row that an array formula fills. Only its first cell holds the formula.
    private readonly int[] arrayEnds = new int[Tables.Header.MaxColumns];
    private SheetEvidence? evidence;
    private bool hasWarned;

    // A sheet's own request comes after its cells, so it takes a pass of its own, which few sheets need.
    private SheetEvidence Evidence => evidence ??= Gather();

    private bool IsDue => ofBook == Calculation.Due || Evidence.AsksForCalculation;

    public static string NeverCalculated(CellAddress at, string stored) =>
        $"is a formula that was never calculated: cell {at} stores {stored}. {Advice}";

    public void AddArray(CellRange range)
    {
        var end = Math.Min(range.Last.Column, arrayEnds.Length - 1);
        for (var column = Math.Max(0, range.First.Column); column <= end; column++)
        {
            arrayEnds[column] = range.Last.Row;
        }
    }

    public bool IsInArray(CellAddress at) => arrayEnds.ElementAtOrDefault(at.Column) >= Math.Max(1, at.Row);

    /// <param name="stored">The value that is stored with a formula.</param>
    /// <returns>Null if it can be taken for the result.</returns>
    public string? Doubt(string stored, CellAddress at)
    {
        if (!IsPlaceholder(stored))
        {
            WarnIfDue(at);
            return null;
        }

        var isNeverCalculated =
            IsDue || (ofBook == Calculation.Unrecorded && stored.Length > 0 && !Evidence.HasAResult);
        return isNeverCalculated ? NeverCalculated(at, stored.Length == 0 ? "no value" : "only a 0") : null;
    }

    private static bool IsPlaceholder(string stored) =>
        stored.Length == 0 || (double.TryParse(stored, CultureInfo.InvariantCulture, out var value) && value == 0);

    // The library's user supplied the value, or it is left from before the library changed the cells that it uses.
    private void WarnIfDue(CellAddress at)
    {
        if (hasWarned || !IsDue)
        {
            return;
        }

        hasWarned = true;
        findings.Warn(
            place with
            {
                Line = at.Row,
            },
            $"the workbook asks to be recalculated, so the values stored with its formulas, as in cell {at}, "
                + $"may be out of date. They were used as they are. {Advice}"
        );
    }

    private SheetEvidence Gather()
    {
        using var reader = OpenXmlReader.Create(part);
        var asks = false;
        var hasAResult = false;
        var inFormulaCell = false;
        while (reader.Read())
        {
            asks |= reader.Opens<SheetCalculationProperties>() && reader.Flag("fullCalcOnLoad") == true;
            inFormulaCell = reader.Opens<CellFormula>() || (inFormulaCell && !reader.Closes<Cell>());
            hasAResult |= inFormulaCell && reader.Opens<CellValue>() && !IsPlaceholder(reader.GetText());
        }

        return new SheetEvidence(asks, hasAResult);
    }

    private sealed record SheetEvidence(bool AsksForCalculation, bool HasAResult);
}

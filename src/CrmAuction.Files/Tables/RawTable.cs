using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>Rows of cells, from any kind of file, before the header is found. Blank rows are left out.</summary>
/// <param name="Rows">Read lazily, once.</param>
/// <param name="Separator">What parts the cells of a text file.</param>
internal sealed record RawTable(Place Place, IEnumerable<RawRow> Rows, char? Separator = null)
{
    /// <summary>Complete once the rows have been read.</summary>
    public IReadOnlyList<MergedCells> Merged { get; init; } = [];

    /// <summary>Its workbook counts days from 1904, also in cells that have no date format.</summary>
    public bool CountsDaysFrom1904 { get; init; }
}

/// <summary>Rows count from 1 and columns from 0. Only the top left cell holds the value.</summary>
internal sealed record MergedCells(int Top, int Bottom, int Left, int Right);

internal sealed record RawRow(int Line, RawCell[] Cells)
{
    public bool Hidden { get; init; }

    /// <summary>The workbook says that this is the totals row of one of its tables.</summary>
    public bool IsTotals { get; init; }

    public IEnumerable<int> Positions => Enumerable.Range(0, Cells.Length);

    /// <summary>Blank past the end of the row.</summary>
    public RawCell this[int position] => position < Cells.Length ? Cells[position] : RawCell.Blank;
}

/// <param name="Text">Trimmed; empty for a blank cell.</param>
/// <param name="Sign">The currency that a workbook shows with a number.</param>
internal readonly record struct RawCell(string Text, CellKind Kind = CellKind.Text, Currency? Sign = null)
{
    public static RawCell Blank { get; } = new("");

    public bool IsStruck { get; init; }

    /// <summary>The unit that a workbook shows with a number, such as "kW" or "€/MW".</summary>
    public Label? Unit { get; init; }

    /// <summary>Why a workbook's value may not be what its author meant, as the end of a sentence; or null.</summary>
    public string? Doubt { get; init; }

    public bool IsBlank => Text.Length == 0;
}

internal enum CellKind
{
    Text,

    /// <summary>A workbook's own number, whose text has a decimal point whatever the rest of the file has.</summary>
    Number,

    /// <summary>Something that no column can use. The text says what, as the end of a sentence.</summary>
    Unusable,
}

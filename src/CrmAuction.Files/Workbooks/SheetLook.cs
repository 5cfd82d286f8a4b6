using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Workbooks;

/// <summary>How like a table the top of a sheet is, from least to most.</summary>
internal enum Likeness
{
    Empty,
    Notes,

    /// <summary>It has numbers, or could not be read, so it may be a table under any header or none.</summary>
    Figures,

    /// <summary>A row comes near to more than half of the required columns.</summary>
    PartOfHeader,

    /// <summary>A row comes near to every required column.</summary>
    NearHeader,
    Header,
}

/// <summary>What the name and the first rows of a sheet say of whether it holds a table.</summary>
internal sealed record SheetLook(SheetEntry Sheet, bool IsNamed, Likeness Likeness)
{
    private const int MinLettersOfStem = 4;

    public bool IsCandidate => IsNamed || Likeness == Likeness.Header;

    public static SheetLook Of(SheetEntry sheet, Func<RawTable> read, TableSchema schema, bool isFrozen)
    {
        var likeness = Likeness.Empty;
        try
        {
            foreach (var row in read().Rows.Take(isFrozen ? Header.MaxRowsAbove : Header.MaxRowsAbove + 1))
            {
                var ofRow = LikenessOf(row, schema, isFrozen);
                likeness = ofRow > likeness ? ofRow : likeness;
                if (likeness == Likeness.Header)
                {
                    break;
                }
            }
        }
        catch (InvalidInputException)
        {
            // A sheet of workings may be wider than any table is allowed to be.
            likeness = likeness > Likeness.Figures ? likeness : Likeness.Figures;
        }

        return new SheetLook(sheet, sheet.IsNamedFor(schema), likeness);
    }

    private static Likeness LikenessOf(RawRow row, TableSchema schema, bool isFrozen)
    {
        var required = Array.FindAll(schema.Columns, column => column.Required);
        var texts = row.Cells.Where(cell => cell is { Kind: CellKind.Text, IsBlank: false }).Select(cell => cell.Text);
        var isHeader = isFrozen
            ? !required.Except(texts.Select(text => HeaderText.Exact(text, schema)?.Column)).Any()
            : Header.HasRequiredColumns(row, schema);
        if (isHeader)
        {
            return Likeness.Header;
        }

        var headers = texts.Where(text => text.Length <= Limits.NameLength).ToList();
        var near = required.Count(column => headers.Exists(text => IsNear(text, column, schema)));
        var filled = Array.FindAll(row.Cells, cell => !cell.IsBlank);
        return filled.Length switch
        {
            1 => Likeness.Notes,
            _ when near == required.Length => Likeness.NearHeader,
            _ when near * 2 > required.Length => Likeness.PartOfHeader,
            _ when Array.Exists(filled, HoldsFigure) => Likeness.Figures,
            _ => Likeness.Notes,
        };
    }

    private static bool HoldsFigure(RawCell cell) =>
        cell.Kind != CellKind.Text || Numbers.WrittenNumber.Parse(cell.Text.Replace(',', '.')) is not null;

    private static bool IsNear(string text, Column column, TableSchema schema)
    {
        var known = HeaderText.Loose(text, schema)?.Column ?? HeaderText.Numbered(text, schema)?.Column;
        var folded = Spelling.Fold(text);
        return known is null ? Array.Exists(column.Names, name => IsNear(folded, name)) : known == column;
    }

    // A slip of a letter or two, or the name cut short or with more words after it.
    private static bool IsNear(string folded, string name)
    {
        var stem = Spelling.Fold(name.Split("_per_")[0]);
        var isSlip = Names.Nearest(folded, [Spelling.Fold(name)], Math.Min(2, folded.Length / 3)) is not null;
        var hasMoreWords = folded.StartsWith(stem, StringComparison.Ordinal);
        var isCutShort = folded.Length >= MinLettersOfStem && stem.StartsWith(folded, StringComparison.Ordinal);
        return isSlip || hasMoreWords || isCutShort;
    }
}

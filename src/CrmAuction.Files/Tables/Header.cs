using System.Text.RegularExpressions;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>Where a table keeps each column of its schema.</summary>
internal sealed partial class Header
{
    public const int MaxRowsAbove = 50;
    public const int MaxColumns = 1_000;

    private readonly Dictionary<Column, HeaderCell> found = [];

    private Header() { }

    /// <summary>The known columns, in the order of their positions.</summary>
    public IEnumerable<HeaderCell> Cells => found.Values.OrderBy(cell => cell.Position);

    public HeaderCell? this[Column column] => found.GetValueOrDefault(column);

    /// <summary>A header names at least half as many known columns as are required.</summary>
    public static bool IsHeader(RawRow row, TableSchema schema)
    {
        var known = CountKnown(row.Cells.Select(cell => cell.Text), schema);
        var required = schema.Columns.Count(column => column.Required);
        return known * 2 >= Math.Max(1, required);
    }

    public static bool HasRequiredColumns(RawRow row, TableSchema schema)
    {
        var required = schema.Columns.Where(column => column.Required);
        var present = row.Cells.Select(cell => Recognise(cell.Text, schema)?.Column);
        return !required.Except(present).Any();
    }

    public static InvalidInputException TooWide(Place place) =>
        new(place, $"the row has more columns than the limit of {MaxColumns:N0}.");

    public static int CountKnown(IEnumerable<string> texts, TableSchema schema) =>
        texts.Select(text => Recognise(text, schema)?.Column).OfType<Column>().Distinct().Count();

    /// <returns>Null if a column is missing, repeated or nearly right, as the rows could then be misread.</returns>
    public static Header? Match(RawRow row, Place place, TableSchema schema, Findings findings)
    {
        var header = new Header();
        var faultsBefore = findings.FaultCount;
        List<string> unknown = [];
        for (var position = 0; position < row.Cells.Length; position++)
        {
            var text = row.Cells[position].Text;
            if (Recognise(text, schema) is not var (column, name))
            {
                if (text.Length > 0)
                {
                    unknown.Add(text);
                }
            }
            else if (header[column] is { } first)
            {
                findings.Refuse(
                    place,
                    first.Name == name
                        ? $"there are two columns {name}. Keep one."
                        : $"the columns {first.Name} and {name} are alternatives. Keep one."
                );
            }
            else
            {
                var slot = header.found.Count;
                var sign = WrittenNumber.CurrencyOf(CurrencyMark().Match(text).Value);
                header.found.Add(column, new HeaderCell(column, name, position, slot, sign));
            }
        }

        header.ReportUnknownAndMissing(unknown, place, schema, findings);
        return findings.FaultCount == faultsBefore ? header : null;
    }

    private static (Column Column, string Name)? Recognise(string text, TableSchema schema)
    {
        if (text.Length > Limits.NameLength)
        {
            return null;
        }

        if (schema.Known.TryGetValue(Spelling.Fold(text), out var known))
        {
            return known;
        }

        var withoutCurrency = Spelling.Fold(CurrencyMark().Replace(text, ""));
        return schema.Known.TryGetValue(withoutCurrency, out known) && known.Column.Numeric ? known : null;
    }

    private void ReportUnknownAndMissing(List<string> unknown, Place place, TableSchema schema, Findings findings)
    {
        HashSet<Column> missed = [];
        List<string> ignored = [];
        foreach (var text in unknown)
        {
            if (NearMiss(Spelling.Fold(text), schema) is { } column)
            {
                missed.Add(column);
                findings.Refuse(
                    place,
                    $"the column {Names.Quote(text)} is not known, but is too like a known one to ignore. "
                        + $"Did you mean {Words.List(column.Names, "or")}? "
                        + "If it is something else, rename or remove it."
                );
            }
            else
            {
                ignored.Add(Names.Quote(text));
            }
        }

        var absent = schema.Columns.Where(column => column.Required && !found.ContainsKey(column));
        foreach (var column in absent.Where(column => !missed.Contains(column)))
        {
            findings.Refuse(place, $"the header needs a column {Words.List(column.Names, "or")}.");
        }

        if (ignored.Count > 0)
        {
            var noun = ignored.Count == 1 ? "column" : "columns";
            findings.Warn(place, $"ignored the extra {noun} {Words.List(ignored)}.");
        }
    }

    // A slip of a letter or two; or, for a column that the table lacks, its name cut short or with more words.
    private Column? NearMiss(string folded, TableSchema schema)
    {
        var maxEdits = folded.Length switch
        {
            > 5 => 2,
            > 2 => 1,
            _ => 0,
        };
        if (Names.Nearest(folded, schema.Known.Keys, maxEdits) is { } slip)
        {
            return schema.Known[slip].Column;
        }

        var absent = schema.Columns.Where(column => !found.ContainsKey(column));
        return absent.FirstOrDefault(column =>
            column.Names.Concat(column.Misnomers).Any(name => SharesStem(folded, name))
        );
    }

    private static bool SharesStem(string folded, string name)
    {
        var stem = Spelling.Fold(name.Split("_per_")[0]);
        var hasMoreWords = folded.Contains(stem, StringComparison.Ordinal);
        var isCutShort = folded.Length >= 4 && stem.StartsWith(folded, StringComparison.Ordinal);
        return stem.Length >= 4 && (hasMoreWords || isCutShort);
    }

    [GeneratedRegex("€|£|(?<![a-z])(EUR|GBP)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CurrencyMark();
}

/// <param name="Name">Which of the column's alternatives the table has.</param>
/// <param name="Position">Among the file's columns.</param>
/// <param name="Slot">Among the known columns.</param>
/// <param name="Sign">A currency that the header names, which then holds for every cell.</param>
internal sealed record HeaderCell(Column Column, string Name, int Position, int Slot, Currency? Sign);

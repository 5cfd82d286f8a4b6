using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>Where a table keeps each column of its schema.</summary>
internal sealed class Header
{
    public const int MaxRowsAbove = 50;
    public const int MaxColumns = 1_000;

    private readonly Dictionary<Column, HeaderCell> found = [];
    private readonly Place place;
    private readonly TableSchema schema;
    private readonly Findings findings;

    private Header(Place place, TableSchema schema, Findings findings)
    {
        this.place = place;
        this.schema = schema;
        this.findings = findings;
    }

    /// <summary>The known columns, in the order of their positions.</summary>
    public IEnumerable<HeaderCell> Cells => found.Values.OrderBy(cell => cell.Position);

    /// <summary>The headers that are neither known nor nearly so.</summary>
    public List<(int Position, string Text)> Unknown { get; } = [];

    public HeaderCell? this[Column column] => found.GetValueOrDefault(column);

    /// <summary>A row's cells in the known columns, each at its column's slot.</summary>
    public RawCell[] Pick(RawCell[] cells)
    {
        var picked = new RawCell[found.Count];
        foreach (var column in found.Values)
        {
            picked[column.Slot] = column.Position < cells.Length ? cells[column.Position] : RawCell.Blank;
        }

        return picked;
    }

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
        var present = row.Cells.Select(cell => ColumnOf(cell.Text, schema));
        return !required.Except(present).Any();
    }

    public static InvalidInputException TooWide(Place place) =>
        new(place, $"the row has more columns than the limit of {MaxColumns:N0}.");

    public static int CountKnown(IEnumerable<string> texts, TableSchema schema) =>
        texts.Select(text => ColumnOf(text, schema)).OfType<Column>().Distinct().Count();

    /// <summary>Refuses a column that is missing, repeated or nearly right, as rows could be misread.</summary>
    public static Header Match(RawRow row, Place place, TableSchema schema, Findings findings)
    {
        var header = new Header(place, schema, findings);
        var texts = row.Cells.Select(cell => cell.Text).Index().Where(cell => cell.Item.Length > 0);
        var unknown = header.Take([.. texts], text => HeaderText.Exact(text, schema));
        if (!findings.IsFrozen)
        {
            // A looser spelling never competes with a column's own name.
            var named = header.found.Keys.ToHashSet();
            unknown = header.Take(unknown, text =>
                HeaderText.Loose(text, schema) is { } loose && !named.Contains(loose.Column) ? loose : null
            );
        }

        header.RefuseNearAndMissing(unknown);
        return header;
    }

    /// <summary>For a table whose columns were found in some other way.</summary>
    public static Header Of(
        IEnumerable<(Column Column, string Name, int Position)> columns,
        Place place,
        TableSchema schema,
        Findings findings
    )
    {
        var header = new Header(place, schema, findings);
        foreach (var (column, name, position) in columns)
        {
            header.Add(column, name, position, name);
        }

        return header;
    }

    public static string Ignored(List<string> headers) =>
        $"ignored the extra {(headers.Count == 1 ? "column" : "columns")} {Words.List(headers.Select(Names.Quote))}.";

    private static Column? ColumnOf(string text, TableSchema schema) =>
        (HeaderText.Exact(text, schema) ?? HeaderText.Loose(text, schema))?.Column
        ?? HeaderText.Numbered(text, schema)?.Column;

    /// <returns>The cells that were not recognised.</returns>
    private List<(int Position, string Text)> Take(
        List<(int Position, string Text)> cells,
        Func<string, (Column Column, string Name)?> recognise
    )
    {
        List<(int Position, string Text)> unknown = [];
        foreach (var (position, text) in cells)
        {
            if (recognise(text) is not var (column, name))
            {
                unknown.Add((position, text));
            }
            else if (this[column] is { } first)
            {
                var problem =
                    first.Name == name
                        ? $"there are two columns {name}"
                        : $"the columns {first.Name} and {name} are alternatives";
                findings.Refuse(place, $"{problem}. Keep one.");
            }
            else
            {
                Add(column, name, position, text);
            }
        }

        return unknown;
    }

    private void Add(Column column, string name, int position, string text)
    {
        var label = Label.InHeader(text);
        if (column.Numeric && label.IsOtherMoney)
        {
            findings.Doubt(
                place,
                $"the column {Names.Quote(text)} is in other money than euro or pounds. Convert its values, and "
                    + "head it € or £."
            );
        }

        var isPercent = column.Numeric && !findings.IsFrozen && text.Contains('%', StringComparison.Ordinal);
        found.Add(column, new HeaderCell(column, name, position, Slot: found.Count, label.Currency, isPercent));
    }

    private void RefuseNearAndMissing(List<(int Position, string Text)> unknown)
    {
        var absent = Array.FindAll(schema.Columns, column => !found.ContainsKey(column));
        HashSet<Column> missed = [];
        foreach (var (position, text) in unknown)
        {
            if (Resemblance.ByName(text, schema, absent) is not { } near)
            {
                Unknown.Add((position, text));
                continue;
            }

            missed.Add(near.Column);
            var isFurtherStep = found.ContainsKey(near.Column) && WideLayout.SuggestsStep(text, schema);
            findings.Refuse(place, isFurtherStep ? WideLayout.UnreadStep(text) : near.Problem);
        }

        foreach (var column in absent.Where(column => column.Required && !missed.Contains(column)))
        {
            findings.Refuse(place, $"the header needs a column {Words.List(column.Names, "or")}.");
        }
    }
}

/// <param name="Name">Which of the column's alternatives the table has.</param>
/// <param name="Position">Among the file's columns.</param>
/// <param name="Slot">Among the known columns.</param>
/// <param name="Sign">A currency that the header names, which then holds for every cell.</param>
/// <param name="IsPercent">The header has a percent sign, which then holds for every cell.</param>
internal sealed record HeaderCell(Column Column, string Name, int Position, int Slot, Currency? Sign, bool IsPercent);

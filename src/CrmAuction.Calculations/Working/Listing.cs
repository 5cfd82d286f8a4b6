using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

internal enum ListingUse
{
    /// <summary>Shown after the working, and saved.</summary>
    Working,

    /// <summary>Shown straight under the answer, and saved.</summary>
    Answer,

    /// <summary>Too long to show or to put into JSON, and saved only as CSV.</summary>
    CsvOnly,
}

/// <summary>A table of a worksheet.</summary>
/// <param name="Captions">For each column, what people read; or null if only JSON and CSV have it.</param>
internal sealed record Listing(string Heading, OutputTable Table, IReadOnlyList<string?> Captions)
{
    public ListingUse Use { get; init; }

    /// <summary>How to read it.</summary>
    public string? Note { get; init; }

    /// <param name="name">Its key in JSON, and the end of its file's name.</param>
    /// <param name="columns">About seven with captions fit a printed page.</param>
    public static Listing Of<T>(
        string heading,
        string name,
        IEnumerable<T> items,
        params (string Key, string? Caption, Func<T, object?> Cell)[] columns
    )
    {
        var table = OutputTable.Of(name, items, [.. columns.Select(column => (column.Key, column.Cell))]);
        return new Listing(heading, table, [.. columns.Select(column => column.Caption)]);
    }

    public static Listing CsvOnly(OutputTable table) => new("", table, []) { Use = ListingUse.CsvOnly };

    /// <summary>The columns that have captions.</summary>
    public List<ShownColumn> Shown(List<object?[]> rows) =>
        [
            .. Captions
                .Index()
                .Where(column => column.Item is not null)
                .Select(column => new ShownColumn(
                    column.Item!,
                    column.Index,
                    IsNumber: rows.Exists(row => row[column.Index] is decimal or int or long)
                )),
        ];
}

internal sealed record ShownColumn(string Caption, int Position, bool IsNumber)
{
    public string Show(object?[] row) => row[Position] is null && IsNumber ? "–" : Worksheet.Show(row[Position]);
}

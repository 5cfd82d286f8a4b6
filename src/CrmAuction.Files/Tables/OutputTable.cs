namespace CrmAuction.Files.Tables;

/// <summary>A table to write, as CSV, as a sheet or as a list in JSON.</summary>
internal sealed record OutputTable(string Name, IReadOnlyList<string> Headers, IEnumerable<object?[]> Rows)
{
    public OutputFile AsCsv => new($"{Name.Replace('_', '-')}.csv", WriteCsv);

    public static OutputTable Of<T>(
        string name,
        IEnumerable<T> items,
        params (string Header, Func<T, object?> Cell)[] columns
    ) =>
        new(
            name,
            [.. columns.Select(column => column.Header)],
            items.Select(item => Array.ConvertAll(columns, column => column.Cell(item)))
        );

    public void WriteCsv(Stream stream)
    {
        CsvRows.WriteHeader(stream, Headers);
        CsvRows.Write(stream, Rows);
    }
}

using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Json;

/// <summary>Reads a list of JSON objects as rows of a table, with its columns as their keys.</summary>
internal static class JsonTable
{
    public static List<TableRow> Rows(IEnumerable<JsonItem> objects, TableSchema schema, Findings findings)
    {
        var keys = new JsonKeys([
            .. schema.Columns.Select(column => new JsonKey(column.Names)
            {
                Required = column is { Required: true, MayBeBlank: false },
            }),
        ]);
        List<TableRow> rows = [];
        foreach (var item in objects)
        {
            var before = findings.FaultCount;
            List<JsonField> given = [.. new JsonFields(item, keys, $"a row of {schema.Name}", findings).Given];
            var blank = schema
                .Columns.Where(column => column.MayBeBlank && !given.Exists(field => column.Names.Contains(field.Name)))
                .Select(column => column.Names[0]);
            RawCell[] header = [.. given.Select(field => field.Name).Concat(blank).Select(name => new RawCell(name))];
            RawCell[] cells =
            [
                .. given.Select(field => new RawCell(
                    field.Text()?.Trim() ?? "",
                    field.Item.Kind == JsonValueKind.Number ? CellKind.Number : CellKind.Text
                )),
            ];
            var line = item.Place.Line ?? 1;
            rows.AddRange(
                findings.FaultCount > before
                    ? []
                    : TableReader.Read(
                        new RawTable(item.Place, [new(line, header), new(line, cells)]),
                        schema,
                        findings
                    ) ?? []
            );
        }

        return rows;
    }
}

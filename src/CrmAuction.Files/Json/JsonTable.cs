using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Json;

/// <summary>Reads a list of JSON objects as rows of a table, with its columns as their keys.</summary>
internal static class JsonTable
{
    public static List<TableRow> Rows(IEnumerable<JsonItem> objects, TableSchema schema, Findings findings)
    {
        var keys = new JsonKeys([.. schema.Columns.Select(KeyFor)]);
        List<TableRow> rows = [];
        foreach (var item in objects)
        {
            var faultsBefore = findings.FaultCount;
            var fields = new JsonFields(item, keys, $"a row of {schema.Name}", findings);
            var table = OneRowTable(item.Place, [.. fields.Given], schema);
            if (findings.FaultCount == faultsBefore)
            {
                rows.AddRange(TableReader.Read(table, schema, findings) ?? []);
            }
        }

        return rows;
    }

    private static JsonKey KeyFor(Column column) =>
        new(column.Names) { Required = column.Required && !column.MayBeBlank };

    private static RawTable OneRowTable(Place place, List<JsonField> given, TableSchema schema)
    {
        var givenNames = given.ConvertAll(field => field.Name);
        var leftBlank = schema.Columns.Where(column => column.MayBeBlank && !column.Names.Any(givenNames.Contains));
        var names = givenNames.Concat(leftBlank.Select(column => column.Names[0]));

        var line = place.Line ?? 1;
        var header = new RawRow(line, [.. names.Select(name => new RawCell(name))]);
        var row = new RawRow(line, [.. given.Select(CellOf)]);
        return new RawTable(place, [header, row]);
    }

    private static RawCell CellOf(JsonField field)
    {
        var kind = field.Item.Kind == JsonValueKind.Number ? CellKind.Number : CellKind.Text;
        return new RawCell(field.Text()?.Trim() ?? "", kind);
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Working;

/// <summary>Reads the tables that a calculation's inputs name. Without a file there are no rows.</summary>
internal static class InputTable
{
    /// <summary>The rows of a table that may be empty, and may have several rows for one subject.</summary>
    /// <param name="reshape">Changes the rows before the header is looked for.</param>
    public static List<TableRow> Rows(
        InputFile? file,
        TableSchema schema,
        Findings findings,
        Func<RawTable, RawTable>? reshape = null
    )
    {
        if (file is null)
        {
            return [];
        }

        return TableReader.Read(file, schema, findings, reshape) ?? throw findings.Refusal();
    }

    /// <summary>The rows of a table that must have some, each with a subject of its own.</summary>
    public static List<TableRow> UniqueRows(InputFile? file, TableSchema schema, Findings findings)
    {
        var rows = Rows(file, schema, findings);
        if (file is not null && rows.Count == 0)
        {
            findings.Refuse(file.Place, $"it has a header, but no {schema.Name}.");
        }

        var seen = new Dictionary<string, Place>(Names.Comparer);
        foreach (var row in rows)
        {
            if (row.Subject.Length > 0 && !seen.TryAdd(row.Subject, row.Place))
            {
                findings.Refuse(
                    row.Place,
                    $"{Names.Quote(row.Subject)} is listed twice, first at {seen[row.Subject].Position}."
                );
            }
        }

        return rows;
    }
}

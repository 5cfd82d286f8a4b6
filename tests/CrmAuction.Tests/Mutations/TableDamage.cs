using System.Text;
using Rows = System.Collections.Generic.List<System.Collections.Generic.List<string>>;

namespace CrmAuction.Tests.Mutations;

/// <summary>What editing does to a table or a trace that is saved as text.</summary>
internal static class TableDamage
{
    private static readonly string[] Separators = [",", ";", "\t", "|", " ", ", "];
    private static readonly string[] LineEnds = ["\r\n", "\r", "\r\r\n", "\n\n", ",\n"];
    private static readonly string[] StrayLines = ["", "sep=;", "sep= ", "sep=", "Unit,MW", "Total,1", "\"", "# note"];
    private static readonly string[] Labels = [" (UTC)", " (CET)", " (£/MW/yr)", " (kW)", " [%]", " 1", " (", " ()"];

    private static readonly Action<Rows, Random>[] Edits =
    [
        ReplaceCell,
        ReplaceCell,
        ReplaceCell,
        ReplaceCell,
        CopyCell,
        FillDown,
        ScaleColumn,
        ScaleColumn,
        ShiftYears,
        LabelHeader,
        DisorderColumns,
        (rows, random) => random.Disorder(rows),
        (rows, random) => random.Disorder(rows),
        (rows, random) => random.Disorder(AnyRow(rows, random)),
        (rows, random) => rows.Insert(random.Position(rows.Count), [random.Pick(StrayLines)]),
    ];

    public static byte[] Apply(byte[] bytes, Random random)
    {
        var text = ByteDamage.TextOf(bytes).ReplaceLineEndings("\n").TrimEnd('\n');
        var separator = ",;\t".MaxBy(mark => text.AsSpan().Count(mark)).ToString();
        var rows = text.Split('\n').Select(line => line.Split(separator).ToList()).ToList();
        random.Pick(Edits)(rows, random);

        var newSeparator = random.OneIn(15) ? random.Pick(Separators) : separator;
        var lineEnd = random.OneIn(15) ? random.Pick(LineEnds) : "\n";
        return Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => string.Join(newSeparator, row) + lineEnd)));
    }

    private static List<string> AnyRow(Rows rows, Random random) => rows[random.Position(rows.Count)];

    private static void ReplaceCell(Rows rows, Random random)
    {
        var row = AnyRow(rows, random);
        var column = random.Next(row.Count);
        var value = OddValues.InPlaceOf(row[column], random);
        row[column] = random.OneIn(4) ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : value;
    }

    private static void CopyCell(Rows rows, Random random)
    {
        var from = random.Pick(rows);
        var to = random.Pick(rows);
        var column = random.Next(Math.Min(from.Count, to.Count));
        to[column] = from[column];
    }

    private static void FillDown(Rows rows, Random random)
    {
        var column = random.Next(rows[^1].Count);
        var value = OddValues.InPlaceOf(rows[^1][column], random);
        ChangeColumn(rows, column, _ => value);
    }

    private static void ScaleColumn(Rows rows, Random random)
    {
        var factor = OddValues.Factor(random);
        ChangeColumn(rows, random.Next(rows[^1].Count), cell => OddValues.Scaled(cell, factor));
    }

    private static void ShiftYears(Rows rows, Random random)
    {
        var year = random.Pick(["0001", "1900", "1970", "2019", "2020", "2200", "9999", "18"]);
        ChangeColumn(rows, 0, cell => cell.Replace("2018", year, StringComparison.Ordinal));
    }

    private static void LabelHeader(Rows rows, Random random) =>
        rows[0][random.Next(rows[0].Count)] += random.Pick(Labels);

    private static void DisorderColumns(Rows rows, Random random)
    {
        var order = Enumerable.Range(0, rows[^1].Count).ToList();
        random.Disorder(order);
        for (var line = 0; line < rows.Count; line++)
        {
            var row = rows[line];
            rows[line] = order.ConvertAll(column => row.ElementAtOrDefault(column) ?? "");
        }
    }

    private static void ChangeColumn(Rows rows, int column, Func<string, string> change)
    {
        foreach (var row in rows.Skip(1).Where(row => column < row.Count))
        {
            row[column] = change(row[column]);
        }
    }
}

using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CrmAuction.Files;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Support;

/// <summary>
/// Saves a table as people and spreadsheets do. A cell is text, a decimal, a <see cref="Euro"/> or a yes or no.
/// </summary>
internal static class SavedForms
{
    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false),
        new UTF8Encoding(true),
        new UnicodeEncoding(false, true),
        new UnicodeEncoding(true, true),
        new UnicodeEncoding(false, false),
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    ];

    public static Gen<InputFile> Of(string[] header, object[][] rows) =>
        from order in Gen.Shuffle(Enumerable.Range(0, header.Length + 1).ToArray())
        from style in Gen.Elements<Func<string, string>>(
            h => h,
            h => h.ToUpperInvariant(),
            h => $" {h.Replace('_', ' ')} ",
            h => h.Replace("_per_", " (€/") + (h.Contains("_per_") ? ")" : "?"),
            AsTradersWriteIt
        )
        from titles in Gen.Choose(0, 4)
        from blankEvery in Gen.Choose(1, 5)
        from totals in Gen.Elements(false, false, true)
        let above = new object[][] { ["Offers; draft 2, by unit"], [], ["Checked", "today"], ["Unit", "MW"] }.Take(
            titles
        )
        let below = totals ? new object[][] { [.. TotalsOf(rows), ""] } : []
        let body = rows.SelectMany(
            (row, i) =>
                i % blankEvery == 1
                    ?
                    [
                        [.. row, "a, \"b\"; c"],
                        [.. order.Select(_ => "")],
                    ]
                    : new object[][] { [.. row, ""] }
        )
        let table = body.Prepend([.. header.Select(style), "Notes"]).Concat(below)
        let all = above.Concat(table.Select(row => order.Select(i => row[i]).ToArray())).ToArray()
        from file in Gen.Frequency((6, AsText(all)), (2, AsWorkbook(all)))
        select file;

    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets) => Workbook(_ => { }, sheets);

    public static byte[] Workbook(Action<IXLWorksheet> adjust, params (string Name, object[][] Rows)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = book.AddWorksheet(name);
            var cells = rows.SelectMany((row, r) => row.Select((value, c) => (sheet.Cell(r + 1, c + 1), value)));
            foreach (var (cell, value) in cells)
            {
                cell.Value = value switch
                {
                    Euro euro => (double)euro.Amount,
                    decimal number => (double)number,
                    int number => number,
                    bool flag => flag,
                    "" => Blank.Value,
                    _ => (string)value,
                };
                cell.Style.NumberFormat.Format = value is Euro ? "[$€-1809]#,##0.00" : "";
            }

            adjust(sheet);
        }

        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }

    private static string AsTradersWriteIt(string header) =>
        header
            .Replace("price_per_kw", "Offer price (€/kW/yr)")
            .Replace("flexible", "Flexible (Y/N)")
            .Replace("unit", "CMU ID")
            .Replace("mw", "Quantity (MW)");

    private static IEnumerable<object> TotalsOf(object[][] rows)
    {
        return rows[0].Select((_, column) => column == 0 ? "Total" : TotalOf(column));

        object TotalOf(int column) =>
            rows[0][column] is decimal ? rows.Select(row => row[column]).OfType<decimal>().Sum() : "";
    }

    private static Gen<InputFile> AsWorkbook(object[][] rows) =>
        from ending in Gen.Elements("xlsx", "xlsm")
        from adjust in Gen.Elements<Action<IXLWorksheet>>(
            _ => { },
            sheet => sheet.Workbook.Use1904DateSystem = true,
            sheet => sheet.Workbook.AddWorksheet("Read me", position: 1).Cell("A1").Value = "Fill in one row a step."
        )
        from hasFormulas in Gen.Elements(false, true)
        from habit in Gen.Elements(Packed.Habits.Values.Append(book => book))
        let saved = Workbook(adjust, ("Sheet1", rows))
        let calculated = hasFormulas ? saved.WithNumbersAsFormulas() : saved
        select new InputFile($"offers.{ending}", habit(ending == "xlsm" ? calculated.MacroEnabled() : calculated));

    private static Gen<InputFile> AsText(object[][] rows) =>
        from encoding in Gen.Elements(Encodings)
        from separator in Gen.Elements(',', ';', '\t', '|')
        from declared in Gen.Elements(false, false, true)
        from lineEnd in Gen.Elements("\n", "\r\n", "\r")
        from mark in Gen.Elements(".", ",")
        from thousands in Gen.Elements("", " ", "\u00A0", "'", mark == "." ? "," : ".")
        from money in Gen.Elements("{0}", "€{0}", "{0} €", "EUR {0}")
        from yes in Gen.Elements(("yes", "no"), ("Y", "N"), ("TRUE", "FALSE"), ("1", "0"))
        from quoteAll in Gen.Elements(false, true)
        let numbers = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = thousands }

        // A mark that goes against the separator can be known only from evidence, which all five decimals give.
        let decimals = (separator, mark) is (',', ",") or (';', ".") ? "00000" : "#####"
        let lines = rows.Select(row =>
            string.Join(
                separator,
                row.Select(value =>
                        value switch
                        {
                            Euro euro => string.Format(
                                CultureInfo.InvariantCulture,
                                money,
                                euro.Amount.ToString($"#,0.{decimals}", numbers)
                            ),
                            decimal number => number.ToString("#,0.###", numbers),
                            bool flag => flag ? yes.Item1 : yes.Item2,
                            _ => (string)value,
                        }
                    )
                    .Select(text =>
                        quoteAll || text.Contains(separator) || text.Contains('"')
                            ? $"\"{text.Replace("\"", "\"\"")}\""
                            : text
                    )
            )
        )
        select new InputFile(
            "offers.csv",
            [
                .. encoding.GetPreamble(),
                .. encoding.GetBytes((declared ? $"sep={separator}{lineEnd}" : "") + string.Join(lineEnd, lines)),
            ]
        );

    internal sealed record Euro(decimal Amount);
}

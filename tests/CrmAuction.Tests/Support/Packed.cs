using System.IO.Compression;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Support;

/// <summary>Changes the parts of a saved workbook, to give what other programs write.</summary>
internal static class Packed
{
    public const string Book = "xl/workbook.xml";
    public const string Sheet = "xl/worksheets/sheet1.xml";

    public const string ByExcel = """<calcPr calcId="191029"/>""";
    public const string ByLibreOffice = """<calcPr iterateCount="100" refMode="A1" iterate="false"/>""";
    public const string ByXlsxWriter = """<calcPr calcId="124519" fullCalcOnLoad="1"/>""";

    /// <summary>Habits of packing, none of which changes what a workbook holds.</summary>
    public static IReadOnlyDictionary<string, Func<byte[], byte[]>> Habits { get; } =
        new Dictionary<string, Func<byte[], byte[]>>
        {
            ["backslashes"] = book => book.Renamed(name => name.Replace('/', '\\')),
            ["capitals in names"] = book => book.Renamed(name => name.Replace("sheet", "Sheet")),
            ["a capital for the book"] = book => book.Renamed(name => name == Book ? "xl/Workbook.xml" : name),
            ["small letters in names"] = book => book.Renamed(name => name.ToLowerInvariant()),
            ["small references"] = book => book.Edited(Sheet, " r=\"[A-Z]+", match => match.Value.ToLowerInvariant()),
            ["empty styles"] = book => book.Edited(Sheet, " s=\"0\"", " s=\"\""),
        };

    public static byte[] MacroEnabled(this byte[] book) =>
        book.Edited(
            "[Content_Types].xml",
            "openxmlformats-officedocument.spreadsheetml.sheet.main",
            "ms-excel.sheet.macroEnabled.main"
        );

    /// <param name="record">The workbook's calcPr element, or nothing.</param>
    public static byte[] Calculated(this byte[] book, string record) => book.Edited(Book, "<calcPr[^>]*/>", record);

    /// <summary>Each number and each yes or no becomes the result of a formula that Excel has calculated.</summary>
    public static byte[] WithNumbersAsFormulas(this byte[] book) =>
        book.Calculated(ByExcel)
            .Edited(Sheet, "<c .*</c>", cells =>
                Regex.Replace(cells.Value, "(?<!t=\"s\")><v>", "><f>Workings!A1</f><v>")
            );

    /// <param name="content">What follows the reference: any attributes, a closing bracket and the children.</param>
    public static byte[] WithCell(this byte[] book, string reference, string content) =>
        book.Edited(Sheet, $"<c r=\"{reference}\"[^>]*?(/>|>.*?</c>)", $"<c r=\"{reference}\" {content}</c>");

    public static byte[] Edited(this byte[] book, string part, string pattern, string replacement) =>
        book.Edited(part, pattern, _ => replacement);

    public static byte[] Without(this byte[] book, string part) => Zip(Parts(book).Where(one => one.Name != part));

    public static byte[] Zip(params IEnumerable<(string Name, string Text)> parts)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var entry = new StreamWriter(archive.CreateEntry(name).Open());
                entry.Write(text);
            }
        }

        return stream.ToArray();
    }

    private static byte[] Edited(this byte[] book, string part, string pattern, MatchEvaluator replacement)
    {
        return Zip(Parts(book).Select(one => one.Name == part ? (part, Edit(one.Text)) : one));

        string Edit(string xml)
        {
            var withoutPrefix = Regex.Replace(xml, "(?<=</?)x:|(?<=xmlns):x(?==)", "");
            Assert.Matches(pattern, withoutPrefix);
            return Regex.Replace(withoutPrefix, pattern, replacement);
        }
    }

    private static byte[] Renamed(this byte[] book, Func<string, string> rename) =>
        Zip(Parts(book).Select(part => (rename(part.Name), part.Text)));

    private static List<(string Name, string Text)> Parts(byte[] book)
    {
        using var archive = new ZipArchive(new MemoryStream(book));
        return [.. archive.Entries.Select(entry => (entry.FullName, new StreamReader(entry.Open()).ReadToEnd()))];
    }
}

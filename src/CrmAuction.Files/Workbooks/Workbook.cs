using System.Xml;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Header = CrmAuction.Files.Tables.Header;

namespace CrmAuction.Files.Workbooks;

/// <summary>An .xlsx file, read as a stream of cells so that its size in memory stays near its size on disk.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly InputFile file;
    private readonly SpreadsheetDocument document;
    private readonly WorkbookPart book;
    private readonly List<(string Name, string Id)> sheets = [];
    private readonly bool from1904;

    private Workbook(InputFile file)
    {
        (this.file, document) = (
            file,
            SpreadsheetDocument.Open(new MemoryStream(file.Bytes, writable: false), isEditable: false)
        );
        book = document.WorkbookPart ?? throw new InvalidDataException();
        using var reader = OpenXmlReader.Create(book);
        while (reader.Read())
        {
            if (reader.Opens<Sheet>())
            {
                sheets.Add((reader.Attribute("name") ?? "", reader.Attribute("id") ?? ""));
            }

            from1904 |= reader.Opens<WorkbookProperties>() && reader.Attribute("date1904") is "1" or "true";
        }
    }

    public static bool IsOne(InputFile file) => file.Name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="InvalidInputException">The file is no workbook, or is past a limit.</exception>
    public static Workbook Open(InputFile file) => Guarded(file.Place, () =>
        {
            ArchiveLimits.Check(file);
            return new Workbook(file);
        });

    /// <summary>The libraries report a damaged file in many ways, and none is the program's fault.</summary>
    public static T Guarded<T>(Place place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e)
            when (e
                    is InvalidDataException
                        or XmlException
                        or OpenXmlPackageException
                        or IOException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or OverflowException
                        or NotSupportedException
                        or InvalidCastException
            )
        {
            throw new InvalidInputException(
                place,
                "this is not a workbook, or it is damaged. Open it in a spreadsheet program and save it again as .xlsx."
            );
        }
    }

    public bool HasSheet(TableSchema schema) => sheets.Exists(sheet => IsNamedFor(sheet.Name, schema));

    /// <summary>The only sheet, or the only one that has the table's name or header.</summary>
    public RawTable Table(TableSchema schema)
    {
        var formats = Guarded(file.Place, () => new CellFormats(book, from1904));
        var found =
            sheets.Count == 1
                ? sheets
                : sheets.FindAll(sheet => IsNamedFor(sheet.Name, schema) || HasHeader(Read(sheet, formats), schema));

        return found.Count == 1
            ? Read(found[0], formats)
            : throw new InvalidInputException(
                file.Place,
                found.Count == 0
                    ? $"no sheet is called {schema.Name} or has its header."
                    : $"the sheets {Words.List(found.Select(sheet => Names.Quote(sheet.Name)))} are candidates for the {schema.Name}. Keep only one in the workbook; one may be hidden."
            );
    }

    public void Dispose() => document.Dispose();

    private static bool IsNamedFor(string sheet, TableSchema schema) =>
        Spelling.Fold(sheet) == Spelling.Fold(schema.Name);

    private static bool HasHeader(RawTable sheet, TableSchema schema)
    {
        try
        {
            return sheet.Rows.Take(Header.MostRowsAbove).Any(row => Header.IsWhole(row, schema));
        }
        catch (InvalidInputException)
        {
            // A sheet of workings may be wider than any table is allowed to be.
            return false;
        }
    }

    private RawTable Read((string Name, string Id) sheet, CellFormats formats)
    {
        var place = new Place($"{file.Name}, sheet {Names.Shorten(sheet.Name)}") { IsSheet = true };
        return Guarded(place, () => book.GetPartById(sheet.Id)) is WorksheetPart part
            ? SheetReader.Read(part, formats, place)
            : new RawTable(place, []);
    }
}

internal static class OpenXmlReading
{
    public static bool Opens<T>(this OpenXmlReader reader) => reader.IsStartElement && reader.ElementType == typeof(T);

    public static bool Closes<T>(this OpenXmlReader reader) => reader.IsEndElement && reader.ElementType == typeof(T);

    public static string? Attribute(this OpenXmlReader reader, string name)
    {
        foreach (var attribute in reader.Attributes)
        {
            if (attribute.LocalName == name)
            {
                return attribute.Value;
            }
        }

        return null;
    }

    /// <summary>The text up to the end of the open element: all its runs, without their phonetic guides.</summary>
    public static string RichText<T>(this OpenXmlReader reader)
    {
        var text = new System.Text.StringBuilder();
        for (var inGuide = false; reader.Read() && !reader.Closes<T>(); )
        {
            inGuide = reader.Opens<PhoneticRun>() || (inGuide && !reader.Closes<PhoneticRun>());
            text.Append(reader.Opens<Text>() && !inGuide ? reader.GetText() : null);
        }

        return XmlConvert.DecodeName(text.ToString()).Trim();
    }
}

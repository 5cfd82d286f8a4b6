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
        this.file = file;
        document = SpreadsheetDocument.Open(new MemoryStream(file.Bytes, writable: false), isEditable: false);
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

    public static bool IsWorkbook(InputFile file) => file.Name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="InvalidInputException">The file is no workbook, or is past a limit.</exception>
    public static Workbook Open(InputFile file)
    {
        return Guarded(file.Place, CheckAndOpen);

        Workbook CheckAndOpen()
        {
            ArchiveLimits.Check(file);
            return new Workbook(file);
        }
    }

    /// <summary>The libraries report a damaged file in many ways, and none is the program's fault.</summary>
    public static T Guarded<T>(Place place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (MeansDamage(e))
        {
            throw new InvalidInputException(
                place,
                "this is not a workbook, or it is damaged. Open it in a spreadsheet program and save it again as .xlsx."
            );
        }
    }

    public bool HasSheet(TableSchema schema) => sheets.Exists(sheet => IsNamedFor(sheet.Name, schema));

    /// <summary>The only sheet, or the only one that has the table's name or header.</summary>
    public RawTable Table(TableSchema schema, Findings findings)
    {
        var formats = Guarded(file.Place, () => new CellFormats(book, from1904));
        var found =
            sheets.Count == 1
                ? sheets
                : sheets.FindAll(sheet => IsNamedFor(sheet.Name, schema) || HasHeader(Read(sheet, formats), schema));

        if (found.Count == 0)
        {
            throw new InvalidInputException(file.Place, $"no sheet is called {schema.Name} or has its header.");
        }

        if (found.Count > 1)
        {
            var names = Words.List(found.Select(sheet => Names.Quote(sheet.Name)));
            throw new InvalidInputException(
                file.Place,
                $"the sheets {names} are candidates for the {schema.Name}. "
                    + "Keep only one in the workbook; one may be hidden."
            );
        }

        if (sheets.Count > 1)
        {
            findings.Warn(file.Place, $"read the {schema.Name} from the sheet {Names.Quote(found[0].Name)}.");
        }

        return Read(found[0], formats);
    }

    public void Dispose() => document.Dispose();

    private static bool MeansDamage(Exception e) =>
        e
            is InvalidDataException
                or XmlException
                or OpenXmlPackageException
                or IOException
                or FormatException
                or InvalidOperationException
                or ArgumentException
                or OverflowException
                or NotSupportedException
                or InvalidCastException;

    private static bool IsNamedFor(string sheet, TableSchema schema) =>
        Spelling.Fold(sheet) == Spelling.Fold(schema.Name);

    private static bool HasHeader(RawTable sheet, TableSchema schema)
    {
        try
        {
            return sheet.Rows.Take(Header.MaxRowsAbove).Any(row => Header.HasRequiredColumns(row, schema));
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

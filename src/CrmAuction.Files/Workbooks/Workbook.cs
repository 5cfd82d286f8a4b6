using System.Xml;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

/// <param name="Id">Of the workbook's link to its part.</param>
internal sealed record SheetEntry(string Name, string Id, bool IsHidden)
{
    public bool IsNamedFor(TableSchema schema) => Spelling.Fold(Name) == Spelling.Fold(schema.Name);

    public override string ToString() => IsHidden ? $"{Names.Quote(Name)} (hidden)" : Names.Quote(Name);
}

/// <summary>
/// An .xlsx or .xlsm file, read as a stream of cells so that its size in memory stays near its size on disk.
/// </summary>
internal sealed class Workbook : IDisposable
{
    private const string RepairAdvice = "Let a spreadsheet program open and repair it, or export it again.";

    private readonly InputFile file;
    private readonly SpreadsheetDocument document;
    private readonly WorkbookPart book;
    private readonly List<SheetEntry> sheets = [];
    private readonly bool from1904;
    private readonly Calculation calculation = Calculation.Unrecorded;

    private Workbook(InputFile file, byte[] bytes)
    {
        this.file = file;
        document = SpreadsheetDocument.Open(new MemoryStream(bytes, writable: false), isEditable: false);
        book = document.WorkbookPart ?? throw new InvalidDataException();
        using var reader = OpenXmlReader.Create(book);
        while (reader.Read())
        {
            if (reader.Opens<Sheet>())
            {
                var isHidden = reader.Attribute("state")?.ToUpperInvariant() is "HIDDEN" or "VERYHIDDEN";
                sheets.Add(new SheetEntry(reader.Attribute("name") ?? "", reader.Attribute("id") ?? "", isHidden));
            }
            else if (reader.Opens<CalculationProperties>())
            {
                calculation = CalculationRecord.Read(reader);
            }

            from1904 |= reader.Opens<WorkbookProperties>() && reader.Attribute("date1904") is "1" or "true";
        }
    }

    /// <summary>Text that is called .xlsm is read as text, like text under any other ending.</summary>
    public static bool IsWorkbook(InputFile file) =>
        FileForm.HasEnding(file.Name, FileForm.Workbook.Ending)
        || (FileForm.IsReadableByName(file.Name) && FileForm.Of(file.Bytes) is not null);

    /// <exception cref="InvalidInputException">The file is no workbook, or is past a limit.</exception>
    public static Workbook Open(InputFile file, Findings findings)
    {
        if (FileForm.Of(file.Bytes)?.Problem is { } problem)
        {
            throw new InvalidInputException(file.Place, problem);
        }

        return Guarded(file.Place, CheckAndOpen);

        Workbook CheckAndOpen()
        {
            ArchiveLimits.Check(file);
            return new Workbook(file, findings.IsFrozen ? file.Bytes : ArchiveRepair.Repaired(file));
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
            throw Damaged(place, e is XmlException ? "its XML is not well formed" : "a part of it cannot be read");
        }
    }

    public static InvalidInputException Damaged(Place place, string cause) =>
        new(place, $"the workbook is damaged: {cause}. {RepairAdvice}");

    public bool HasSheet(TableSchema schema) => sheets.Exists(sheet => sheet.IsNamedFor(schema));

    /// <summary>The rows of the sheet that holds the table.</summary>
    public RawTable Table(TableSchema schema, Findings findings)
    {
        var formats = Guarded(file.Place, () => new CellFormats(book, findings.IsFrozen));
        var chosen = sheets is [var only] ? only : Choose(schema, formats, findings);
        return Read(chosen, formats, findings);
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

    private SheetEntry Choose(TableSchema schema, CellFormats formats, Findings findings)
    {
        // What is odd in a sheet matters only once it has been chosen.
        var unheard = new Findings { IsFrozen = findings.IsFrozen };
        var looks = sheets.ConvertAll(sheet =>
            SheetLook.Of(sheet, () => Read(sheet, formats, unheard), schema, findings.IsFrozen)
        );
        return new SheetChoice(looks, schema, file.Place, findings).Make();
    }

    private RawTable Read(SheetEntry sheet, CellFormats formats, Findings findings)
    {
        var place = new Place($"{file.Name}, sheet {Names.Shorten(sheet.Name)}") { IsSheet = true };
        if (Guarded(place, () => book.GetPartById(sheet.Id)) is not WorksheetPart part)
        {
            return new RawTable(place, []);
        }

        var formulas = new FormulaCheck(part, calculation, place, findings);
        var cells = new CellReader(formats, formulas, new SheetClock(from1904, place, findings), findings.IsFrozen);
        var table = new SheetReader(part, formats, cells, place, findings).Read();
        return table with { CountsDaysFrom1904 = from1904 };
    }
}

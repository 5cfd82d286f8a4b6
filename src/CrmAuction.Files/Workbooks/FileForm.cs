using System.Text;

namespace CrmAuction.Files.Workbooks;

/// <summary>A way to save a spreadsheet. It is told from a file's bytes, because its name may say otherwise.</summary>
/// <param name="Ending">What such a file should be called.</param>
/// <param name="Problem">Why it cannot be read, and what to do; null if it can be.</param>
internal sealed record FileForm(string Ending, string? Problem)
{
    // A file may be called .xlsx and be something else, so the advice names the type and not the ending.
    private const string SaveAs = "Open it, and save it with the type Excel Workbook or CSV.";

    public static FileForm Workbook { get; } = new(".xlsx", null);

    public static IReadOnlyList<string> ReadableEndings { get; } = [".xlsx", ".xlsm"];

    private static FileForm Encrypted { get; } =
        new(".xlsx", "this workbook has a password, or a label that encrypts it. Save a copy without that.");

    private static FileForm OldExcel { get; } = Unreadable(".xls", "Excel's old .xls form");

    private static FileForm Binary { get; } = Unreadable(".xlsb", "Excel's binary .xlsb form");

    private static FileForm OpenDocument { get; } = Unreadable(".ods", "the OpenDocument .ods form");

    private static FileForm FlatOpenDocument { get; } = Unreadable(".fods", "the OpenDocument .fods form");

    private static FileForm Numbers { get; } = Unreadable(".numbers", "the form of Apple's Numbers");

    private static ReadOnlySpan<byte> ArchiveMark => "PK\u0003\u0004"u8;

    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    /// <returns>Null for text. An archive of no other form is taken for a workbook, until it is opened.</returns>
    public static FileForm? Of(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(CompoundFileMark))
        {
            return bytes.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0 ? Encrypted : OldExcel;
        }

        if (!bytes.StartsWith(ArchiveMark))
        {
            return null;
        }

        // An archive does not compress its parts' names. A workbook may have a file of another form embedded in it.
        return bytes switch
        {
            _ when bytes.IndexOf("workbook.xml"u8) >= 0 => Workbook,
            _ when bytes.IndexOf("workbook.bin"u8) >= 0 => Binary,
            _ when bytes.IndexOf("META-INF/manifest.xml"u8) >= 0 => OpenDocument,
            _ when bytes.IndexOf("Index/Document.iwa"u8) >= 0 => Numbers,
            _ => Workbook,
        };
    }

    /// <returns>Null unless the name has the ending of a spreadsheet that cannot be read.</returns>
    public static FileForm? UnreadableByName(string name) =>
        Array.Find([OldExcel, Binary, OpenDocument, FlatOpenDocument, Numbers], form => HasEnding(name, form.Ending));

    public static bool IsReadableByName(string name) => ReadableEndings.Any(ending => HasEnding(name, ending));

    public static bool HasEnding(string name, string ending) =>
        name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    /// <summary>Why a file that is called a workbook does not open as an archive.</summary>
    public static string WhyNoArchive(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 400)]).TrimStart('\uFEFF').TrimStart();
        return start switch
        {
            _ when bytes.IsEmpty => "the file is empty.",
            _ when bytes.StartsWith(ArchiveMark) => "the workbook is cut short or damaged. Copy or download it again.",
            ['<', ..] => $"this is a web page or XML, under the name of a workbook. {SaveAs}",
            _ when !start.Contains('\0', StringComparison.Ordinal) || bytes is [0xFF, 0xFE, ..] =>
                "this is text, under the name of a workbook. If it is a table, give it the ending .csv.",
            _ => "this is not a workbook, although it has the name of one.",
        };
    }

    private static FileForm Unreadable(string ending, string form) =>
        new(ending, $"this spreadsheet is in {form}, which cannot be read. {SaveAs}");
}

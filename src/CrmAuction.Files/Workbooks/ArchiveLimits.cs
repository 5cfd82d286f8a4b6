using System.IO.Compression;
using System.Xml;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Workbooks;

/// <summary>Looks a workbook over before any library opens it, in constant memory.</summary>
internal static class ArchiveLimits
{
    private const int MaxParts = 5_000;
    private const int MaxDepth = 100;

    public static void Check(InputFile file)
    {
        // Each part has an entry in the archive's directory, which begins with these bytes.
        if (file.Bytes.AsSpan().Count("PK\u0001\u0002"u8) > MaxParts)
        {
            throw new InvalidInputException(
                file.Place,
                $"the workbook has more parts than the limit of {MaxParts:N0}."
            );
        }

        // The framework never unpacks more of a part than the size that the archive declares for it.
        using var archive = Open(file);
        if (archive.Entries.Sum(entry => Math.Clamp(entry.Length, 0, int.MaxValue)) > InputFile.MaxBytes)
        {
            throw new InvalidInputException(
                file.Place,
                $"the workbook unpacks to more than the limit of {InputFile.MaxBytes >> 20} MB."
            );
        }

        foreach (var entry in archive.Entries.Where(IsXml))
        {
            CheckDepth(entry);
        }
    }

    private static ZipArchive Open(InputFile file)
    {
        try
        {
            return new ZipArchive(new MemoryStream(file.Bytes, writable: false));
        }
        catch (InvalidDataException)
        {
            throw new InvalidInputException(file.Place, FileForm.WhyNoArchive(file.Bytes));
        }
    }

    private static bool IsXml(ZipArchiveEntry entry) =>
        entry.Length > 0 && Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS";

    private static void CheckDepth(ZipArchiveEntry entry)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };
        using var xml = XmlReader.Create(entry.Open(), settings);
        while (xml.Read())
        {
            if (xml.Depth > MaxDepth)
            {
                throw new InvalidDataException();
            }
        }
    }
}

using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Workbooks;

/// <summary>
/// Repairs the faults of packing that spreadsheets overlook and the library does not: backslashes or another letter
/// case in the names of parts, and links to parts that were left out and hold no cells.
/// </summary>
internal sealed class ArchiveRepair
{
    private const int MaxListBytes = 4_000_000;
    private const string ContentTypes = "[Content_Types].xml";

    // A link's type ends in one of these if the cells cannot be read without its part.
    private static readonly string[] NeededLinks = ["/officeDocument", "/worksheet", "/sharedStrings", "/styles"];

    private readonly Place place;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    private ArchiveRepair(ZipArchive archive, Place place)
    {
        this.place = place;
        foreach (var entry in archive.Entries.Where(entry => !NameOf(entry).EndsWith('/')))
        {
            if (!parts.TryAdd(NameOf(entry), entry))
            {
                throw Workbook.Damaged(place, $"it has two parts called {Names.Quote(NameOf(entry))}");
            }
        }
    }

    /// <returns>The file's own bytes, if they need no repair.</returns>
    public static byte[] Repaired(InputFile file)
    {
        using var archive = new ZipArchive(new MemoryStream(file.Bytes, writable: false));
        return new ArchiveRepair(archive, file.Place).Repacked() ?? file.Bytes;
    }

    private static string PlainName(string name) => name.Replace('\\', '/').TrimStart('/');

    private static string NameOf(ZipArchiveEntry entry)
    {
        var name = PlainName(entry.FullName);
        return name.Equals(ContentTypes, StringComparison.OrdinalIgnoreCase) ? ContentTypes : name;
    }

    private byte[]? Repacked()
    {
        if (!parts.ContainsKey(ContentTypes))
        {
            throw new InvalidInputException(place, "this is an archive, but not a workbook. Unpack it first.");
        }

        var linkLists = parts.Keys.Where(name => FileForm.HasEnding(name, ".rels"));
        var lists = linkLists.ToDictionary(name => name, RepairedLinks);
        lists[ContentTypes] = RepairedTypes();
        var hasPlainNames = parts.All(part => part.Key == part.Value.FullName);
        if (hasPlainNames && lists.Values.All(repaired => repaired is null))
        {
            return null;
        }

        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, entry) in parts)
            {
                using var copy = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                if (lists.GetValueOrDefault(name) is { } repaired)
                {
                    repaired.Save(copy);
                }
                else
                {
                    using var original = entry.Open();
                    original.CopyTo(copy);
                }
            }
        }

        return bytes.ToArray();
    }

    /// <returns>Null if it is empty, or longer than in any person's workbook.</returns>
    private XElement? ReadList(string name)
    {
        if (parts[name].Length is 0 or > MaxListBytes)
        {
            return null;
        }

        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };
        using var xml = XmlReader.Create(parts[name].Open(), settings);
        return XElement.Load(xml);
    }

    /// <returns>Null if the list of the parts' types spells each name as the archive does.</returns>
    private XElement? RepairedTypes()
    {
        var list = ReadList(ContentTypes);
        var isChanged = false;
        foreach (var name in list?.Elements().Attributes("PartName") ?? [])
        {
            if (parts.TryGetValue(PlainName(name.Value), out var part) && name.Value != $"/{NameOf(part)}")
            {
                name.Value = $"/{NameOf(part)}";
                isChanged = true;
            }
        }

        return isChanged ? list : null;
    }

    /// <param name="name">Of a part that lists the links of another.</param>
    /// <returns>Null if they are sound.</returns>
    private XElement? RepairedLinks(string name)
    {
        if (ReadList(name) is not { } list)
        {
            return null;
        }

        var isChanged = false;
        List<XElement> kept = [];
        foreach (var link in list.Elements())
        {
            var target = (string?)link.Attribute("Target") ?? "";
            var path = Resolve(name, target);
            if ((string?)link.Attribute("TargetMode") == "External")
            {
                kept.Add(link);
            }
            else if (parts.TryGetValue(path, out var part))
            {
                kept.Add(link);
                if (NameOf(part) != path || target.Contains('\\', StringComparison.Ordinal))
                {
                    link.SetAttributeValue("Target", $"/{NameOf(part)}");
                    isChanged = true;
                }
            }
            else
            {
                RefuseIfNeeded(link, path);
                isChanged = true;
            }
        }

        return isChanged ? new XElement(list.Name, kept) : null;
    }

    private void RefuseIfNeeded(XElement link, string path)
    {
        var type = (string?)link.Attribute("Type") ?? "";
        if (Array.Exists(NeededLinks, needed => type.EndsWith(needed, StringComparison.Ordinal)))
        {
            throw Workbook.Damaged(place, $"its part {Names.Quote(path)} is missing");
        }
    }

    // The links of "xl/workbook.xml" are in "xl/_rels/workbook.xml.rels", and start from "xl".
    private static string Resolve(string linksName, string target)
    {
        var steps = target.Split('/', '\\');
        List<string> path = steps is ["", _, ..] ? [] : [.. linksName.Split('/').SkipLast(2)];
        foreach (var step in steps.Where(step => step is not ("" or ".")))
        {
            if (step != "..")
            {
                path.Add(step);
            }
            else if (path.Count > 0)
            {
                path.RemoveAt(path.Count - 1);
            }
        }

        return string.Join('/', path);
    }
}

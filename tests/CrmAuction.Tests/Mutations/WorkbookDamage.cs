using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace CrmAuction.Tests.Mutations;

/// <summary>What a careless library does to the parts inside a workbook, while leaving the zip sound.</summary>
internal static class WorkbookDamage
{
    private static readonly DateTimeOffset Saved = new(2018, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static readonly Dictionary<string, string[]> Attributes = new()
    {
        ["t"] = ["s", "str", "inlineStr", "b", "e", "d", "n", ""],
        ["s"] = ["", "1", "2", "-1", "99999"],
        ["r"] = ["", "0", "1", "A0", "a2", "A", "$B$2", "XFD1048576", "ZZZZZZZZ1", "1048577"],
        ["ref"] = ["", "A1", "B2:A1", "A1:XFD1048576", "A:A", ":"],
        ["hidden"] = ["1", "true", ""],
        ["state"] = ["hidden", "veryHidden", ""],
        ["date1904"] = ["1", "true", ""],
        ["fullCalcOnLoad"] = ["1", ""],
        ["numFmtId"] = ["9", "14", "22", "164", "-1", ""],
        ["formatCode"] = ["", "0%", "yyyy-mm-dd", "[$£-809]0", "[", "\"", "\\"],
    };

    public static byte[] Apply(byte[] bytes, Random random)
    {
        if (Unzip(bytes) is not { Count: > 0 } parts)
        {
            return ByteDamage.Apply(bytes, random);
        }

        var sheets = parts.FindAll(part => part.Name.Contains("worksheets", StringComparison.Ordinal));
        var part = random.Pick(sheets.Count > 0 && random.OneIn(2) ? sheets : parts);
        var at = parts.IndexOf(part);
        switch (random.Next(12))
        {
            case 0:
                random.Disorder(parts);
                break;
            case 1:
                parts[at] = part with { Name = Renamed(part.Name, random) };
                break;
            case 2:
                parts[at] = part with { Bytes = ByteDamage.Apply(part.Bytes, random) };
                break;
            default:
                parts[at] = part with { Bytes = WithXmlEdited(part.Bytes, random) };
                break;
        }

        return Zip(parts);
    }

    private static string Renamed(string name, Random random) =>
        random.Pick([name.ToUpperInvariant(), name.Replace('/', '\\'), $"/{name}", $"{name}.bin"]);

    private static byte[] WithXmlEdited(byte[] bytes, Random random)
    {
        XElement root;
        try
        {
            root = XElement.Load(new MemoryStream(bytes));
        }
        catch (XmlException)
        {
            return ByteDamage.Apply(bytes, random);
        }

        Edit(random.PickEvenly(root.DescendantsAndSelf(), element => element.Name.LocalName), random);
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static void Edit(XElement element, Random random)
    {
        var attributes = element.Attributes().Where(MayHoldAnything).ToList();
        switch (random.Next(6))
        {
            case 0:
                var name = random.Pick([.. Attributes.Keys]);
                element.SetAttributeValue(name, random.Pick(Attributes[name]));
                break;
            case 1 when attributes.Count > 0:
                random.Pick(attributes).Remove();
                break;
            case 2 or 3 when attributes.Count > 0:
                Change(random.Pick(attributes), random);
                break;
            case var _ when element.HasElements:
                var children = element.Elements().ToList();
                random.Disorder(children);
                element.ReplaceNodes(children);
                break;
            default:
                element.Value = FitForXml(OddValues.InPlaceOf(element.Value, random));
                break;
        }
    }

    private static void Change(XAttribute attribute, Random random)
    {
        var usual = Attributes.GetValueOrDefault(attribute.Name.LocalName);
        attribute.Value =
            usual is not null && random.OneIn(2)
                ? random.Pick(usual)
                : FitForXml(OddValues.InPlaceOf(attribute.Value, random));
    }

    // The XML writer checks the values of xmlns and xml:space.
    private static bool MayHoldAnything(XAttribute attribute) =>
        !attribute.IsNamespaceDeclaration && attribute.Name.Namespace != XNamespace.Xml;

    private static string FitForXml(string text) => string.Concat(text.Where(XmlConvert.IsXmlChar));

    /// <returns>Null if earlier damage has left no zip.</returns>
    private static List<Part>? Unzip(byte[] bytes)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            return [.. zip.Entries.Select(Read)];
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static Part Read(ZipArchiveEntry entry)
    {
        using var source = entry.Open();
        using var copy = new MemoryStream();
        source.CopyTo(copy);
        return new Part(entry.FullName, copy.ToArray());
    }

    private static byte[] Zip(List<Part> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var part in parts)
            {
                var entry = zip.CreateEntry(part.Name);
                entry.LastWriteTime = Saved;
                using var stream = entry.Open();
                stream.Write(part.Bytes);
            }
        }

        return bytes.ToArray();
    }

    private sealed record Part(string Name, byte[] Bytes);
}

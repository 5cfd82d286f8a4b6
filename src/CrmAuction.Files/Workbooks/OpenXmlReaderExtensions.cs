using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

internal static class OpenXmlReaderExtensions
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

    /// <returns>Null if the attribute is absent, or is neither yes nor no.</returns>
    public static bool? Flag(this OpenXmlReader reader, string name) =>
        reader.Attribute(name)?.ToUpperInvariant() switch
        {
            "1" or "TRUE" => true,
            "0" or "FALSE" => false,
            _ => null,
        };

    /// <returns>Null if the attribute is absent, or is no whole number.</returns>
    public static int? Whole(this OpenXmlReader reader, string name) =>
        int.TryParse(reader.Attribute(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Some programs write a font's strike out even to say that it has none.</summary>
    public static bool OpensStrike(this OpenXmlReader reader) => reader.Opens<Strike>() && reader.Flag("val") != false;
}

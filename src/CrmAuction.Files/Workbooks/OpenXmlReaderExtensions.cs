using System.Text;
using System.Xml;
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

    /// <summary>The text up to the end of the open element: all its runs, without their phonetic guides.</summary>
    public static string RichText<T>(this OpenXmlReader reader)
    {
        var text = new StringBuilder();
        var inGuide = false;
        while (reader.Read() && !reader.Closes<T>())
        {
            inGuide = reader.Opens<PhoneticRun>() || (inGuide && !reader.Closes<PhoneticRun>());
            if (reader.Opens<Text>() && !inGuide)
            {
                text.Append(reader.GetText());
            }
        }

        return XmlConvert.DecodeName(text.ToString()).Trim();
    }
}

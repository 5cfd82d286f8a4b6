using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

/// <summary>A cell's text, which may be made of runs in several fonts.</summary>
/// <param name="HasStruckRun">A run is struck through by a font of its own.</param>
/// <param name="UsesCellFont">Some of the text has no font of its own.</param>
internal readonly partial record struct CellText(string Text, bool HasStruckRun = false, bool UsesCellFont = true)
{
    /// <summary>The text up to the end of the open element: all its runs, without their phonetic guides.</summary>
    public static CellText Read<T>(OpenXmlReader reader, bool isFrozen)
    {
        var text = new StringBuilder();
        var inGuide = false;
        var hasOwnFont = false;
        var isStruck = false;
        var hasStruckRun = false;
        var usesCellFont = false;
        while (reader.Read() && !reader.Closes<T>())
        {
            inGuide = reader.Opens<PhoneticRun>() || (inGuide && !reader.Closes<PhoneticRun>());
            hasOwnFont = reader.Opens<RunProperties>() || (hasOwnFont && !reader.Closes<Run>());
            isStruck = reader.OpensStrike() || (isStruck && hasOwnFont);
            if (reader.Opens<Text>() && !inGuide)
            {
                var run = reader.GetText();
                text.Append(run);
                hasStruckRun |= isStruck && !string.IsNullOrWhiteSpace(run);
                usesCellFont |= !hasOwnFont;
            }
        }

        return new CellText(Unescape(text.ToString(), isFrozen), hasStruckRun, usesCellFont);
    }

    /// <summary>A workbook spells a character that XML cannot hold as in _x001B_, and only with a small x.</summary>
    public static string Unescape(string stored, bool isFrozen)
    {
        if (isFrozen)
        {
            // XML's rule for names also takes a capital X, and stored hashes depend on the names that it gave.
            return XmlConvert.DecodeName(stored).Trim();
        }

        if (!stored.Contains("_x", StringComparison.Ordinal))
        {
            return stored.Trim();
        }

        // An escape can spell half of a surrogate pair, which is no character. Encoding it replaces it.
        var text = Escape().Replace(stored, Character);
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Trim();
    }

    private static string Character(Match escape) =>
        $"{(char)int.Parse(escape.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}";

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}

using System.Globalization;
using System.Text;

namespace CrmAuction.Core.Input;

/// <summary>Finds names that are different, though nobody could see it.</summary>
internal sealed class Lookalikes(string what, Findings findings)
{
    // The program runs without the system's Unicode tables, so it has its own for the Latin alphabet.
    private static readonly (char Accent, string Letters, string Bare)[] Accented =
    [
        ('\u0300', "ÀÈÌÒÙǸ", "AEIOUN"),
        ('\u0301', "ÁÉÍÓÚÝĆĹŃŔŚŹǴḰḾṔ", "AEIOUYCLNRSZGKMP"),
        ('\u0302', "ÂÊÎÔÛĈĜĤĴŜŴŶ", "AEIOUCGHJSWY"),
        ('\u0303', "ÃÑÕĨŨ", "ANOIU"),
        ('\u0304', "ĀĒĪŌŪȲḠ", "AEIOUYG"),
        ('\u0306', "ĂĔĞĬŎŬ", "AEGIOU"),
        ('\u0307', "ĊĖĠİŻȦȮḂḊḞḢṀṄṖṘṠṪ", "CEGIZAOBDFHMNPRST"),
        ('\u0308', "ÄËÏÖÜŸḦ", "AEIOUYH"),
        ('\u030C', "ČĎĚĽŇŘŠŤŽǍǏǑǓǦǨȞ", "CDELNRSTZAIOUGKH"),
        ('\u030F', "ȀȄȈȌȐȔ", "AEIORU"),
        ('\u0311', "ȂȆȊȎȒȖ", "AEIORU"),
        ('\u0323', "ḄḌḤḲḶṂṆṚṢṬ", "BDHKLMNRST"),
        ('\u0327', "ÇĢĶĻŅŖŞŢȨḐḨ", "CGKLNRSTEDH"),
        ('\u0328', "ĄĘĮŲǪ", "AEIUO"),
        ('\u032D', "ḒḘḼṊ", "DELN"),
        ('\u0331', "ḆḎḴḺṈṞṮ", "BDKLNRT"),
    ];

    private static readonly (string Characters, string LookLike)[] Doubles =
    [
        ("\u2018\u2019\u02BC\u2032\u00B4`", "''''''"),
        ("\u201C\u201D\u201E", "\"\"\""),
        ("\u2010\u2011\u2012\u2013\u2014\u2212", "------"),
        // Cyrillic capitals, and then Greek ones.
        ("\u0410\u0412\u0415\u041A\u041C\u041D\u041E\u0420\u0421\u0422\u0425\u0406", "ABEKMHOPCTXI"),
        ("\u0391\u0392\u0395\u0396\u0397\u0399\u039A\u039C\u039D\u039F\u03A1\u03A4\u03A7", "ABEZHIKMNOPTX"),
    ];

    private static readonly Dictionary<char, string> Plain = PlainForms();

    private readonly Dictionary<string, (string Name, Place Place)> firstByLook = [];
    private readonly HashSet<string> reported = new(Names.Comparer);

    /// <summary>Refuses the name if an earlier one looks the same but is another.</summary>
    public void Check(string name, Place place)
    {
        var look = LookOf(name);
        if (firstByLook.TryAdd(look, (name, place)))
        {
            return;
        }

        var first = firstByLook[look];
        if (!Names.Comparer.Equals(first.Name, name) && reported.Add(name))
        {
            findings.Doubt(
                place,
                $"{what} {Spelled(name)} looks the same as {Spelled(first.Name)} at {first.Place.Position}, "
                    + "but would count as another. They differ in the spaces, or in the characters shown by "
                    + "their codes. "
                    + "Copy one over the other."
            );
        }
    }

    private static string LookOf(string name)
    {
        var look = new StringBuilder(name.Length);
        foreach (var c in Names.Key(name).Where(c => !IsInvisible(c)))
        {
            if (!char.IsWhiteSpace(c))
            {
                look.Append(Plain.TryGetValue(c, out var plain) ? plain : c);
            }
            else if (look.Length > 0 && look[^1] != ' ')
            {
                look.Append(' ');
            }
        }

        return look.ToString().TrimEnd();
    }

    // Variation selectors and the combining grapheme joiner are marks that draw nothing.
    private static bool IsInvisible(char c) =>
        char.GetUnicodeCategory(c) == UnicodeCategory.Format
        || (char.IsControl(c) && !char.IsWhiteSpace(c))
        || c is '\u034F' or (>= '\uFE00' and <= '\uFE0F');

    private static string Spelled(string name)
    {
        var characters = Names.Shorten(name).Select(c => c is >= ' ' and <= '~' ? $"{c}" : $"<U+{(int)c:X4}>");
        return $"\"{string.Concat(characters)}\"";
    }

    private static Dictionary<char, string> PlainForms()
    {
        var accented = Accented.SelectMany(row =>
            row.Letters.Zip(row.Bare, (letter, bare) => (letter, $"{bare}{row.Accent}"))
        );
        var doubles = Doubles.SelectMany(row => row.Characters.Zip(row.LookLike, (c, like) => (c, $"{like}")));
        return accented.Concat(doubles).ToDictionary();
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>Decides, once for a table, whether a point or a comma is the decimal mark.</summary>
internal sealed class DecimalMark(char? separator)
{
    // The first number that can be read only with that mark, and the first like "1.234" that has only that mark.
    private readonly Dictionary<char, (Place Place, string Text)> proof = [];
    private readonly Dictionary<char, (Place Place, string Text)> doubt = [];
    private int proofs;

    public void Weigh(string text, Place place)
    {
        var lastMark = text.AsSpan().LastIndexOfAny('.', ',');
        if (lastMark < 0)
        {
            return;
        }

        var readsWithPoint = WrittenNumber.Parse(text, '.') is not null;
        var readsWithComma = WrittenNumber.Parse(text, ',') is not null;
        if (readsWithPoint && readsWithComma)
        {
            doubt.TryAdd(text[lastMark], (place, text));
        }
        else if (readsWithPoint || readsWithComma)
        {
            proofs++;
            proof.TryAdd(readsWithPoint ? '.' : ',', (place, text));
        }
    }

    /// <returns>Null if the table was refused.</returns>
    public char? Decide(int rows, Findings findings)
    {
        if (proof.Count == 2)
        {
            var point = proof['.'];
            var comma = proof[','];
            var later = point.Place.Line > comma.Place.Line ? point.Place : comma.Place;
            findings.Refuse(
                later,
                "the file mixes two decimal marks: "
                    + $"{Names.Quote(point.Text)} at {point.Place.Position} needs a decimal point, and "
                    + $"{Names.Quote(comma.Text)} at {comma.Place.Position} a decimal comma. Use one throughout."
            );
            return null;
        }

        char? usual = separator switch
        {
            ',' => '.',
            ';' => ',',
            _ => null,
        };
        var mark = proof.Count == 1 ? proof.Keys.Single() : usual;
        foreach (var (written, (place, text)) in doubt)
        {
            // Thousands need evidence, unless the file is plain comma-separated text. Against the separator, one
            // number is too little evidence for anything, as it may be a slip.
            var asThousands = written != mark;
            var againstSeparator = usual is not null && usual != mark;
            var mayBeSlip = againstSeparator && (asThousands || (proofs == 1 && rows > 1));
            var thousandsUnproved = asThousands && proofs == 0 && separator != ',';
            if (mark is null || mayBeSlip || thousandsUnproved)
            {
                var markName = written == '.' ? "point" : "comma";
                var otherWay = place.IsSheet ? "store it as a number, not as text" : "save the table as .xlsx";
                findings.Refuse(
                    place,
                    $"nothing in the file settles whether the {markName} in {Names.Quote(text)} is the decimal mark "
                        + "or a thousands separator. If it is the decimal mark, add a zero to the decimals; "
                        + $"if not, leave it out. Or {otherWay}."
                );
                return null;
            }

            if (againstSeparator || (proofs == 0 && written == ','))
            {
                var value = WrittenNumber.Parse(text, mark.Value)?.Value;
                var evidence = againstSeparator ? "the file's other numbers" : "the file's separator";
                findings.Warn(place, $"{Names.Quote(text)} was read as {value}, going by {evidence}.");
            }
        }

        return mark ?? '.';
    }
}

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
        if (text.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var at)
        {
            var (withPoint, withComma) = (WrittenNumber.Parse(text, '.'), WrittenNumber.Parse(text, ','));
            if (withPoint is not null && withComma is not null)
            {
                doubt.TryAdd(text[at], (place, text));
            }
            else if ((withPoint ?? withComma) is not null)
            {
                proofs++;
                proof.TryAdd(withPoint is null ? ',' : '.', (place, text));
            }
        }
    }

    /// <returns>Null if the table was refused.</returns>
    public char? Decide(int rows, Findings findings)
    {
        if (proof.Count == 2)
        {
            var (point, comma) = (proof['.'], proof[',']);
            findings.Refuse(
                point.Place.Line > comma.Place.Line ? point.Place : comma.Place,
                $"the file mixes two decimal marks: {Names.Quote(point.Text)} at {point.Place.Position} needs a decimal point, and "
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
            var (asThousands, contrary) = (written != mark, usual is not null && usual != mark);
            if (
                mark is null
                || (contrary && (asThousands || (proofs == 1 && rows > 1)))
                || (asThousands && proofs == 0 && separator != ',')
            )
            {
                findings.Refuse(
                    place,
                    $"nothing in the file settles whether the {(written == '.' ? "point" : "comma")} in {Names.Quote(text)} is the decimal mark or a "
                        + $"thousands separator. If it is the decimal mark, add a zero to the decimals; if not, leave it out. Or save the table as .xlsx."
                );
                return null;
            }

            if (contrary || (proofs == 0 && written == ','))
            {
                findings.Warn(
                    place,
                    $"{Names.Quote(text)} was read as {WrittenNumber.Parse(text, mark.Value)?.Value}, going by {(contrary ? "the file's other numbers" : "the file's separator")}."
                );
            }
        }

        return mark ?? '.';
    }
}

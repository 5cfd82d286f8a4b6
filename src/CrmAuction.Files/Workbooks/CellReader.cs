using System.Globalization;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;

namespace CrmAuction.Files.Workbooks;

/// <summary>Turns what a cell stores into what it shows.</summary>
internal sealed class CellReader(CellFormats formats, FormulaCheck formulas, SheetClock clock, bool isFrozen)
{
    /// <summary>Reads up to the end of the open cell.</summary>
    /// <param name="rowStyle">Its font holds for a cell that has no style of its own.</param>
    public RawCell Read(OpenXmlReader reader, CellAddress at, int? rowStyle)
    {
        var stored = ReadStored(reader);
        var isFormula = stored.HasFormula || (!isFrozen && formulas.IsInArray(at));
        if (stored.Value is not { } value || (value.Length == 0 && stored.Type != "str"))
        {
            return isFormula ? Unusable(FormulaCheck.NeverCalculated(at, "no value")) : RawCell.Blank;
        }

        var text = stored.Type == "s" ? formats.SharedText(value) : stored.Inline ?? new CellText(value);
        var cell = stored.Type switch
        {
            "s" or "inlineStr" => new RawCell(text.Text),
            "str" => new RawCell(CellText.Unescape(value, isFrozen)),
            "b" => new RawCell(IsTrue(value) ? "TRUE" : "FALSE"),
            "e" => Unusable($"is the spreadsheet error {Names.Shorten(value)}."),
            "d" => new RawCell(clock.FromIso(value, at)),
            _ => Number(value, stored.Style, at),
        };
        var style = formats.Style(
            int.TryParse(stored.Style, CultureInfo.InvariantCulture, out var own) ? own : rowStyle
        );
        return cell with
        {
            IsStruck = text.HasStruckRun || (text.UsesCellFont && style.IsStruck),
            Doubt = (isFormula ? formulas.Doubt(text.Text, at) : null) ?? cell.Doubt,
        };
    }

    private static RawCell Unusable(string problem) => new(problem, CellKind.Unusable);

    // The point is moved in decimal, since 0.07 times 100 is not 7 in binary.
    private static string AsPercent(string fraction) =>
        fraction.Split('E') is [var digits, var exponent]
            ? $"{digits}E{int.Parse(exponent, CultureInfo.InvariantCulture) + 2}%"
            : Core.Quantities.Exact.Trim(decimal.Parse(fraction, CultureInfo.InvariantCulture) * 100)
                .ToString(CultureInfo.InvariantCulture) + "%";

    private static string? DoubtOf(string number, ShownAs format) =>
        format switch
        {
            { InOtherMoney: true } => $"is {number}, shown in other money than euro or pounds.",
            { IsScaled: true, Unit: { } unit } =>
                $"is {number}, but is divided to be shown in {unit.Text}. Give it a format that shows what it holds.",
            _ => null,
        };

    private bool IsTrue(string value) => (isFrozen ? value : value.Trim().ToLowerInvariant()) is "1" or "true";

    private Stored ReadStored(OpenXmlReader reader)
    {
        var stored = new Stored(reader.Attribute("t"), reader.Attribute("s"));
        while (reader.Read() && !reader.Closes<Cell>())
        {
            if (reader.Opens<CellFormula>())
            {
                stored.HasFormula = true;
                NoteArray(reader);
            }
            else if (reader.Opens<CellValue>())
            {
                stored.Value = reader.GetText();
            }
            else if (reader.Opens<InlineString>())
            {
                stored.Inline = CellText.Read<InlineString>(reader, isFrozen);
                stored.Value = stored.Inline.Value.Text;
            }
        }

        return stored;
    }

    // A shared formula has a range too, but each of its cells says that it is a formula.
    private void NoteArray(OpenXmlReader reader)
    {
        if (
            !isFrozen
            && reader.Attribute("t") is "array" or "dataTable"
            && CellRange.Parse(CellAddress.Tidy(reader.Attribute("ref"))) is { } range
        )
        {
            formulas.AddArray(range);
        }
    }

    private RawCell Number(string stored, string? style, CellAddress at)
    {
        if (!isFrozen && string.IsNullOrWhiteSpace(stored))
        {
            return RawCell.Blank;
        }

        // A library in the wrong locale stores "41,25", which must not pass for 4125.
        var isNumber = double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isFrozen && !(isNumber && double.IsFinite(value)))
        {
            return Unusable($"is stored as the number {Names.Quote(stored)}, which is not one. Retype cell {at}.");
        }

        var hasStyle = isFrozen ? style is not null : !string.IsNullOrWhiteSpace(style);
        var format = formats.Style(hasStyle ? int.Parse(style!, CultureInfo.InvariantCulture) : null).Format;
        return Shown(isNumber ? value : double.Parse(stored, CultureInfo.InvariantCulture), format, at);
    }

    private RawCell Shown(double value, ShownAs format, CellAddress at)
    {
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        if (format.InDollars)
        {
            return Unusable($"is {text}, shown in dollars, but must be in euro or pounds.");
        }

        var isTime = format.IsDate || (format.IsElapsedTime && !isFrozen);
        if (isTime && SheetClock.IsDayNumber(value))
        {
            return new RawCell(clock.FromDayNumber(value, at));
        }

        if (!isFrozen && (format.IsPercent || format.HasPercentLabel))
        {
            return new RawCell(format.IsPercent ? AsPercent(text) : $"{text}%", CellKind.Number, format.Sign);
        }

        var width = double.IsInteger(value) && value >= 0 ? format.Digits : 0;
        return new RawCell(text.PadLeft(width, '0'), CellKind.Number, format.Sign)
        {
            Unit = isFrozen ? null : format.Unit,
            Doubt = DoubtOf(text, format),
        };
    }

    private record struct Stored(string? Type, string? Style)
    {
        public string? Value { get; set; }

        public CellText? Inline { get; set; }

        public bool HasFormula { get; set; }
    }
}

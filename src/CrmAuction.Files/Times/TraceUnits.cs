using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>What turns a value as written into MW, or into euro per MWh.</summary>
/// <param name="IsPerPeriod">The result is the energy of its period, and must still be divided by its hours.</param>
internal readonly record struct Scale(decimal Factor, bool IsPerPeriod = false);

/// <summary>Obeys or refuses the units and currencies in a trace's header, titles and rows.</summary>
internal sealed class TraceUnits
{
    private const int MaxRemembered = 1_000;

    private readonly Dictionary<string, List<Measure>> seen = [];
    private readonly Dictionary<int, Measure> byLine = [];
    private readonly Place file;
    private readonly SeriesKind kind;
    private readonly bool hasHeader;
    private readonly bool headerSaysWhat;
    private readonly Measure? general;

    /// <exception cref="InvalidInputException">The header or a title names what the trace cannot be in.</exception>
    public TraceUnits(Place file, TraceLayout layout, SeriesKind kind)
    {
        this.file = file;
        this.kind = kind;
        hasHeader = layout.Header is not null;
        if (layout.Header is { } header)
        {
            var measure = Measure.InHeader(layout.ValueHeader);
            Require(Fits(measure), measure, header);
            general = measure.Size is null ? null : measure;
            headerSaysWhat = general is not null || measure.OtherWords is not ["value"];
        }

        foreach (var title in layout.Titles)
        {
            general = Merged(general, title, title.Positions);
            RefusePercentages(title);
        }
    }

    /// <param name="positions">Those of the cells that nothing else reads.</param>
    /// <exception cref="InvalidInputException">A label cannot be obeyed.</exception>
    public void Note(RawRow row, IEnumerable<int> positions)
    {
        if (Merged(general, row, positions) is { } own && !ReferenceEquals(own, general))
        {
            byLine[row.Line] = own;
        }
    }

    public Scale Of(Place row) =>
        (byLine.GetValueOrDefault(row.Line ?? 0) ?? general) is { } measure ? ScaleOf(measure) : new Scale(1);

    private Scale ScaleOf(Measure measure)
    {
        var size = measure.Size ?? 1;
        return kind.IsPrice
            ? new Scale(1 / size)
            : new Scale(size / (measure.Hours ?? 1), IsPerPeriod: measure is { IsEnergy: true, Hours: null });
    }

    private bool Fits(Measure measure) =>
        !measure.IsUnusable
        && !measure.IsOtherMoney
        && (measure.Currency is null || measure.Currency == kind.Currency)
        && (!kind.IsPrice || measure.Size is null || measure.IsEnergy);

    // A file of prices may have a label for its volumes, and a file of demand one for its prices.
    private bool IsForAnotherColumn(Measure label) =>
        headerSaysWhat && (kind.IsPrice ? label is { IsMoney: false, IsEnergy: false } : label.IsMoney);

    private Measure? Merged(Measure? known, RawRow row, IEnumerable<int> positions)
    {
        foreach (var label in positions.SelectMany(position => LabelsIn(row[position])))
        {
            if (IsForAnotherColumn(label))
            {
                continue;
            }

            Require(Fits(label), label, row);
            if (label.Size is null)
            {
                continue;
            }

            if (label.IsInPassing)
            {
                RequireNoChange(known, label, row);
                continue;
            }

            if (known is not null && ScaleOf(known) != ScaleOf(label))
            {
                throw new InvalidInputException(
                    file with
                    {
                        Line = row.Line,
                    },
                    $"the values are labelled both {Names.Quote(known.Text)} and {Names.Quote(label.Text)}. "
                        + "Remove the one that is wrong."
                );
            }

            known ??= label;
        }

        return known;
    }

    private List<Measure> LabelsIn(RawCell cell)
    {
        if (cell.IsBlank || cell.Kind != CellKind.Text || IsNumberOrTime(cell.Text))
        {
            return [];
        }

        if (!seen.TryGetValue(cell.Text, out var labels))
        {
            labels = AsHeader(cell.Text) is { } label ? [label] : Measure.InProse(cell.Text);
            if (seen.Count < MaxRemembered)
            {
                seen.Add(cell.Text, labels);
            }
        }

        return labels;
    }

    // Most cells are these, and are too many to search. "T" parts a date from its time.
    private static bool IsNumberOrTime(string text) =>
        text.All(letter => char.IsAsciiDigit(letter) || letter is '-' or '+' or '.' or ',' or ':' or '/' or ' ' or 'T');

    // Without a header, a label such as "Price GBP" does a header's job.
    private Measure? AsHeader(string text)
    {
        if (hasHeader || char.IsAsciiDigit(text[^1]))
        {
            return null;
        }

        var named = Measure.InRemark(text) ?? Measure.InHeader(text);
        return named is { IsMoney: true } or { Size: not null } ? named : null;
    }

    // A title may speak of another column, so it yields to a header that names its unit.
    private void RefusePercentages(RawRow title)
    {
        var percent = title.Cells.Select(cell => cell.Text).FirstOrDefault(LabelText.MentionsPercent);
        if (percent is not null)
        {
            Require(fits: general is not null, new Measure(percent), title);
        }
    }

    private void RequireNoChange(Measure? known, Measure mentioned, RawRow row)
    {
        if (ScaleOf(mentioned) != (known is null ? new Scale(1) : ScaleOf(known)))
        {
            var place = file with { Line = row.Line };
            throw new InvalidInputException(
                place,
                $"this row mentions {Names.Quote(mentioned.Text)}, which may or may not be the unit of the values. "
                    + "If it is, name it in their header. If it is unrelated, remove it."
            );
        }
    }

    private void Require(bool fits, Measure measure, RawRow row)
    {
        if (!fits)
        {
            throw new InvalidInputException(
                file with
                {
                    Line = row.Line,
                },
                $"the values are labelled {Names.Quote(measure.Text)}, but must be in {kind.Unit}. "
                    + "Check that this is the right file. If so, convert them, and fix the label. "
                    + "If the label is unrelated, remove it."
            );
        }
    }
}

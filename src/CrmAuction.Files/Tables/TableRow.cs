using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Tables;

/// <summary>What the rows of a table share.</summary>
internal sealed record TableLayout(TableSchema Schema, Header Header, Findings Findings)
{
    public char DecimalMark { get; set; } = '.';

    public bool CountsDaysFrom1904 { get; init; }

    /// <summary>A trace obeys or refuses the labels in its titles and rows by rules of its own.</summary>
    public bool IsTrace { get; init; }

    /// <summary>Null for a trace.</summary>
    public TitleLabels? Titles { get; init; }
}

/// <summary>A row under the header. Reading a cell that is wrong records a fault and marks the row.</summary>
internal sealed class TableRow(TableLayout layout, Place place, RawCell[] cells)
{
    private bool abandoned;

    public Place Place => place;

    public RawCell[] Cells => cells;

    public bool Refused { get; private set; }

    /// <summary>The currencies and units that stand in the row's other cells.</summary>
    public Label[] Labels { get; init; } = [];

    /// <summary>Whose row this is, as written; empty if it does not say.</summary>
    public string Subject
    {
        get
        {
            if (layout.Schema.Subject is not { } column || layout.Header[column] is not { } at)
            {
                return "";
            }

            var cell = cells[at.Slot];
            return cell.Kind == CellKind.Unusable ? "" : cell.Text;
        }
    }

    private TableLayout Layout => layout;

    private string OfSubject =>
        Subject.Length > 0 ? $" of {layout.Schema.Subject?.Names[0]} {Names.Shorten(Subject)}" : "";

    /// <summary>
    /// Null if the table lacks the column or the cell is blank, which is a fault where a value is required.
    /// </summary>
    public Field? this[Column column]
    {
        get
        {
            if (abandoned || layout.Header[column] is not { } at)
            {
                return null;
            }

            var cell = cells[at.Slot];
            if (cell.Kind == CellKind.Unusable || (cell.IsBlank && column is { Required: true, MayBeBlank: false }))
            {
                Refuse(at.Name, cell.IsBlank ? "is empty, but needs a value." : cell.Text);
            }

            return cell.IsBlank || cell.Kind == CellKind.Unusable ? null : new Cell(this, at, cell);
        }
    }

    /// <summary>Refuses the whole row, whose cells are then not read.</summary>
    public void Abandon(string problem)
    {
        Refuse("the row", problem);
        abandoned = true;
    }

    /// <summary>A cell as written, without any check or fault.</summary>
    public string TextOf(Column column) => layout.Header[column] is { } at ? cells[at.Slot].Text : "";

    /// <summary>A cell's number, if it is one, without any check or fault.</summary>
    public decimal? Peek(HeaderCell column) => Parse(cells[column.Slot])?.Value;

    /// <inheritdoc cref="Findings.Doubt"/>
    public void Doubt(string what, string problem)
    {
        if (layout.Findings.IsFrozen)
        {
            layout.Findings.Warn(place, $"{what}{OfSubject} {problem}");
            return;
        }

        Refuse(what, problem);
        abandoned = true;
    }

    private WrittenNumber? Parse(RawCell cell) =>
        WrittenNumber.Parse(cell.Text, cell.Kind == CellKind.Number ? '.' : layout.DecimalMark);

    private void Refuse(string what, string problem, string? rule = null)
    {
        Refused = true;
        layout.Findings.Refuse(place, $"{what}{OfSubject} {problem}", rule, new FaultyCell(Subject, what));
    }

    private sealed class Cell(TableRow row, HeaderCell header, RawCell cell) : Field(header.Name, row.Place)
    {
        public override bool CountsDaysFrom1904 => row.Layout.CountsDaysFrom1904;

        protected override string Written => cell.Text;

        // Where a blank is allowed, or for a price, a dash may as well say that there is none.
        private bool DashCanOnlyBeZero =>
            header.Column is { Required: true, MayBeBlank: false } && !Name.Contains("_per_", StringComparison.Ordinal);

        protected override IEnumerable<Label> Labels => row.Labels;

        public override void Refuse(string problem, string? rule = null) => row.Refuse(Name, problem, rule);

        public override string Text() => cell.Text;

        protected override bool RefuseTitle(Func<Label, bool> contradicts, string expected)
        {
            var isRefused = row.Layout.Titles?.Refuse(contradicts, Name, expected) == true;
            row.Refused |= isRefused;
            return isRefused;
        }

        protected override WrittenNumber? Number()
        {
            if (WrittenNumber.Dash(cell.Text) is { Sign: null } && !DashCanOnlyBeZero)
            {
                Refuse("is a dash, which could mean zero or no value. For zero, write 0; for none, leave it empty.");
                return null;
            }

            if ((WrittenNumber.Dash(cell.Text) ?? row.Parse(cell)) is not { } number)
            {
                Refuse($"is {Names.Quote(cell.Text)}, which is not a number.");
                return null;
            }

            if (cell.Unit is { } shown && (shown.IsScaled || shown.IsForShortPeriod || !IsIn(shown)))
            {
                Refuse(
                    $"is {cell.Text}, shown in {shown.Text}, which is not its column's unit. "
                        + "Convert it if need be, and take the unit out of the cell's format."
                );
                return null;
            }

            var sign = number.Sign ?? cell.Sign ?? header.Sign;
            if (header.Sign is not null && sign != header.Sign)
            {
                Refuse($"is {Names.Quote(cell.Text)}, marked in another currency than the header names.", "2.2");
                return null;
            }

            return number with
            {
                Sign = sign,
                IsPercent = number.IsPercent || header.IsPercent,
            };
        }

        // A column whose name has no unit, such as a trace's, holds MW or money per MWh.
        private bool IsIn(Label shown) =>
            Name.Split('_').Select(Label.InCell).LastOrDefault(word => word?.Unit is not null) is { } named
                ? shown.Unit == named.Unit
                : shown is { IsPer: false, Unit: "mw" } or { IsPer: true, Unit: "mwh" };
    }
}

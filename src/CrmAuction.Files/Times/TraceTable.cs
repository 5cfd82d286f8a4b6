using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>The rows of a trace, and all that its file says about them.</summary>
/// <param name="UsualClock">That of the publisher whose layout it has.</param>
internal sealed record TraceTable(
    List<TableRow> Rows,
    TraceLayout Layout,
    ClockLabels Clocks,
    TraceUnits Units,
    WallClock? UsualClock
)
{
    public static Column Time { get; } =
        new("time") { Required = true, Recognises = text => TimeHeading.Of(text) is not null };

    public static Column TimeOfDay { get; } = new("time of day") { Required = true };

    public static Column Period { get; } = new("period") { Required = true };

    public static Column End { get; } = new("end");

    public required Column Value { get; init; }

    /// <exception cref="InvalidInputException">With every fault found so far.</exception>
    public static TraceTable Read(InputFile file, SeriesKind kind, Findings findings)
    {
        var values = new ValueColumn(kind, file.Trace);
        var value = new Column(kind.Names)
        {
            Required = true,
            MayBeBlank = true,
            Numeric = true,
            Recognises = values.Suits,
        };
        var schema = new TableSchema("values", SeriesReader.MaxPeriods, null, Time, value);
        var reader = new Reader(kind, file.Trace, values, schema, findings);
        return TableReader.Open(file, schema, findings, reader.Read) ?? throw findings.Refusal();
    }

    private sealed class Reader(
        SeriesKind kind,
        TraceSettings settings,
        ValueColumn values,
        TableSchema schema,
        Findings findings
    )
    {
        private Column Value => schema.Columns[1];

        public TraceTable? Read(RawTable raw)
        {
            using var source = raw.Rows.GetEnumerator();
            var rest = TableReader.Rest(source);
            var top = rest.Take(TraceLayoutFinder.RowsNeeded).ToList();
            if (kind.IsPrice && AuctionResultLayout.Describes(top))
            {
                top = AuctionResultLayout.Upright(top.Concat(rest), settings.Column, raw.Place, findings);
            }

            var (layout, rowsAbove) = new TraceLayoutFinder(raw, top, values).Find();
            if (!PeriodEndTitles.AgreeWithHeader(layout, raw.Place, findings))
            {
                return null;
            }

            var clocks = new ClockLabels(raw.Place, layout.Titles, layout.Header);
            var units = new TraceUnits(raw.Place, layout, kind);
            SayWhatIsRead(layout, raw.Place);

            var header = layout.Header ?? StandInHeader(layout, top[0], raw.Place);
            var others = header.Positions.Where(position => !layout.Reads(position)).ToArray();
            var known = Header.Of(KnownCells(layout), raw.Place, schema, findings);
            var table = new TableLayout(schema, known, findings)
            {
                CountsDaysFrom1904 = raw.CountsDaysFrom1904,
                IsTrace = true,
            };
            var rows = new TableBody(raw, header, table, isWide: false).Read(
                top.Skip(rowsAbove).Concat(rest).Select(Noted)
            );
            var usualClock = Publishers.ClockOf(layout, top.ElementAtOrDefault(rowsAbove));
            return rows is null ? null : new TraceTable(rows, layout, clocks, units, usualClock) { Value = Value };

            RawRow Noted(RawRow row)
            {
                var hasMore = row.Cells.Length > header.Cells.Length;
                var unread = hasMore ? [.. others, .. row.Positions.Skip(header.Cells.Length)] : others;
                if (layout.Header is null && !SharesLabels(row, top[0], unread))
                {
                    throw NeedsHeader(raw.Place with { Line = row.Line });
                }

                clocks.Note(row, unread);
                units.Note(row, unread);
                return row;
            }
        }

        private static bool IsClock(RawCell cell) => ClockNames.Unmistakable(cell.Text) is not null;

        // Without a header, a cell that changes from row to row may be the true value, or mark a second series.
        private static bool SharesLabels(RawRow row, RawRow first, int[] positions) =>
            Array.TrueForAll(positions, at =>
                row[at].Text == first[at].Text || (IsClock(row[at]) && IsClock(first[at]))
            );

        private RawRow StandInHeader(TraceLayout layout, RawRow first, Place file)
        {
            var labels = first.Positions.Where(position => !layout.Reads(position)).Select(at => first[at]);
            if (
                labels.Any(cell =>
                    !cell.Text.Any(char.IsLetter) && !IsClock(cell) && Measure.InRemark(cell.Text) is null
                )
            )
            {
                throw NeedsHeader(file with { Line = first.Line });
            }

            if (settings.Column is not null)
            {
                throw new InvalidInputException(file, $"it has no header, so {settings.ColumnKey} names no column.");
            }

            return new RawRow(Line: 0, [.. Enumerable.Repeat(new RawCell("label"), layout.Value + 1)]);
        }

        private InvalidInputException NeedsHeader(Place place) =>
            new(
                place,
                "without a header, a row must be a time, any labels that every row shares, and one value. "
                    + $"Add a header that names the columns time and {kind.Names[0]}, and keep one series in a file."
            );

        private IEnumerable<(Column Column, string Name, int Position)> KnownCells(TraceLayout layout)
        {
            var times = layout.Times;
            yield return (Time, Time.Names[0], times.Main.Position);
            if (times.Part is { } part)
            {
                var column = part.Form == TimeForm.Number ? Period : TimeOfDay;
                yield return (column, column.Names[0], part.Position);
            }

            if (times.End is { } end)
            {
                yield return (End, End.Names[0], end.Position);
            }

            var ownName = Array.Find(kind.Names, name => Spelling.Fold(name) == Spelling.Fold(layout.ValueHeader));
            yield return (Value, ownName ?? (layout.Header is null ? kind.Names[0] : "the value"), layout.Value);
        }

        private void SayWhatIsRead(TraceLayout layout, Place file)
        {
            if (layout.Titles is [var title, ..])
            {
                findings.Warn(file with { Line = title.Line }, TableReader.SkippedTitles(layout.Titles.Count));
            }

            if (layout.Header is not { } header)
            {
                return;
            }

            var place = file with { Line = header.Line };
            var unread = header.Positions.Where(at => !layout.Reads(at)).Select(at => header[at].Text);
            var ignored = unread.Where(text => text.Length > 0 && !ClockLabels.HeadsClocks(text)).ToList();
            if (!values.IsCertain(layout.ValueHeader))
            {
                findings.Warn(place, $"read the values from the column {Names.Quote(layout.ValueHeader)}.");
            }
            else if (ignored.Count > 0 && settings.Column is null)
            {
                findings.Warn(place, Header.Ignored(ignored));
            }
        }
    }
}

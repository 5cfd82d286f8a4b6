using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>Finds the layout of a trace from its first rows.</summary>
internal sealed class TraceLayoutFinder(RawTable raw, List<RawRow> top, ValueColumn values)
{
    /// <summary>Enough for the titles, the header and two days of data.</summary>
    public const int RowsNeeded = Header.MaxRowsAbove + 200;

    private const string HowToHeadTimes =
        "Head the times \"time\" if they start their periods, or \"period_end\" if they end them. "
        + "Unless they are Irish, add their clock, as in \"time (UTC)\".";

    private static readonly string[] OwnTimeNames = ["time", "timestamp", "datetime", "starttime"];

    /// <returns>The layout, and how many rows stand above the data.</returns>
    /// <exception cref="InvalidInputException">The times or the values cannot be found.</exception>
    public (TraceLayout Layout, int RowsAbove) Find()
    {
        if (top.Count == 0)
        {
            throw new InvalidInputException(
                raw.Place,
                "it is empty. A trace needs a column of times and one of values."
            );
        }

        if (top.Find(row => row.Cells.Skip(Header.MaxColumns).Any(cell => !cell.IsBlank)) is { } wide)
        {
            throw Header.TooWide(PlaceOf(wide));
        }

        if (HeaderIndex() is not { } at)
        {
            return HoldsDate(top[0][0]) ? (WithoutHeader(), 0) : throw NoTimeColumn();
        }

        var header = HasUnitsUnder(at) ? WithUnits(top[at], top[at + 1]) : top[at];
        var rowsAbove = DataUnder(at);
        var columns = TimeColumnsOf(header, top[rowsAbove..]);
        if (columns.Count == 0)
        {
            throw new InvalidInputException(PlaceOf(header), $"no column of times was found. {HowToHeadTimes}");
        }

        var others = header.Positions.Where(position =>
            !header[position].IsBlank && !columns.Exists(column => column.Position == position)
        );
        var value = values.Among(header, [.. others], PlaceOf(header));
        var layout = new TraceLayout(top[..at], header, TimeColumns.Among(columns), value);
        RefuseDataAmongTitles(layout, header);
        return (layout, rowsAbove);
    }

    private static bool IsLabel(RawCell cell)
    {
        var bare = cell.Text.Trim('(', ')', '[', ']');
        return cell.IsBlank || ClockNames.Parse(bare) is not null || Measure.InRemark(bare)?.Text == bare;
    }

    private static RawRow WithUnits(RawRow header, RawRow units) =>
        header with
        {
            Cells =
            [
                .. header.Cells.Select(
                    (cell, at) => units[at].IsBlank ? cell : new RawCell($"{cell.Text} ({units[at].Text})")
                ),
            ],
        };

    private Place PlaceOf(RawRow row) => raw.Place with { Line = row.Line };

    private TimeForm FormOf(RawCell cell) => TimeColumns.FormOf(cell.Text, raw.CountsDaysFrom1904);

    private bool HoldsDate(RawCell cell) => FormOf(cell) is TimeForm.Date or TimeForm.DateAndTime;

    private bool HasUnitsUnder(int at) => at + 1 < top.Count && top[at + 1].Cells.All(IsLabel);

    private int DataUnder(int at) => at + (HasUnitsUnder(at) ? 2 : 1);

    // A title such as "Unit,MW" or "Date,2018-01-31" has a part of what a header has.
    private int? HeaderIndex()
    {
        var rows = Enumerable.Range(0, Math.Min(top.Count, Header.MaxRowsAbove + 1));
        var wordy = rows.Where(at => !top[at].Cells.Any(HoldsDate)).ToList();
        Func<int, bool>[] tests =
        [
            at => HeadsValues(at) && HeadsDates(at),
            at => HeadsValues(at) && top[at].Cells.Any(cell => TimeHeading.Of(cell.Text) is not null),
            HeadsDates,
        ];
        return tests.SelectMany(test => wordy.Where(test)).Cast<int?>().FirstOrDefault();

        bool HeadsValues(int at) => top[at].Cells.Any(cell => values.Suits(cell.Text));

        bool HeadsDates(int at) =>
            TimeColumnsOf(top[at], [.. top.Skip(DataUnder(at)).Take(1)])
                .Exists(column => column.Form is TimeForm.Date or TimeForm.DateAndTime);
    }

    /// <returns>With the likeliest first: by the manual's name, then on a clock that never repeats an hour.</returns>
    private List<TimeColumn> TimeColumnsOf(RawRow header, List<RawRow> sample)
    {
        var columns =
            from position in header.Positions
            let text = header[position].Text
            let heading = TimeHeading.Of(text) ?? (IsBareIndex(position) ? TimeHeading.None : null)
            where heading is not null && !values.IsCertain(text)
            orderby OwnTimeNames.Contains(Spelling.Fold(text)) descending, heading.Clock?.IsSteady
                == true descending, heading.SaysTrading
            select new TimeColumn(position, heading, TimeColumns.FormOf(sample, position, raw.CountsDaysFrom1904));
        return [.. columns];

        // Data frames are saved with no header over their index.
        bool IsBareIndex(int position) =>
            position == 0
            && header[0].IsBlank
            && sample is [var first, ..]
            && HoldsDate(first[0])
            && !header.Cells.Any(cell => TimeHeading.Of(cell.Text) is not null);
    }

    // The time comes first and the value last. What stands between may only label the series, as in EirGrid's files.
    private TraceLayout WithoutHeader()
    {
        var value = Math.Max(1, top[0].Cells.Length - 1);
        var times = new TimeColumns(Column(0));
        if (value > 1 && times.Main.Form == TimeForm.Date && Column(1) is { Form: TimeForm.TimeOfDay } timeOfDay)
        {
            times = times with { Part = timeOfDay };
        }

        return new TraceLayout([], Header: null, times, value);

        TimeColumn Column(int position) =>
            new(position, TimeHeading.None, TimeColumns.FormOf(top, position, raw.CountsDaysFrom1904));
    }

    // Sorting a sheet with its header inside the range leaves data above the header, where it would be lost.
    private void RefuseDataAmongTitles(TraceLayout layout, RawRow header)
    {
        var data = layout.Titles.Find(row =>
            HoldsDate(row[layout.Times.Main.Position])
            && WrittenNumber.Parse(row[layout.Value].Text.Replace(',', '.')) is not null
        );
        if (data is not null)
        {
            throw new InvalidInputException(PlaceOf(data), TableReader.DataAboveHeader(PlaceOf(header)));
        }
    }

    private InvalidInputException NoTimeColumn()
    {
        var first = top.FindIndex(row => row.Cells.Any(HoldsDate));
        if (first < 1 || first > Header.MaxRowsAbove + 1)
        {
            return new InvalidInputException(
                raw.Place,
                $"no header was found in the first {Header.MaxRowsAbove} rows or straight under them, "
                    + $"and the first row does not begin with {TimeText.Forms}. {HowToHeadTimes}"
            );
        }

        var above = top[first - 1];
        var heading = above[Array.FindIndex(top[first].Cells, HoldsDate)].Text;
        return new InvalidInputException(
            PlaceOf(above),
            $"the times stand under {Names.Quote(heading)}, which is not a known header for them. {HowToHeadTimes}"
        );
    }
}

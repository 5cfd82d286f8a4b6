using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>The clocks that a table with columns of times names: in their headers, in a title or in each row.</summary>
internal sealed class TableClocks(TableSchema schema)
{
    private readonly Dictionary<Column, WallClock> inHeaders = [];
    private ClockLabels? labels;

    /// <summary>A column that is also known with a clock in its header, as in "from (UTC)".</summary>
    /// <param name="names">Its own, and then any others that may stand for it.</param>
    public static Column TimeColumn(bool required, params string[] names) =>
        new(names[0])
        {
            Required = required,
            Recognises = text => names.Select(Spelling.Fold).Contains(Spelling.Fold(ClockNames.In(text).Others)),
        };

    /// <summary>The same table, whose labels are noted as its rows are read.</summary>
    public RawTable Watch(RawTable raw) => raw with { Rows = Watched(raw) };

    /// <summary>The time, on the clock that it or its table names.</summary>
    /// <param name="columns">Those that hold it.</param>
    /// <exception cref="InvalidInputException">The labels contradict each other.</exception>
    public WrittenTime Labelled(WrittenTime time, Place row, Findings findings, params Column[] columns)
    {
        // A clock over one column of times holds for the others too, unless they name their own.
        var inHeader = columns.Select(inHeaders.GetValueOrDefault).Concat(inHeaders.Values).OfType<WallClock>();
        return time with
        {
            On = time.On ?? labels?.Of(time.Clock, row, inHeader.FirstOrDefault(), new TraceSettings(), findings),
        };
    }

    // "UTC offset" heads a column of clocks, and names none.
    private static WallClock? InHeader(string text) => ClockLabels.HeadsClocks(text) ? null : ClockNames.In(text).Clock;

    private IEnumerable<RawRow> Watched(RawTable raw)
    {
        List<RawRow> titles = [];
        HashSet<int> names = [];
        foreach (var row in raw.Rows)
        {
            if (labels is not null)
            {
                labels.Note(row, row.Positions.Where(position => !names.Contains(position)));
            }
            else if (Header.HasRequiredColumns(row, schema))
            {
                labels = new ClockLabels(raw.Place, titles, row);
                names = NoteHeader(row);
            }
            else
            {
                titles.Add(row);
            }

            yield return row;
        }
    }

    /// <returns>The positions of the subject, whose name may be that of a clock.</returns>
    private HashSet<int> NoteHeader(RawRow header)
    {
        // Beside "from", the column "from (UTC)" is not read.
        var named = header.Cells.Select(cell => HeaderText.Exact(cell.Text, schema)?.Column).ToHashSet();
        HashSet<int> subjects = [];
        foreach (var (position, cell) in header.Cells.Index())
        {
            var column = HeaderText.Loose(cell.Text, schema)?.Column;
            if (column is not null && column == schema.Subject)
            {
                subjects.Add(position);
            }
            else if (column?.Recognises is not null && !named.Contains(column) && InHeader(cell.Text) is { } clock)
            {
                inHeaders[column] = clock;
            }
        }

        return subjects;
    }
}

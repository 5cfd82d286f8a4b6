using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Puts the rows of a trace on one time line: clock changes, repeats, the step, gaps and blanks.</summary>
internal sealed class SeriesAssembly(Place file, SeriesOptions options, Findings findings)
{
    private const int MostNamed = 20;
    private static readonly TimeSpan LongestFill = TimeSpan.FromDays(2);

    public TimeSeries Of(List<Reading> readings)
    {
        if (readings.Count > 1 && readings[0].Time.Clock > readings[^1].Time.Clock)
        {
            readings.Reverse();
        }

        var (from, to) = (
            options.From is { } first ? IrishTime.StartOf(first) : DateTimeOffset.MinValue,
            options.To is { } last ? IrishTime.StartOf(last.AddDays(1)) : DateTimeOffset.MaxValue
        );
        var rows = WithoutRepeats(Placed(readings).Where(row => row.At >= from && row.At < to));
        var periods = PeriodsOf(rows);
        if ((options.From is not null && periods.Start > from) || (options.To is not null && periods.End < to))
        {
            findings.Refuse(file, $"it runs from {periods}, which is less than --from and --to ask for.");
        }

        var values = new decimal?[periods.Count];
        var places = new Place?[periods.Count];
        foreach (var (at, reading) in rows)
        {
            var index = periods.IndexOf(at);
            (values[index], places[index]) = (reading.Value, reading.Place);
        }

        CloseGaps(periods, values, places);
        findings.ThrowIfRefused();
        return new TimeSeries(file, periods, Array.ConvertAll(values, value => value.GetValueOrDefault()));
    }

    private IEnumerable<(DateTimeOffset At, Reading Row)> Placed(List<Reading> readings)
    {
        var clock = options.Clock ?? SeriesClock.Irish;
        if (
            options.Clock is null
            && readings.FindIndex(row =>
                row is { Value: not null, Time.Offset: null } && IrishTime.Moments(row.Time.Clock).Length == 0
            )
                is >= 0
                    and var skipped
        )
        {
            clock = SeriesClock.Utc;
            findings.Warn(
                readings[skipped].Place,
                $"Irish clocks skip {readings[skipped].Time.Clock:yyyy-MM-dd HH:mm}, yet it has a value, so all times were read as UTC. --clock settles it."
            );
        }

        Dictionary<DateTime, int> passes = [];
        foreach (var row in readings)
        {
            var (shown, moments) = (row.Time.Clock, row.Time.Moments(clock));
            if (moments.Length > 0)
            {
                // The hour that autumn repeats is told apart by the order of its rows.
                yield return (
                    moments[moments.Length == 1 ? 0 : (passes[shown] = passes.GetValueOrDefault(shown, -1) + 1) % 2],
                    row
                );
            }
            else if (row.Value is not null)
            {
                findings.Refuse(
                    row.Place,
                    $"Irish clocks skip {shown:yyyy-MM-dd HH:mm}. If the times are UTC, add --clock utc."
                );
            }
        }
    }

    private List<(DateTimeOffset At, Reading Row)> WithoutRepeats(IEnumerable<(DateTimeOffset At, Reading Row)> placed)
    {
        List<(DateTimeOffset At, Reading Row)> rows = [];
        List<Place> repeats = [];
        foreach (var (at, row) in placed.OrderBy(row => row.At))
        {
            if (rows.Count == 0 || rows[^1].At != at)
            {
                rows.Add((at, row));
            }
            else if (rows[^1].Row.Value == row.Value)
            {
                repeats.Add(row.Place);
            }
            else
            {
                findings.Refuse(
                    row.Place,
                    $"{IrishTime.Show(at)} is {Show(row.Value)} here, but {Show(rows[^1].Row.Value)} at {rows[^1].Row.Place.Position}. Keep one."
                );
            }
        }

        if (repeats.Count > 0)
        {
            findings.Warn(
                repeats[0],
                $"dropped {Words.Count(repeats.Count, "repeated row")} with the same time and value as another."
            );
        }

        return rows;

        static string Show(decimal? value) => value is null ? "blank" : $"{value}";
    }

    private Periods PeriodsOf(List<(DateTimeOffset At, Reading Row)> rows)
    {
        if (rows.Count(row => row.Row.Value is not null) < 2)
        {
            findings.Refuse(
                file,
                $"a trace needs values for at least two times{(options is { From: null, To: null } ? "" : " between --from and --to")}, to show its step."
            );
            throw findings.Refusal();
        }

        var step = rows.Zip(rows.Skip(1), (a, b) => b.At - a.At)
            .CountBy(gap => gap)
            .OrderByDescending(gap => gap.Value)
            .ThenBy(gap => gap.Key)
            .First()
            .Key;
        var count = ((rows[^1].At - rows[0].At).Ticks / step.Ticks) + 1;
        if (step.TotalMinutes is not (15 or 30 or 60))
        {
            findings.Refuse(
                file,
                $"most rows are {step.TotalMinutes:#,0.##} minutes apart, but the step must be 15, 30 or 60 minutes."
            );
        }
        else if (rows.FindIndex(row => row.At.UtcTicks % step.Ticks != 0) is >= 0 and var stray)
        {
            findings.Refuse(
                rows[stray].Row.Place,
                $"{IrishTime.Of(rows[stray].At):yyyy-MM-dd HH:mm:ss} is not the start of a {step.TotalMinutes}-minute period, which is the file's step."
            );
        }
        else if (count > SeriesReader.MostPeriods)
        {
            findings.Refuse(
                rows[^1].Row.Place,
                $"from {IrishTime.Show(rows[0].At)} to here are more periods than the limit of {SeriesReader.MostPeriods:N0}. Check the year."
            );
        }

        findings.ThrowIfRefused();
        return new Periods(rows[0].At, step, (int)count);
    }

    private void CloseGaps(Periods periods, decimal?[] values, Place?[] places)
    {
        var (gaps, start) = (0, Array.IndexOf(values, null));
        while (start >= 0)
        {
            var end = Array.FindIndex(values, start, value => value is not null) is >= 0 and var next
                ? next
                : values.Length;
            var place = places[start] ?? places[start - 1] ?? file;
            var what =
                $"{(places[start] is null ? "after this row there is a gap" : "the value is blank")}: nothing for {Words.Count(end - start, "period")} from {IrishTime.Show(periods[start])}.";
            if (periods[end] - periods[start] > LongestFill)
            {
                findings.Refuse(
                    place,
                    $"{what} That is more than the {LongestFill.Days} days that --fill would fill. Check the dates around it."
                );
            }
            else if (++gaps <= MostNamed)
            {
                var how =
                    start > 0 && end < values.Length
                        ? " Filled in from the values on either side."
                        : " Filled in with the nearest value.";
                Say(place, what + (options.Fill ? how : " Add the values, or --fill to draw a straight line across."));
            }

            var (before, after) = (values[start > 0 ? start - 1 : end], values[end < values.Length ? end : start - 1]);
            for (var index = start; index < end; index++)
            {
                values[index] = before + ((after - before) * (index - start + 1) / (end - start + 1));
            }

            start = Array.IndexOf(values, null, end);
        }

        if (gaps > MostNamed)
        {
            Say(
                file,
                $"there are {gaps - MostNamed:N0} more gaps or blanks{(options.Fill ? ", filled likewise" : "")}."
            );
        }
    }

    private void Say(Place place, string message)
    {
        if (options.Fill)
        {
            findings.Warn(place, message);
        }
        else
        {
            findings.Refuse(place, message);
        }
    }
}

using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Puts the rows of a trace on one time line: clock changes, repeats, the step, gaps and blanks.</summary>
internal sealed class SeriesBuilder(Place file, SeriesOptions options, Findings findings)
{
    private const int MaxNamedGaps = 20;
    private static readonly TimeSpan MaxFill = TimeSpan.FromDays(2);

    public TimeSeries Build(List<Reading> readings)
    {
        if (readings.Count > 1 && readings[0].Time.Clock > readings[^1].Time.Clock)
        {
            readings.Reverse();
        }

        var from = options.From is { } first ? IrishTime.StartOf(first) : DateTimeOffset.MinValue;
        var to = options.To is { } last ? IrishTime.StartOf(last.AddDays(1)) : DateTimeOffset.MaxValue;
        var rows = WithoutRepeats(OnTimeLine(readings).Where(row => row.At >= from && row.At < to));
        var periods = PeriodsOf(rows);
        var startsLate = options.From is not null && periods.Start > from;
        var endsEarly = options.To is not null && periods.End < to;
        if (startsLate || endsEarly)
        {
            findings.Refuse(file, $"it runs from {periods}, which is less than --from and --to ask for.");
        }

        var values = new decimal?[periods.Count];
        var places = new Place?[periods.Count];
        foreach (var (at, reading) in rows)
        {
            var index = periods.IndexOf(at);
            values[index] = reading.Value;
            places[index] = reading.Place;
        }

        CloseGaps(periods, values, places);
        findings.ThrowIfRefused();
        return new TimeSeries(file, periods, Array.ConvertAll(values, value => value.GetValueOrDefault()));
    }

    private static bool HasValueInSkippedHour(Reading reading) =>
        reading is { Value: not null, Time.Offset: null } && IrishTime.Moments(reading.Time.Clock).Length == 0;

    private static TimeSpan CommonestStep(List<TimedReading> rows)
    {
        var steps = rows.Zip(rows.Skip(1), (earlier, later) => later.At - earlier.At);
        var counts = steps.CountBy(step => step);
        return counts.OrderByDescending(count => count.Value).ThenBy(count => count.Key).First().Key;
    }

    // A straight line between the values on either side; at an end of the trace, the nearest value.
    private static void Interpolate(decimal?[] values, int start, int end)
    {
        var before = values[start > 0 ? start - 1 : end];
        var after = values[end < values.Length ? end : start - 1];
        for (var index = start; index < end; index++)
        {
            values[index] = before + ((after - before) * (index - start + 1) / (end - start + 1));
        }
    }

    private SeriesClock GuessClock(List<Reading> readings)
    {
        var index = readings.FindIndex(HasValueInSkippedHour);
        if (index < 0)
        {
            return SeriesClock.Irish;
        }

        var skipped = readings[index];
        findings.Warn(
            skipped.Place,
            $"Irish clocks skip {skipped.Time.Clock:yyyy-MM-dd HH:mm}, yet it has a value, "
                + "so all times were read as UTC. --clock settles it."
        );
        return SeriesClock.Utc;
    }

    private IEnumerable<TimedReading> OnTimeLine(List<Reading> readings)
    {
        var clock = options.Clock ?? GuessClock(readings);
        Dictionary<DateTime, int> passes = [];
        foreach (var reading in readings)
        {
            var shown = reading.Time.Clock;
            var moments = reading.Time.Moments(clock);
            if (moments.Length == 1)
            {
                yield return new TimedReading(moments[0], reading);
            }
            else if (moments.Length > 1)
            {
                // The hour that autumn repeats is told apart by the order of its rows.
                var pass = passes.GetValueOrDefault(shown);
                passes[shown] = pass + 1;
                yield return new TimedReading(moments[pass % 2], reading);
            }
            else if (reading.Value is not null)
            {
                findings.Refuse(
                    reading.Place,
                    $"Irish clocks skip {shown:yyyy-MM-dd HH:mm}. If the times are UTC, add --clock utc."
                );
            }
        }
    }

    private List<TimedReading> WithoutRepeats(IEnumerable<TimedReading> timed)
    {
        List<TimedReading> rows = [];
        List<Place> repeats = [];
        foreach (var row in timed.OrderBy(row => row.At))
        {
            if (rows.Count == 0 || rows[^1].At != row.At)
            {
                rows.Add(row);
                continue;
            }

            var kept = rows[^1].Reading;
            var repeat = row.Reading;
            if (kept.Value == repeat.Value)
            {
                repeats.Add(repeat.Place);
            }
            else
            {
                findings.Refuse(
                    repeat.Place,
                    $"{IrishTime.Show(row.At)} is {Show(repeat.Value)} here, "
                        + $"but {Show(kept.Value)} at {kept.Place.Position}. Keep one."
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

    private Periods PeriodsOf(List<TimedReading> rows)
    {
        if (rows.Count(row => row.Reading.Value is not null) < 2)
        {
            var range = options is { From: null, To: null } ? "" : " between --from and --to";
            findings.Refuse(file, $"a trace needs values for at least two times{range}, to show its step.");
            throw findings.Refusal();
        }

        var step = CommonestStep(rows);
        var count = ((rows[^1].At - rows[0].At).Ticks / step.Ticks) + 1;
        var stray = rows.FindIndex(row => row.At.UtcTicks % step.Ticks != 0);
        if (step.TotalMinutes is not (15 or 30 or 60))
        {
            findings.Refuse(
                file,
                $"most rows are {step.TotalMinutes:#,0.##} minutes apart, but the step must be 15, 30 or 60 minutes."
            );
        }
        else if (stray >= 0)
        {
            findings.Refuse(
                rows[stray].Reading.Place,
                $"{IrishTime.Of(rows[stray].At):yyyy-MM-dd HH:mm:ss} is not the start "
                    + $"of a {step.TotalMinutes}-minute period, which is the file's step."
            );
        }
        else if (count > SeriesReader.MaxPeriods)
        {
            findings.Refuse(
                rows[^1].Reading.Place,
                $"from {IrishTime.Show(rows[0].At)} to here are more periods "
                    + $"than the limit of {SeriesReader.MaxPeriods:N0}. Check the year."
            );
        }

        findings.ThrowIfRefused();
        return new Periods(rows[0].At, step, (int)count);
    }

    private void CloseGaps(Periods periods, decimal?[] values, Place?[] places)
    {
        var gaps = 0;
        var start = Array.IndexOf(values, null);
        while (start >= 0)
        {
            var nextValue = Array.FindIndex(values, start, value => value is not null);
            var end = nextValue >= 0 ? nextValue : values.Length;
            var place = places[start] ?? places[start - 1] ?? file;
            var kind = places[start] is null ? "after this row there is a gap" : "the value is blank";
            var what =
                $"{kind}: nothing for {Words.Count(end - start, "period")} from {IrishTime.Show(periods[start])}.";
            if (periods[end] - periods[start] > MaxFill)
            {
                findings.Refuse(
                    place,
                    $"{what} That is more than the {MaxFill.Days} days that --fill would fill. "
                        + "Check the dates around it."
                );
            }
            else
            {
                gaps++;
                if (gaps <= MaxNamedGaps)
                {
                    ReportGap(place, $"{what} {Remedy(atEdge: start == 0 || end == values.Length)}");
                }
            }

            Interpolate(values, start, end);
            start = Array.IndexOf(values, null, end);
        }

        if (gaps > MaxNamedGaps)
        {
            var filled = options.Fill ? ", filled likewise" : "";
            ReportGap(file, $"there are {gaps - MaxNamedGaps:N0} more gaps or blanks{filled}.");
        }
    }

    private string Remedy(bool atEdge)
    {
        if (!options.Fill)
        {
            return "Add the values, or --fill to draw a straight line across.";
        }

        return atEdge ? "Filled in with the nearest value." : "Filled in from the values on either side.";
    }

    private void ReportGap(Place place, string message)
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

    private readonly record struct TimedReading(DateTimeOffset At, Reading Reading);
}

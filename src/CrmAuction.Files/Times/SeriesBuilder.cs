using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Makes a series of rows whose moments are known: the days asked for, repeats and the step.</summary>
internal sealed class SeriesBuilder(Place file, SeriesOptions options, Findings findings)
{
    public TimeSeries Build(List<TimedReading> timed)
    {
        var (from, to) = (options.Start, options.End);
        var rows = InEqualPeriods(WithoutRepeats(timed.Where(row => row.At >= from && row.At < to)));
        var periods = PeriodsOf(rows);
        var startsLate = options.From is not null && periods.Start > from;
        var endsEarly = options.To is not null && periods.End < to;
        if (startsLate || endsEarly)
        {
            findings.Refuse(file, $"it runs from {periods}, which is less than --from and --to ask for.");
        }

        var values = new decimal?[periods.Count];
        var readings = new Reading?[periods.Count];
        foreach (var (at, reading) in rows)
        {
            var index = periods.IndexOf(at);
            var hours = (decimal)(reading.Length ?? periods.Step).TotalHours;
            values[index] = reading.IsEnergy ? reading.Value / hours : reading.Value;
            readings[index] = reading;
        }

        new GapFiller(file, options.Fill, findings).Close(periods, values, readings);
        findings.ThrowIfRefused();
        return new TimeSeries(file, periods, Array.ConvertAll(values, value => value.GetValueOrDefault()));
    }

    // A market may move from hours to half hours within a file. An hour's value then holds for both its halves.
    private List<TimedReading> InEqualPeriods(List<TimedReading> rows)
    {
        var lengths = rows.Select(row => row.Reading.Length).OfType<TimeSpan>().Distinct().ToList();
        if (lengths.Count < 2)
        {
            return rows;
        }

        var shortest = lengths.Min();
        return WithoutRepeats(
            from row in rows
            from part in Enumerable.Range(0, (int)((row.Reading.Length ?? shortest) / shortest))
            select row with
            {
                At = row.At + (part * shortest),
            }
        );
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
                        + $"but {Show(kept.Value)} at {kept.Place.Position}. "
                        + "Keep one, and keep one series in a file."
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

        var step = rows.Min(row => row.Reading.Length)
            ?? Periods.Commonest(rows.Zip(rows.Skip(1), (earlier, later) => later.At - earlier.At));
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
}

using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Turns the times of a trace, as written, into the moments at which its periods start.</summary>
internal sealed class TimeLine(TimeColumns columns, TraceClock clock, Findings findings)
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    /// <exception cref="InvalidInputException">The times can be read in more than one way.</exception>
    public List<TimedReading> Place(List<Reading> readings)
    {
        RefuseDaysNotFromMidnight(readings);
        if (readings.Count > 1 && readings[0].Time.Clock > readings[^1].Time.Clock)
        {
            readings.Reverse();
        }

        RemoveDrift(readings);
        var step = StepOf(readings);
        if (!AreEnds(readings, step))
        {
            return OnClock(readings);
        }

        // At a clock change, an end is written either as its start plus the step, or as the clock then shows it.
        var starts = readings.ConvertAll(row => row with { Time = row.Time with { Clock = row.Time.Clock - step } });
        return ChangeWithTheirClock(readings) && !ChangeWithTheirClock(starts)
            ? OnClock(readings).ConvertAll(row => row with { At = row.At - step })
            : OnClock(starts);
    }

    private static TimeSpan StepOf(List<Reading> readings)
    {
        var times = readings.Select(row => row.Time.Clock).Order().Distinct().ToList();
        return times.Count < 2 ? TimeSpan.Zero : Periods.Commonest(times.Zip(times.Skip(1), (a, b) => b - a));
    }

    // A column filled down in a spreadsheet strays by a few milliseconds a row, and a year of them adds up. Times
    // that are off from the first row are no drift: 00:29:59 is the end of a period.
    private void RemoveDrift(List<Reading> readings)
    {
        var before = columns.Heading.SaysEnd ? -Second : TimeSpan.Zero;
        var drifts = columns.Heading.SaysEnd || readings is [{ Time.PastQuarterHour.Ticks: 0 }, ..];
        List<Place> moved = [];
        for (var index = 0; drifts && index < readings.Count; index++)
        {
            var row = readings[index];
            var off = row.Time.PastQuarterHour;
            if (off == TimeSpan.Zero)
            {
                before = off;
            }
            else if ((off - before).Duration() <= 2 * Second)
            {
                readings[index] = row with { Time = row.Time.AtQuarterHour() };
                moved.Add(row.Place);
                before = off;
            }
        }

        if (moved.Count > 0)
        {
            findings.Warn(moved[0], $"rounded {Words.Count(moved.Count, "time")} that had strayed by seconds.");
        }
    }

    // Sorted by date and time, the first hour of a trading day would land a day late.
    private void RefuseDaysNotFromMidnight(List<Reading> readings)
    {
        if (columns.Part is null)
        {
            return;
        }

        var steps = readings.Zip(readings.Skip(1), (earlier, later) => (Earlier: earlier.Time.Clock, Later: later));
        foreach (var (earlier, later) in steps)
        {
            if (later.Time.Clock.Date == earlier.Date && (earlier - later.Time.Clock).Duration().TotalHours >= 23)
            {
                throw findings.Refusal(
                    later.Place,
                    "the time passes midnight here, but the date stays the same. Give each row its calendar date."
                );
            }
        }
    }

    private bool AreEnds(List<Reading> readings, TimeSpan step)
    {
        if (columns.Heading.SaysEnd)
        {
            return true;
        }

        var hour24 = readings.FindIndex(row => row.Time.IsHour24);
        if (hour24 < 0)
        {
            WarnIfLikeEnds(readings, step);
            return false;
        }

        var place = readings[hour24].Place;
        var hasStarts = readings.Exists(row =>
            row.Length is not null || row.Time is { IsHour24: false, Clock.TimeOfDay.Ticks: 0 }
        );
        if (hasStarts || columns.Heading.SaysStart)
        {
            throw findings.Refusal(
                place,
                "24:00 is the end of a period, but the header or other rows show the starts of theirs. "
                    + "If all are ends, head them \"period_end\". If all are starts, write 00:00 of the next day."
            );
        }

        findings.Warn(place, "the times run to 24:00, so they were read as the ends of their periods.");
        return true;
    }

    private void WarnIfLikeEnds(List<Reading> readings, TimeSpan step)
    {
        var isLikeEnds =
            readings is [{ Length: null } first, .., var last]
            && first.Time.Clock.TimeOfDay == step
            && last.Time.Clock.TimeOfDay == TimeSpan.Zero
            && step > TimeSpan.Zero;
        if (isLikeEnds && !columns.Heading.SaysStart)
        {
            findings.Warn(
                readings[0].Place,
                $"the times run from {step:hh\\:mm} to midnight, as the ends of periods do, but were read as starts. "
                    + "Head them \"period_end\" or \"period_start\" to settle it."
            );
        }
    }

    private bool ChangeWithTheirClock(List<Reading> readings)
    {
        var expected = readings.FirstOrDefault().Time.On ?? clock.Given ?? WallClock.Irish;
        return ClockEvidence
            .In(readings)
            .Exists(night => night.Clock?.KeepsTimeWith(expected, night.Hour.Year) == true);
    }

    private List<TimedReading> OnClock(List<Reading> readings)
    {
        var fallback = clock.For(readings);
        var marksSummer = readings.Exists(row => ReferenceEquals(row.Time.On, ClockNames.Cest));
        Dictionary<DateTime, int> passes = [];
        List<TimedReading> timed = new(readings.Count);
        foreach (var reading in readings)
        {
            var shown = reading.Time.Clock;
            var own = reading.Time.On ?? fallback;
            var moments = own.Moments(shown);
            if (moments.Length == 1)
            {
                timed.Add(new TimedReading(moments[0], reading));
            }
            else if (moments.Length > 1)
            {
                // The hour that autumn repeats is told apart by CEST and CET, or else by the order of its rows.
                var pass = marksSummer && own == ClockNames.Cet ? 1 : passes.GetValueOrDefault(shown);
                passes[shown] = pass + 1;
                timed.Add(new TimedReading(moments[pass % 2], reading));
            }
            else if (reading.Value is not null)
            {
                throw findings.Refusal(
                    reading.Place,
                    $"{own.Name} skips {shown:yyyy-MM-dd HH:mm}, yet it has a value. If the times are on another "
                        + $"clock, fix their label or set {clock.Key}. If not, remove the rows of that hour."
                );
            }
        }

        return timed;
    }
}

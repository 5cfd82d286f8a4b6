using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Places rows that give a date and the number of a period, which counts from the start of that day.</summary>
internal sealed class NumberedPeriods(TimeColumns columns, TraceClock clock, Findings findings)
{
    public const int MostInADay = 100;

    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    /// <param name="numbers">One for each reading.</param>
    /// <exception cref="InvalidInputException">The numbers do not fit the days.</exception>
    public List<TimedReading> Place(List<Reading> readings, List<int> numbers)
    {
        var first = Math.Min(1, numbers.Min());
        if (columns.Heading.SaysHour && (first == 0 || columns.Heading.SaysStart) && numbers.Max() < 24)
        {
            var onTheHour = readings.Zip(numbers, (row, hour) =>
                row with
                {
                    Time = row.Time with { Clock = row.Time.Clock.AddHours(hour) },
                }
            );
            return new TimeLine(columns, clock, findings).Place([.. onTheHour]);
        }

        var rows = readings.Zip(numbers, (reading, number) => new Numbered(reading, number - first));
        var days = rows.GroupBy(row => row.Reading.Time.Clock.Date).OrderBy(day => day.Key).ToList();
        var length = LengthOfAPeriod(days);
        List<TimedReading> timed = new(readings.Count);
        foreach (var day in days)
        {
            var own = ClockOf(day.First().Reading);
            RequireFit(day, own, length, isLast: day == days[^1]);
            var start = own.StartOf(day.Key);
            timed.AddRange(day.Select(row => new TimedReading(start + (row.Index * length), row.Reading)));
        }

        findings.Warn(
            readings[0].Place,
            $"period {first} was read as the {length.TotalMinutes} minutes from midnight, {ClockOf(readings[0]).Name}."
        );
        return timed;
    }

    private static Numbered LastOf(IEnumerable<Numbered> day) => day.MaxBy(row => row.Index);

    private WallClock ClockOf(Reading reading)
    {
        var given = reading.Time.On ?? clock.Given;
        if (columns.Main.Heading.SaysTrading && reading.Time.On is null && !clock.IsStated)
        {
            throw findings.Refusal(
                reading.Place,
                "a trading day need not begin at midnight. If its first period begins at 23:00 Irish time on the day "
                    + $"before, set {clock.Key} to cet. If it begins at Irish midnight, set it to irish."
            );
        }

        return given ?? WallClock.Irish;
    }

    private TimeSpan LengthOfAPeriod(List<IGrouping<DateTime, Numbered>> days)
    {
        if (columns.Heading.SaysHalfHour)
        {
            return Hour / 2;
        }

        var last = LastOf(days.SelectMany(day => day));
        var length = last.Index switch
        {
            < 25 => Hour,
            < 50 => Hour / 2,
            _ => Hour / 4,
        };
        return days.Exists(day => IsWhole(day, length))
            ? length
            : throw findings.Refusal(
                last.Reading.Place,
                "no day has 24, 48 or 96 periods, so their length is not known. Give whole days, or times."
            );

        static bool IsWhole(IGrouping<DateTime, Numbered> day, TimeSpan length)
        {
            var covered = (LastOf(day).Index + 1) * length;
            return covered == Day || covered == WallClock.Irish.LengthOf(day.Key);
        }
    }

    // A day of 48 half hours at a clock change is evidence of UTC, and one of 46 or 50 is evidence against it.
    private void RequireFit(IGrouping<DateTime, Numbered> day, WallClock own, TimeSpan length, bool isLast)
    {
        var last = LastOf(day);
        var covered = (last.Index + 1) * length;
        var expected = own.LengthOf(day.Key);
        var irish = WallClock.Irish.LengthOf(day.Key);
        var fitsAnotherClock = irish != Day && covered != expected && (covered == Day || covered == irish);
        var mayBeGap = covered < expected && (clock.IsStated || (isLast && covered != Day));
        if (covered > expected || (fitsAnotherClock && !mayBeGap))
        {
            var advice = fitsAnotherClock
                ? $"If the days are {(covered == Day ? "UTC" : "Irish")}, set {clock.Key} to say so."
                : "Check its number.";
            throw findings.Refusal(
                last.Reading.Place,
                $"{day.Key:yyyy-MM-dd} has {expected / length} periods in {own.Name}, "
                    + $"but its rows count {last.Index + 1}. {advice}"
            );
        }
    }

    /// <param name="Index">From 0.</param>
    private readonly record struct Numbered(Reading Reading, int Index);
}

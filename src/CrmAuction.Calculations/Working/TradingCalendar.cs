namespace CrmAuction.Calculations.Working;

/// <summary>The market's years, weeks and bands of the day, by the Irish clock.</summary>
internal sealed class TradingCalendar(IReadOnlySet<DateOnly> holidays)
{
    public static readonly DatesInput Holidays = new("holidays", "Weekdays that are not business days.");

    public static TradingCalendar Read(InputReader reader) => new(reader.Read(Holidays).ToHashSet());

    /// <summary>The first of October that begins it.</summary>
    public static DateTime CapacityYear(DateTime clock) => new(clock.Year - (clock.Month < 10 ? 1 : 0), 10, 1);

    public static DateTime Month(DateTime clock) => new(clock.Year, clock.Month, 1);

    /// <summary>The Sunday that begins it.</summary>
    public static DateTime BillingWeek(DateTime clock) => clock.Date.AddDays(-(int)clock.DayOfWeek);

    public static bool IsDaytime(DateTime clock) => clock.Hour is >= 7 and < 23;

    public static bool IsEvening(DateTime clock) => clock.Hour is >= 17 and < 21;

    public static bool IsWinterPeak(DateTime clock) => IsEvening(clock) && clock.Month is >= 10 or <= 3;

    public bool IsBusinessDay(DateTime clock) =>
        clock.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)
        && !holidays.Contains(DateOnly.FromDateTime(clock));
}

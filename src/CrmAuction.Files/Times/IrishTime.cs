using NodaTime;

namespace CrmAuction.Files.Times;

/// <summary>The clock of Dublin and Belfast, from the zone data that the program carries, not the machine's.</summary>
internal static class IrishTime
{
    public static DateTimeZone Zone { get; } = DateTimeZoneProviders.Tzdb["Europe/Dublin"];

    public static DateTimeOffset Of(DateTimeOffset moment) =>
        Instant.FromDateTimeOffset(moment).InZone(Zone).ToDateTimeOffset();

    public static DateTimeOffset StartOf(DateOnly day) =>
        Zone.AtStartOfDay(LocalDate.FromDateOnly(day)).ToDateTimeOffset();

    /// <summary>With the offset, which tells the two passes of autumn's repeated hour apart.</summary>
    public static string Show(DateTimeOffset moment) => $"{Of(moment):yyyy-MM-dd HH:mmzzz}";

    /// <summary>
    /// The moments at which the clock shows this: none in the hour skipped in spring, and two in the hour repeated in
    /// autumn.
    /// </summary>
    public static DateTimeOffset[] Moments(DateTime clock)
    {
        var mapping = Zone.MapLocal(LocalDateTime.FromDateTime(clock));
        return mapping.Count switch
        {
            0 => [],
            1 => [mapping.Single().ToDateTimeOffset()],
            _ => [mapping.First().ToDateTimeOffset(), mapping.Last().ToDateTimeOffset()],
        };
    }
}

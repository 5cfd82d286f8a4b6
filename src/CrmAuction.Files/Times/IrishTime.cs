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

    /// <inheritdoc cref="WallClock.Moments"/>
    public static DateTimeOffset[] Moments(DateTime clock) => WallClock.Irish.Moments(clock);
}

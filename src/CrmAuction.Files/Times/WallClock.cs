using System.Collections.Concurrent;
using NodaTime;

namespace CrmAuction.Files.Times;

/// <summary>A clock on which times may be written.</summary>
/// <param name="Name">As a message calls it.</param>
internal sealed record WallClock(string Name, DateTimeZone Zone)
{
    private static readonly ConcurrentDictionary<TimeSpan, WallClock> ByOffset = [];

    public static WallClock Utc { get; } = new("UTC", DateTimeZone.Utc);

    public static WallClock Irish { get; } = new("Irish time", IrishTime.Zone);

    public static WallClock Central { get; } =
        new("Central European time", DateTimeZoneProviders.Tzdb["Europe/Brussels"]);

    /// <summary>What people also mean by its name, as when they write GMT for Irish time in July.</summary>
    public WallClock? Rival { get; init; }

    /// <summary>It has no summer time.</summary>
    public bool IsSteady => Zone.MinOffset == Zone.MaxOffset;

    public static WallClock AheadBy(TimeSpan offset) => ByOffset.GetOrAdd(offset, ahead =>
        {
            var zone = DateTimeZone.ForOffset(Offset.FromTimeSpan(ahead));
            return new WallClock(zone.Id, zone);
        });

    public static WallClock? Of(SeriesClock? choice) =>
        choice switch
        {
            SeriesClock.Irish => Irish,
            SeriesClock.Utc => Utc,
            SeriesClock.Cet => Central,
            _ => null,
        };

    /// <summary>
    /// The moments at which the clock shows this: none in the hour skipped in spring, and two in the hour repeated in
    /// autumn.
    /// </summary>
    public DateTimeOffset[] Moments(DateTime shown)
    {
        var mapping = Zone.MapLocal(LocalDateTime.FromDateTime(shown));
        return mapping.Count switch
        {
            0 => [],
            1 => [mapping.Single().ToDateTimeOffset()],
            _ => [mapping.First().ToDateTimeOffset(), mapping.Last().ToDateTimeOffset()],
        };
    }

    public DateTimeOffset StartOf(DateTime day) => Zone.AtStartOfDay(LocalDate.FromDateTime(day)).ToDateTimeOffset();

    public TimeSpan LengthOf(DateTime day) => StartOf(day.AddDays(1)) - StartOf(day);

    /// <summary>Whether both clocks can mean the same moment by this time.</summary>
    public bool AgreesWith(WallClock other, DateTime shown)
    {
        var own = Moments(shown);
        var others = other.Moments(shown);
        return own.Length == 0 || others.Length == 0 || own.Intersect(others).Any();
    }

    /// <summary>Whether both clocks show the same in winter and in summer.</summary>
    public bool KeepsTimeWith(WallClock other, int year) =>
        AgreesWith(other, new DateTime(year, 1, 1)) && AgreesWith(other, new DateTime(year, 7, 1));
}

using CrmAuction.Calculations.Working;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A stretch of the Irish clock, up to but not including <paramref name="To"/>.</summary>
internal readonly record struct Interval(DateTime From, DateTime To)
{
    /// <summary>The first day of the month in which it begins.</summary>
    public DateTime Month => TradingCalendar.Month(From);

    /// <summary>The whole of the Capacity Year in which it begins.</summary>
    public Interval CapacityYear => CapacityYearOf(From);

    public TimeSpan Length => To - From;

    public DateTime LastDay => To.AddDays(-1);

    public bool IsWholeMonth => From == Month && To == From.AddMonths(1);

    /// <summary>Null unless it ends on an anniversary of its start.</summary>
    public int? WholeYears => To > From && From.AddYears(To.Year - From.Year) == To ? To.Year - From.Year : null;

    public static Interval CapacityYearOf(DateTime clock)
    {
        var start = TradingCalendar.CapacityYear(clock);
        return new Interval(start, start.AddYears(1));
    }

    public static Interval Of(Periods periods) =>
        new(IrishTime.Of(periods.Start).DateTime, IrishTime.Of(periods.End).DateTime);

    // The generated form would follow CapacityYear without end.
    public override string ToString() => $"{From:yyyy-MM-dd HH:mm} to {To:yyyy-MM-dd HH:mm}";

    public bool Contains(DateTime clock) => clock >= From && clock < To;

    public bool Contains(Interval other) => other.From >= From && other.To <= To;

    /// <summary>The part of it that lies in the other, which is empty if they do not meet.</summary>
    public Interval Within(Interval other)
    {
        var from = From > other.From ? From : other.From;
        var to = To < other.To ? To : other.To;
        return new Interval(from, to > from ? to : from);
    }

    /// <summary>The same stretch, cut at midnights.</summary>
    public List<Interval> Days() => Cut(from => from.Date.AddDays(1));

    /// <summary>The same stretch, cut where months begin.</summary>
    public List<Interval> Months() => Cut(from => TradingCalendar.Month(from).AddMonths(1));

    /// <summary>The same stretch, cut where Capacity Years begin.</summary>
    public List<Interval> CapacityYears() => Cut(from => CapacityYearOf(from).To);

    private List<Interval> Cut(Func<DateTime, DateTime> nextCut)
    {
        List<Interval> parts = [];
        var from = From;
        while (from < To)
        {
            var next = nextCut(from);
            parts.Add(new Interval(from, next < To ? next : To));
            from = next;
        }

        return parts;
    }
}

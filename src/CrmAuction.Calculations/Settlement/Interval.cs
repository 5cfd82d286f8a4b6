using CrmAuction.Calculations.Working;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>A stretch of the Irish clock, up to but not including <paramref name="To"/>.</summary>
internal readonly record struct Interval(DateTime From, DateTime To)
{
    /// <summary>The first day of the month in which it begins.</summary>
    public DateTime Month => TradingCalendar.Month(From);

    public DateTime LastDay => To.AddDays(-1);

    public bool IsWholeMonth => From == Month && To == From.AddMonths(1);

    public static Interval Of(Periods periods) =>
        new(IrishTime.Of(periods.Start).DateTime, IrishTime.Of(periods.End).DateTime);

    public bool Contains(DateTime clock) => clock >= From && clock < To;

    public bool Contains(Interval other) => other.From >= From && other.To <= To;

    /// <summary>The same stretch, cut where months begin.</summary>
    public List<Interval> Months()
    {
        List<Interval> months = [];
        var from = From;
        while (from < To)
        {
            var next = TradingCalendar.Month(from).AddMonths(1);
            months.Add(new Interval(from, next < To ? next : To));
            from = next;
        }

        return months;
    }
}

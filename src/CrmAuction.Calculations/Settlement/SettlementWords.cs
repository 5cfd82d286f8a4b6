using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>How the settlement reports write times and amounts.</summary>
internal static class SettlementWords
{
    public const string Paper = "SEM-17-022";

    public static string Day(DateTime day) => $"{day:d MMMM yyyy}";

    /// <summary>Whole days by their first and last, and any other stretch by its moments.</summary>
    public static string Span(Interval time)
    {
        if (time.From != time.From.Date || time.To != time.To.Date)
        {
            return $"{time.From:HH:mm} on {Day(time.From)} to {time.To:HH:mm} on {Day(time.To)}";
        }

        return time.From == time.LastDay ? Day(time.From) : $"{Day(time.From)} to {Day(time.LastDay)}";
    }

    /// <summary>Of the Capacity Year in which the time begins: "2018/19".</summary>
    public static string YearName(Interval time) => $"{time.CapacityYear.From:yyyy}/{time.CapacityYear.To:yy}";

    /// <summary>In days, or in half hours if it is short.</summary>
    public static string Duration(decimal years)
    {
        var days = years * 365;
        return days < 2 ? Count(days * 48, "half hour") : Count(days, "day");

        static string Count(decimal number, string noun) => Words.Count((long)Math.Round(number), noun);
    }

    public static decimal Millions(Money amount) => amount.Amount / 1_000_000;
}

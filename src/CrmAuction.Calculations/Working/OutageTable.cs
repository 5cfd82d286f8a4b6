using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>Reads a table of units' outages.</summary>
internal static class OutageTable
{
    private static readonly Column Unit = new("unit") { Required = true };
    private static readonly Column From = TableClocks.TimeColumn(required: true, "from", "from_date");
    private static readonly Column To = TableClocks.TimeColumn(required: true, "to", "to_date");
    private static readonly Column FromTime = TableClocks.TimeColumn(required: false, "from_time");
    private static readonly Column ToTime = TableClocks.TimeColumn(required: false, "to_time");
    private static readonly Column Clock = new("time_zone") { Recognises = ClockLabels.HeadsClocks };
    private static readonly Column Available = new("available_mw")
    {
        Required = true,
        Numeric = true,
        Holds = "the MW that remain available during the outage",
    };
    private static readonly Column Planned = new("planned")
    {
        Holds = "yes for a planned outage and no for a forced one",
        Hints = ["scheduled", "unscheduled", "forced"],
    };
    private static readonly TableSchema Schema = new(
        "outages",
        SeriesReader.MaxPeriods,
        Unit,
        Unit,
        From,
        To,
        Available,
        Planned,
        FromTime,
        ToTime,
        Clock
    );

    private static readonly TimeSpan MaxNoise = TimeSpan.FromSeconds(2);

    /// <param name="among">What lists the units, for faults.</param>
    /// <returns>Each unit's outages within the periods, in order.</returns>
    public static ILookup<string, Outage> Read(
        InputFile? file,
        IEnumerable<string> units,
        string among,
        Periods periods,
        SeriesOptions options,
        Findings findings
    )
    {
        var known = units.ToHashSet(Names.Comparer);
        var clocks = new TableClocks(Schema);
        var rows = InputTable
            .Rows(file, Schema, findings, clocks.Watch)
            .ConvertAll(row => new TimedRow(row, row[From], row[To]));
        var order = DateOrderOf(rows, options, findings);
        WarnOfEndWithoutTime(rows, findings);

        List<UnitOutage> outages = [];
        foreach (var (row, from, to) in rows)
        {
            var outage = new Outage(
                PeriodAt(row, from, From, FromTime),
                PeriodAt(row, to, To, ToTime),
                row[Available]?.Size() ?? default,
                row[Planned]?.YesNo() ?? false,
                row.Place
            );
            if (!known.Contains(row.Subject))
            {
                var suggestion = Names.Suggest(row.Subject, known);
                var advice = suggestion == "" ? " Give your own outages, or none with --set outages=null." : suggestion;
                row.Abandon($"names no unit of {among}.{advice}");
            }
            else if (!row.Refused && outage.To <= outage.From)
            {
                row.Abandon("does not end after it begins.");
            }

            if (!row.Refused)
            {
                outages.Add(new UnitOutage(row.Subject, outage));
            }
        }

        outages.Sort((a, b) => (a.Outage.From, a.Outage.Place.Line).CompareTo((b.Outage.From, b.Outage.Place.Line)));
        RefuseOverlaps(outages, findings);
        findings.ThrowIfRefused();
        return Within(periods, outages, findings);

        int PeriodAt(TableRow row, Field? field, Column date, Column timeOfDay)
        {
            var time = field?.Time(order);
            if (time is { } day && row[timeOfDay] is { } apart)
            {
                time = apart.TimeOn(day);
            }

            return time is { } written
                ? PeriodOf(
                    field!,
                    clocks.Labelled(written, row.Place, findings, timeOfDay, date),
                    options.Clock,
                    periods
                )
                : 0;
        }
    }

    private static DateOrder DateOrderOf(List<TimedRow> rows, SeriesOptions options, Findings findings)
    {
        var times = rows.SelectMany(row => new[] { row.From, row.To }).OfType<Field>();
        return TimeText.OrderOf(times.Select(time => (time.Text() ?? "", time.Place)), options.Order, findings);
    }

    private static void WarnOfEndWithoutTime(List<TimedRow> rows, Findings findings)
    {
        var ends = rows.Where(row => row.Row.TextOf(ToTime).Length == 0).Select(row => row.To);
        var dayOnly = ends.FirstOrDefault(end => end?.Text()?.Contains(':', StringComparison.Ordinal) == false);
        if (dayOnly is not null)
        {
            findings.Warn(dayOnly.Place, "where to is a day without a time, the outage ends as that day begins.");
        }
    }

    private static int PeriodOf(Field field, WrittenTime written, SeriesClock? clock, Periods periods)
    {
        var time = written.PastQuarterHour.Duration() <= MaxNoise ? written.AtQuarterHour() : written;
        if (time.Moments(clock) is not [var moment])
        {
            field.Refuse("is skipped or repeated by a clock change. Add its offset from UTC, such as +01:00.");
            return 0;
        }

        if ((moment - periods.Start).Ticks % periods.Step.Ticks != 0)
        {
            field.Refuse("is not the start of a half hour.");
            return 0;
        }

        return periods.IndexOf(moment);
    }

    private static void RefuseOverlaps(List<UnitOutage> inOrder, Findings findings)
    {
        foreach (var own in inOrder.GroupBy(each => each.Unit, each => each.Outage, Names.Comparer))
        {
            foreach (var (earlier, later) in own.Zip(own.Skip(1)))
            {
                if (later.From < earlier.To)
                {
                    findings.Refuse(
                        later.Place,
                        $"this outage overlaps the unit's other one at {earlier.Place.Position}."
                    );
                }
            }
        }
    }

    private static ILookup<string, Outage> Within(Periods periods, List<UnitOutage> outages, Findings findings)
    {
        var outside = outages.FindAll(each => !IsInside(each));
        if (outside.Count > 0)
        {
            findings.Warn(
                outside[0].Outage.Place,
                $"left out {Words.Count(outside.Count, "outage")} outside {periods}."
            );
        }

        return outages.Where(IsInside).ToLookup(each => each.Unit, each => Clipped(each.Outage), Names.Comparer);

        bool IsInside(UnitOutage each) => each.Outage.To > 0 && each.Outage.From < periods.Count;

        Outage Clipped(Outage outage) =>
            outage with
            {
                From = Math.Max(0, outage.From),
                To = Math.Min(periods.Count, outage.To),
            };
    }

    private sealed record TimedRow(TableRow Row, Field? From, Field? To);

    private sealed record UnitOutage(string Unit, Outage Outage);
}

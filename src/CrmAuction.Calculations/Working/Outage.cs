using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>A run of periods, up to but not including <paramref name="To"/>, in which a unit has only so much available.</summary>
internal sealed record Outage(int From, int To, Capacity Available, bool Planned, Place Place)
{
    private static readonly Column Unit = new("unit") { Required = true };
    private static readonly Column Start = new("from") { Required = true };
    private static readonly Column End = new("to") { Required = true };
    private static readonly Column Left = new("available_mw") { Required = true, Numeric = true };
    private static readonly Column Known = new("planned");

    /// <param name="among">What lists the units, for faults.</param>
    /// <returns>Each unit's outages within the periods, in order.</returns>
    public static ILookup<string, Outage> Read(
        InputFile? file,
        IEnumerable<string> units,
        string among,
        Periods periods,
        SeriesOptions options,
        Inputs inputs
    )
    {
        var (known, findings) = (units.ToHashSet(Names.Comparer), inputs.Findings);
        var rows = inputs
            .Rows(
                file,
                new TableSchema("outages", SeriesReader.MostPeriods, Unit, Unit, Start, End, Left, Known),
                mayRepeat: true
            )
            .ConvertAll(row => (Row: row, From: row[Start], To: row[End]));
        var order = TimeText.OrderOf(
            rows.SelectMany(row => new[] { row.From, row.To })
                .OfType<Field>()
                .Select(time => (time.Text() ?? "", time.Place)),
            options.Order,
            findings
        );
        if (
            rows.Select(row => row.To)
                .FirstOrDefault(end => end?.Text()?.Contains(':', StringComparison.Ordinal) == false) is
            { } dayOnly
        )
        {
            findings.Warn(dayOnly.Place, "where to is a day without a time, the outage ends as that day begins.");
        }

        List<(string Unit, Outage Outage)> outages = [];
        foreach (var (row, start, end) in rows)
        {
            var outage = new Outage(
                IndexOf(start),
                IndexOf(end),
                row[Left]?.Size() ?? default,
                row[Known]?.YesNo() ?? false,
                row.Place
            );
            if (!known.Contains(row.Subject))
            {
                row.Abandon($"names no unit of {among}.{Names.Suggest(row.Subject, known)}");
            }
            else if (!row.Refused && outage.To <= outage.From)
            {
                row.Abandon("does not end after it begins.");
            }

            outages.AddRange(row.Refused ? [] : [(row.Subject, outage)]);
        }

        outages.Sort((a, b) => (a.Outage.From, a.Outage.Place.Line).CompareTo((b.Outage.From, b.Outage.Place.Line)));
        foreach (
            var (earlier, later) in outages
                .GroupBy(each => each.Unit, each => each.Outage, Names.Comparer)
                .SelectMany(own => own.Zip(own.Skip(1)))
                .Where(pair => pair.Second.From < pair.First.To)
        )
        {
            findings.Refuse(later.Place, $"this outage overlaps the unit's other one at {earlier.Place.Position}.");
        }

        findings.ThrowIfRefused();
        var within = outages.ToLookup(each => each.Outage.To > 0 && each.Outage.From < periods.Count);
        if (within[false].Any())
        {
            findings.Warn(
                within[false].First().Outage.Place,
                $"left out {Words.Count(within[false].Count(), "outage")} outside {periods}."
            );
        }

        return within[true]
            .ToLookup(
                each => each.Unit,
                each =>
                    each.Outage with
                    {
                        From = Math.Max(0, each.Outage.From),
                        To = Math.Min(periods.Count, each.Outage.To),
                    },
                Names.Comparer
            );

        int IndexOf(Field? field)
        {
            if (field?.Time(order) is not { } time)
            {
                return 0;
            }

            var moments = time.Moments(options.Clock);
            if (moments is [var moment] && (moment - periods.Start).Ticks % periods.Step.Ticks == 0)
            {
                return periods.IndexOf(moment);
            }

            field.Refuse(
                moments.Length == 1
                    ? "is not the start of a half hour."
                    : "is skipped or repeated by a clock change. Add its offset from UTC, such as +01:00."
            );
            return 0;
        }
    }
}

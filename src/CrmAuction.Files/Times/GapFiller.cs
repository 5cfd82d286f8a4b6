using CrmAuction.Core.Input;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Files.Times;

/// <summary>Names a trace's periods that have no value, and refuses them unless it is asked to fill them.</summary>
internal sealed class GapFiller(Place file, bool fill, Findings findings)
{
    private const int MaxWarnings = 20;
    private static readonly TimeSpan MaxFill = TimeSpan.FromDays(2);

    /// <param name="readings">The row of each period that has one. The first has.</param>
    public void Close(Periods periods, decimal?[] values, Reading?[] readings)
    {
        var filled = 0;
        var start = Array.IndexOf(values, null);
        while (start >= 0)
        {
            var nextValue = Array.FindIndex(values, start, value => value is not null);
            var end = nextValue >= 0 ? nextValue : values.Length;
            var atEdge = start == 0 || end == values.Length;
            var place = (readings[start] ?? readings[start - 1])?.Place ?? file;
            var what =
                $"{Cause(readings[start])}: nothing for {Words.Count(end - start, "period")} "
                + $"from {IrishTime.Show(periods[start])}.{IfZeroIsMeant(readings[start])}";
            if (periods[end] - periods[start] > MaxFill)
            {
                var advice = atEdge ? "Leave those days out with --from or --to." : "Check the dates around it.";
                findings.Refuse(
                    place,
                    $"{what} That is more than the {MaxFill.Days} days that --fill would fill. {advice}"
                );
            }
            else if (!fill)
            {
                var orLeaveOut = atEdge ? " Or leave that day out with --from or --to." : "";
                findings.Refuse(place, $"{what} Add the values, or --fill to draw a straight line across.{orLeaveOut}");
            }
            else if (++filled <= MaxWarnings)
            {
                var how = atEdge ? "with the nearest value" : "from the values on either side";
                findings.Warn(place, $"{what} Filled in {how}.");
            }

            Interpolate(values, start, end);
            start = Array.IndexOf(values, null, end);
        }

        if (filled > MaxWarnings)
        {
            findings.Warn(file, $"there are {filled - MaxWarnings:N0} more gaps or blanks, filled likewise.");
        }
    }

    private static string Cause(Reading? first) =>
        first switch
        {
            null => "after this row there is a gap",
            { GapMark: { } mark } => $"the value is {Names.Quote(mark)}",
            _ => "the value is blank",
        };

    // An accounting format shows zero as a dash.
    private static string IfZeroIsMeant(Reading? first) =>
        first?.GapMark is { } mark && WrittenNumber.Dash(mark) is not null ? " If the dash means zero, write 0." : "";

    // A straight line between the values on either side; at an end of the trace, the nearest value.
    private static void Interpolate(decimal?[] values, int start, int end)
    {
        var before = values[start > 0 ? start - 1 : end];
        var after = values[end < values.Length ? end : start - 1];
        for (var index = start; index < end; index++)
        {
            values[index] = before + ((after - before) * (index - start + 1) / (end - start + 1));
        }
    }
}

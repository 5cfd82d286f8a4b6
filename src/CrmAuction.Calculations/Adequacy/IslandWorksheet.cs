using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The lines about the <see cref="Island"/> with which adequacy and the requirement both begin.</summary>
internal static class IslandWorksheet
{
    public static Worksheet Of(string title, Island island)
    {
        var sheet = new Worksheet(title);
        var units = Words.Count(island.Fleet.Count, "unit");
        sheet.Add($"Installed capacity of {units}", island.Installed.Megawatts, "MW", "installed_mw", 3);
        sheet.Add($"Trace from {island.Periods}", island.Periods.Count * island.Periods.Hours, "hours", "trace_hours");
        var scaled = island.GivenPeakMw is null ? "" : $", scaled from {island.TracePeakMw:#,0.###}";
        sheet.Add($"Peak demand{scaled}", island.PeakMw, "MW", "peak_mw", 3);
        if (!IsAboutWhole(island.Years))
        {
            sheet.Notes.Add(
                "The trace is not whole years. "
                    + "What is stated for a year is scaled from it in proportion, whatever the season."
            );
        }

        return sheet;
    }

    private static bool IsAboutWhole(decimal years) => years >= 0.5m && Math.Abs(years - Math.Round(years)) <= 0.02m;
}

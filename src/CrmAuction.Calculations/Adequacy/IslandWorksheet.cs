using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The lines about the <see cref="Island"/> that adequacy and the requirement share.</summary>
internal static class IslandWorksheet
{
    private const string NamesUnits = "which units have qualified";

    public static Worksheet Of(string title, Island island)
    {
        var sheet = new Worksheet(title);
        var units = Words.Count(island.Fleet.Count, "unit");
        sheet.Begin("The system", "as given");
        sheet.Add($"Installed capacity of {units}", island.Installed.Megawatts, "MW", "installed_mw", 3);
        sheet.Add($"Trace from {island.Periods}", island.Periods.Count * island.Periods.Hours, "hours", "trace_hours");
        var scaled = island.GivenPeakMw is null ? "" : $", scaled from {island.TracePeakMw:#,0.###}";
        sheet.Add($"Peak demand{scaled}", island.PeakMw, "MW", "peak_mw", 3);
        sheet.Notes.Add(
            "Units fail wholly, and independently of each other. "
                + "Load is lost when the capacity that is available is under demand less wind."
        );
        if (!island.IsAboutWholeYears)
        {
            sheet.Caveats.Add(
                "The trace is not whole years. "
                    + "What is stated for a year is scaled from it in proportion, whatever the season."
            );
        }

        if (island.PlansOnEstimates)
        {
            sheet.Caveats.Add(
                "The traces lack part of a year, so its planned outages were placed around a typical seasonal "
                    + "demand. Only those that fall within the trace count."
            );
        }

        return sheet;
    }

    /// <summary>What the running plant counts for, on which a requirement or a demand curve rests.</summary>
    public static void AddBasis(Worksheet sheet, Island island, decimal windCreditMw, int decimals)
    {
        var ownMw = island.OwnCountMw(windCreditMw);
        var heldMw = island.HeldMw(windCreditMw);
        sheet.Begin("The de-rated capacity that runs now", "SEM-17-022 6.4.28");
        sheet.AuctionKeys[Derivation.CountedKey] = Exact.Trim(Rounding.Nearest(heldMw, 3));
        if (island.Registered is not { } registered)
        {
            sheet.Add("De-rated capacity held, with wind's credit", heldMw, "MW", "derated_mw", decimals);
            sheet.Caveats.Add(
                $"No register was given, so the running plant is counted as {heldMw:N1} MW by the fleet's own figures. "
                    + "An auction that de-rates it to less will buy too much, and one that counts more too little."
            );
            return;
        }

        sheet.Add(
            "By the fleet's own figures, with wind's credit (not used)",
            ownMw,
            "MW",
            "fleet_derated_mw",
            decimals
        );
        sheet.Add("De-rated capacity held, as the register counts it", heldMw, "MW", "derated_mw", decimals);
        AddMismatches(sheet, island, registered);
    }

    // A caveat may be published with the requirement, so only the warnings name units.
    private static void AddMismatches(Worksheet sheet, Island island, RunningPlant registered)
    {
        if (registered.MissingFrom(island.Fleet, island.HasWind).Count > 0)
        {
            sheet.Confidential = NamesUnits;
            sheet.Caveats.Add(
                "The register counts plant that the fleet lacks. "
                    + "Unless the fleet or the demand allows for it in another way, the result is too high."
            );
        }

        if (registered.Unregistered(island.Fleet).Count > 0)
        {
            sheet.Confidential = NamesUnits;
            sheet.Caveats.Add(
                "The fleet has plant that the register does not count as running. "
                    + "Unless it is counted among what does not take part, the result is too low."
            );
        }
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The capacity requirement: in installed MW by the twelve steps of SEM-17-047 4.3.6, and de-rated if scenarios are given.</summary>
internal static class Requirement
{
    public static Worksheet Calculate(Inputs inputs)
    {
        var givenCredit = inputs.Optional("wind_credit_mw", 0, Limits.Capacity.Megawatts);
        var regret = new LeastWorstRegret(inputs);
        var island = new Island(inputs);
        var (sheet, system) = (new Worksheet("Capacity requirement"), island.System());
        island.Describe(sheet);

        sheet.AddExpected(
            $"1. Loss of load expectation{(island.HasWind ? ", with wind netted off" : "")}",
            system.With().Hours / (double)island.Years,
            "hours a year",
            "lole_hours"
        );
        var block = system.BlockAt(island.Standard);
        sheet.AddExpected(
            $"2-3. The same with a block load added, to a standard of {island.StandardHours}",
            system.With(block).Hours / (double)island.Years,
            "hours a year",
            "lole_with_block_hours"
        );
        var surplus = sheet.Add("4. Block load: the surplus of perfect plant", block / 1000m, "MW", "block_load_mw", 3);
        var reference = ReferencePlant(island.Fleet);
        sheet.Add(
            $"5. Reference plant, out {reference.OutageRate * 100:0.##}% of the time{(reference.Weeks > 0 ? ", and on the fleet's schedule" : "")}",
            reference.Size.Megawatts,
            "MW",
            "reference_plant_mw",
            3
        );
        var larger = island.System(reference);
        sheet.AddExpected(
            "6. Loss of load expectation with it",
            larger.With(block).Hours / (double)island.Years,
            "hours a year",
            "lole_with_reference_hours"
        );
        var extra = sheet.Add(
            "7. Further block load, back to the standard",
            (larger.BlockAt(island.Standard) - block) / 1000m,
            "MW",
            "further_block_load_mw",
            3
        );
        if (extra <= 0)
        {
            throw new InvalidInputException(
                island.Fleet[0].Place with
                {
                    Line = null,
                },
                "one more average unit carries no more load, so the twelve steps cannot divide by it. The fleet is too small or too unreliable for this method."
            );
        }

        var ratio = sheet.Add(
            "8. Ratio of imperfect to perfect plant",
            reference.Size.Megawatts / extra,
            "",
            "imperfect_ratio",
            4
        );
        var imperfect = sheet.Add("9. Surplus of imperfect plant", ratio * surplus, "MW", "imperfect_surplus_mw", 1);
        var conventional = sheet.Add(
            "10. Conventional requirement",
            island.Fleet.Total(plant => plant.Size).Megawatts - imperfect,
            "MW",
            "conventional_requirement_mw",
            1
        );
        var credit = sheet.Add(
            $"11. Wind capacity credit, {(givenCredit is not null ? "given" : island.HasWind ? "estimated from the trace" : "with no wind trace")}",
            givenCredit ?? island.WindCredit(system),
            "MW",
            "wind_credit_mw",
            1
        );
        sheet.Add("12. Capacity requirement, installed", conventional + credit, "MW", "installed_requirement_mw", 0);
        if (surplus < 0)
        {
            sheet.Notes.Add(
                "The fleet is short of the standard. The paper's steps 5 to 9 are for a surplus, and were applied to the deficit in the same way."
            );
        }

        if (givenCredit > 0 && !island.HasWind)
        {
            sheet.Notes.Add(
                "A wind credit was added with no wind trace. That is right only if wind is already netted off the demand."
            );
        }

        regret.Work(sheet, island, credit);
        return sheet;
    }

    // Whole MW keep the grid of the convolution as coarse as the fleet's own.
    private static Plant ReferencePlant(List<Plant> fleet)
    {
        var total = Math.Max(0.001m, fleet.Total(plant => plant.Size).Megawatts);
        return new Plant(
            "the reference plant",
            Capacity.FromMegawatts(Math.Max(1, Worksheet.Round(total / fleet.Count, 0))),
            fleet.Sum(plant => plant.OutageRate * plant.Size.Megawatts) / total,
            (int)Math.Ceiling(fleet.Sum(plant => plant.Weeks * plant.Size.Megawatts) / total)
        );
    }
}

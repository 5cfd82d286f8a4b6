using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Presents the working of <see cref="Requirement"/>.</summary>
internal static class RequirementWorksheet
{
    private const string HoursAYear = "hours a year";

    public static Worksheet Of(RequirementInputs inputs, RequirementResult result)
    {
        var sheet = IslandWorksheet.Of("Capacity requirement", inputs.Island);
        AddTwelveSteps(sheet, inputs, result.Installed);
        AddNotes(sheet, inputs, result.Installed);
        if (result.Derated is { } derated)
        {
            IslandWorksheet.AddBasis(sheet, inputs.Island, result.Installed.WindCreditMw, decimals: 1);
            RegretWorksheet.AddTo(sheet, inputs, derated);
        }

        AddInstalledAnswer(sheet, inputs.Island, result.Installed);
        return sheet;
    }

    private static void AddInstalledAnswer(Worksheet sheet, Island island, InstalledRequirement steps)
    {
        var sentence =
            $"A standard of {island.StandardHours} hours a year needs {steps.RequirementMw:N0} MW installed, "
            + $"at a peak of {island.PeakMw:N0} MW.";
        sheet.Answer = $"{sheet.Answer} {sentence}".Trim();
        sheet.Headlines.Add(("Installed requirement", $"{steps.RequirementMw:N0} MW", "by the twelve steps"));
        sheet.Headlines.Add(("Load lost now", Worksheet.ShowExpected(steps.Lole), HoursAYear));
        WaterfallRow[] rows =
        [
            WaterfallRow.Total("The fleet, installed", island.Installed.Megawatts),
            WaterfallRow.Change(
                steps.ImperfectSurplusMw < 0 ? "Its shortfall" : "Its surplus",
                -steps.ImperfectSurplusMw
            ),
            WaterfallRow.Change("Wind's credit", steps.WindCreditMw),
            WaterfallRow.Total("Requirement", steps.RequirementMw),
        ];
        sheet.Charts.Add(
            new Waterfall("From the fleet to the installed requirement", "Installed MW", rows)
            {
                Caption = "The fleet is brought to the standard in units of its own average kind, and wind is added.",
                Decimals = 0,
            }
        );
    }

    private static void AddTwelveSteps(Worksheet sheet, RequirementInputs inputs, InstalledRequirement steps)
    {
        sheet.Begin("The installed requirement", "SEM-17-047 4.3.6");
        var wind = inputs.Island.HasWind ? ", with wind netted off" : "";
        sheet.AddExpected($"1. Loss of load expectation{wind}", steps.Lole, HoursAYear, "lole_hours");
        sheet.AddExpected(
            $"2-3. The same with a block load added, to a standard of {inputs.Island.StandardHours}",
            steps.LoleWithBlock,
            HoursAYear,
            "lole_with_block_hours"
        );
        sheet.Add("4. Block load: the surplus of perfect plant", steps.PerfectSurplusMw, "MW", "block_load_mw", 3);

        var reference = steps.ReferencePlant;
        var schedule = reference.ScheduleMultiple > 0 ? ", and on the fleet's schedule" : "";
        sheet.Add(
            $"5. Reference plant, out {reference.OutageRate * 100:0.##}% of the time{schedule}",
            reference.Size.Megawatts,
            "MW",
            "reference_plant_mw",
            3
        );
        sheet.AddExpected(
            "6. Loss of load expectation with it",
            steps.LoleWithReference,
            HoursAYear,
            "lole_with_reference_hours"
        );
        sheet.Add(
            "7. Further block load, back to the standard",
            steps.FurtherBlockMw,
            "MW",
            "further_block_load_mw",
            3
        );

        sheet.Add("8. Ratio of imperfect to perfect plant", steps.ImperfectRatio, "", "imperfect_ratio", 4);
        sheet.Add("9. Surplus of imperfect plant", steps.ImperfectSurplusMw, "MW", "imperfect_surplus_mw", 1);
        sheet.Add("10. Conventional requirement", steps.ConventionalMw, "MW", "conventional_requirement_mw", 1);
        sheet.Add($"11. Wind capacity credit, {SourceOfCredit(inputs)}", steps.WindCreditMw, "MW", "wind_credit_mw", 1);
        sheet.Add("12. Capacity requirement, installed", steps.RequirementMw, "MW", "installed_requirement_mw", 0);
    }

    private static string SourceOfCredit(RequirementInputs inputs)
    {
        if (inputs.WindCreditMw is not null)
        {
            return "given";
        }

        return inputs.Island.HasWind ? "estimated from the trace" : "with no wind trace";
    }

    private static void AddNotes(Worksheet sheet, RequirementInputs inputs, InstalledRequirement steps)
    {
        if (steps.PerfectSurplusMw < 0)
        {
            sheet.Notes.Add(
                "The fleet is short of the standard. "
                    + "The paper's steps 5 to 9 are for a surplus, and were applied to the deficit in the same way."
            );
        }

        if (inputs.WindCreditMw > 0 && !inputs.Island.HasWind)
        {
            sheet.Caveats.Add(
                "A wind credit was added with no wind trace. "
                    + "That is right only if wind is already netted off the demand."
            );
        }
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Presents the working of <see cref="Requirement"/>.</summary>
internal static class RequirementWorksheet
{
    private const string HoursAYear = "hours a year";
    private const int MaxScenariosCharted = 8;
    private const int ChartSegments = 40;
    private const int ChartMarginMw = 20;

    public static Worksheet Of(RequirementInputs inputs, RequirementResult result)
    {
        var sheet = IslandWorksheet.Of("Capacity requirement", inputs.Island);
        AddTwelveSteps(sheet, inputs, result.Installed);
        AddNotes(sheet, inputs, result.Installed);
        if (result.Derated is { } derated)
        {
            AddDerated(sheet, derated, vollWasGiven: inputs.Regret?.VollPerMwh is not null);
            sheet.AddTable("Scenarios", ScenariosTable(derated));
            sheet.Charts.Add(RegretChart(derated.Scenarios));
        }

        return sheet;
    }

    private static void AddTwelveSteps(Worksheet sheet, RequirementInputs inputs, InstalledRequirement steps)
    {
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
        var schedule = reference.Weeks > 0 ? ", and on the fleet's schedule" : "";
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
            sheet.Notes.Add(
                "A wind credit was added with no wind trace. "
                    + "That is right only if wind is already netted off the demand."
            );
        }
    }

    private static void AddDerated(Worksheet sheet, RegretResult derated, bool vollWasGiven)
    {
        var vollLabel = vollWasGiven ? "Value of lost load" : "Value of lost load that the standard implies";
        sheet.Add(vollLabel, derated.VollPerMwh, "€/MWh", "voll_per_mwh");
        sheet.Add("De-rated capacity held, with wind's credit", derated.HeldMw, "MW", "derated_mw", 1);
        var worstRegret = (decimal)derated.WorstRegret(derated.RequirementMw);
        sheet.Add("Worst regret at the best choice", worstRegret, "€ a year", "worst_regret_eur", 0);
        sheet.Add(
            "Capacity requirement, de-rated, by least worst regret",
            derated.RequirementMw,
            "MW",
            "capacity_requirement_mw",
            0
        );
        sheet.AuctionKeys["capacity_requirement_mw"] = (decimal)derated.RequirementMw;
        sheet.Notes.Add(
            "The de-rated requirement is this project's approximation: "
                + "the papers do not print their method of least worst regret."
        );
    }

    private static OutputTable ScenariosTable(RegretResult derated) =>
        OutputTable.Of(
            "scenarios",
            derated.Scenarios,
            ("scenario", cost => cost.Scenario.Name),
            ("peak_mw", cost => cost.Scenario.PeakMw),
            ("own_requirement_mw", cost => (decimal)cost.BestMw),
            ("worst_regret_of_that_eur", cost => WholeEuro(derated.WorstRegret(cost.BestMw))),
            ("regret_of_the_choice_eur", cost => WholeEuro(cost.Regret(derated.RequirementMw)))
        );

    private static decimal WholeEuro(double expected) => Rounding.Nearest((decimal)expected, 0);

    private static LineChart RegretChart(IReadOnlyList<ScenarioCost> scenarios)
    {
        var from = scenarios.Min(cost => cost.BestMw) - ChartMarginMw;
        var to = scenarios.Max(cost => cost.BestMw) + ChartMarginMw;
        var bought = Enumerable
            .Range(0, ChartSegments + 1)
            .Select(index => from + ((to - from) * index / ChartSegments));
        var series = scenarios.Take(MaxScenariosCharted).Select(cost => (cost.Scenario.Name, PointsOf(cost)));
        return new LineChart("Regret in each scenario", "De-rated MW bought", "€m a year", [.. series]);

        (double, double)[] PointsOf(ScenarioCost cost) => [.. bought.Select(mw => ((double)mw, cost.Regret(mw) / 1e6))];
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>Presents the working of <see cref="LeastWorstRegret"/>.</summary>
internal static class RegretWorksheet
{
    private const int MaxScenariosCharted = 8;
    private const int ChartSegments = 40;
    private const int ChartMarginMw = 20;

    public static void AddTo(Worksheet sheet, RequirementInputs inputs, RegretResult result)
    {
        AddAnswer(sheet, inputs.Island, result);
        AddWorking(sheet, inputs, result);
        sheet.Listings.Add(Scenarios(result, inputs.Island.Years));
        sheet.Charts.Add(RegretChart(result));
        sheet.AuctionKeys["capacity_requirement_mw"] = (decimal)result.RequirementMw;
        sheet.Notes.Add(
            "The de-rated requirement is this project's approximation: "
                + "the papers do not print their method of least worst regret."
        );
    }

    private static void AddAnswer(Worksheet sheet, Island island, RegretResult result)
    {
        var hours = Worksheet.ShowExpected(result.HoursLost);
        sheet.Answer =
            $"The Capacity Requirement is {result.RequirementMw:N0} de-rated MW, against {result.HeldMw:N0} MW running "
            + $"now. With just that capacity, load is lost for {hours} hours a year "
            + $"at a peak of {island.PeakMw:N0} MW.";
        sheet.Headlines.Add(("Capacity Requirement", $"{result.RequirementMw:N0} MW", "de-rated"));
        sheet.Headlines.Add(("Load lost with it", hours, "hours a year"));
    }

    private static void AddWorking(Worksheet sheet, RequirementInputs inputs, RegretResult result)
    {
        var vollWasGiven = inputs.Regret?.VollPerMwh is not null;
        var vollLabel = vollWasGiven ? "Value of lost load" : "Value of lost load that the standard implies";
        var worstRegret = (decimal)result.WorstRegret(result.RequirementMw);
        sheet.Begin("The de-rated requirement", "our reading of SEM-17-022 6.4.1 and 6.4.28");
        sheet.Add(vollLabel, result.VollPerMwh, "€/MWh", "voll_per_mwh");
        sheet.Add("Worst regret at the best choice", worstRegret, "€ a year", "worst_regret_eur", 0);
        sheet.Add(
            "Capacity requirement, de-rated, by least worst regret",
            result.RequirementMw,
            "MW",
            "capacity_requirement_mw",
            0
        );
        sheet.AddExpected(
            "Loss of load expectation with just that capacity",
            result.HoursLost,
            "hours a year",
            "lole_at_requirement_hours"
        );
    }

    private static Listing Scenarios(RegretResult result, decimal years)
    {
        var listing = Listing.Of(
            "Demand scenarios",
            "scenarios",
            result.Scenarios,
            ("scenario", "Scenario", cost => cost.Scenario.Name),
            ("peak_mw", "Peak, MW", cost => cost.Scenario.PeakMw),
            ("own_requirement_mw", "Its own best, MW", cost => (decimal)cost.BestMw),
            ("worst_regret_of_that_eur", "Worst regret of that, €", cost => Whole(result.WorstRegret(cost.BestMw))),
            ("regret_of_the_choice_eur", "Regret of the choice, €", cost => Whole(cost.Regret(result.RequirementMw))),
            ("lole_at_requirement_hours", "Hours lost with the choice", cost => HoursLost(cost))
        );
        return listing with { Note = "Regrets and hours are for a year." };

        decimal HoursLost(ScenarioCost cost) =>
            Rounding.Nearest((decimal)cost.RiskAt(result.RequirementMw).Hours / years, 3);
    }

    private static decimal Whole(double expected) => Rounding.Nearest((decimal)expected, 0);

    private static LineChart RegretChart(RegretResult result)
    {
        var scenarios = result.Scenarios;
        var from = scenarios.Min(cost => cost.BestMw) - ChartMarginMw;
        var to = scenarios.Max(cost => cost.BestMw) + ChartMarginMw;
        var bought = Enumerable
            .Range(0, ChartSegments + 1)
            .Select(index => from + ((to - from) * index / ChartSegments));
        var series = scenarios.Take(MaxScenariosCharted).Select(cost => (cost.Scenario.Name, PointsOf(cost)));
        var shown =
            scenarios.Count > MaxScenariosCharted
                ? $" The first {MaxScenariosCharted} of {Words.Count(scenarios.Count, "scenario")} are drawn."
                : "";
        return new LineChart("Regret in each scenario", "De-rated MW bought", "€m a year", [.. series])
        {
            Caption =
                "Regret is what a choice costs above a scenario's own best, in capacity and unserved energy. "
                + $"The choice is where the highest line is lowest.{shown}",
            Uprights = [($"Chosen: {result.RequirementMw:N0} MW", result.RequirementMw)],
            Dots = [("Least worst regret", result.RequirementMw, result.WorstRegret(result.RequirementMw) / 1e6)],
        };

        (double, double)[] PointsOf(ScenarioCost cost) => [.. bought.Select(mw => ((double)mw, cost.Regret(mw) / 1e6))];
    }
}

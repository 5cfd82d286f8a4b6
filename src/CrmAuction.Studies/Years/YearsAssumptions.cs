using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Studies.Years;

/// <summary>The model of years in words.</summary>
internal static class YearsAssumptions
{
    public static Html Section(YearsPlan plan)
    {
        var note = Page.Note(
            "This model is crm-auction's own, and not the regulators'. These are assumptions, not estimates."
        );
        var facts = Page.Facts(
            ("Demand", Demand(plan.Model)),
            ("Offers", Offers(plan.Study)),
            ("New plant", Entry(plan)),
            ("Plant that leaves", Exit(plan)),
            ("Draws", Draws(plan.Uncertainty)),
            ("Cost", "Nothing is indexed or discounted. Energy prices, and payments after the last year, are left out"),
            ("Lost load", LostLoad(plan))
        );
        return Page.Section("What is assumed", $"{note}{facts}");
    }

    private static string Demand(YearsModel model) =>
        $"Changes by {Percent(model.Growth)} a year for {model.Years} years, "
        + "as do the requirement and the zones' minimums";

    private static string Offers(StudyPlan study)
    {
        var following = study.Request.FollowCaps ? " Those that sat at a cap follow it up." : "";
        return $"Each unit repeats its offer, under its caps.{following} Nobody learns or looks ahead. "
            + "A multi-year award leaves the auction until it ends, and then offers as existing capacity";
    }

    private static string Entry(YearsPlan plan)
    {
        var entry = plan.Model.Entry;
        if (entry.Projects == 0)
        {
            return "Only what the register has";
        }

        var where = plan.Study.Base.Zones.Count > 0 ? " in each zone" : "";
        return $"From year 2, {Words.Count(entry.Projects, "project")} a year{where}: {plan.Entrants.Size} of "
            + $"{entry.Technology}, inflexible, for {Words.Count(entry.AwardYears, "year")}. The first asks "
            + $"€{plan.Entrants.Cheapest.PerKilowatt:N2} per kW a year and each next {Percent(entry.PriceStep)} "
            + "of that more. One that wins is built in time, and may be paid over the clearing price";
    }

    private static string Exit(YearsPlan plan)
    {
        var byChance =
            $"Each unit that offers has a chance of {Percent(plan.Uncertainty.Withdrawal)} a year "
            + "of closing permanently";
        var after = plan.Model.ExitAfter;
        return after == 0
            ? byChance
            : $"{byChance}. It also closes after {Words.Count(after, "year")} without an award";
    }

    private static string Draws(Uncertainty drawn) =>
        $"{drawn.Draws:N0} from seed {drawn.Seed}, the same for every scenario. "
        + "Afresh in each year, a unit's prices move "
        + $"by up to {Percent(drawn.UnitPrices)}, all prices by {Percent(drawn.MarketPrices)}, the exchange rate by "
        + $"{Percent(drawn.Rate)}, and the requirement, but not demand, by {Percent(drawn.Requirement)}";

    private static string LostLoad(YearsPlan plan) =>
        plan.SecurityIn(1) is { } security
            ? "Only what holds an award, or is outside the auction, runs. "
                + "Units fail wholly and independently, against a "
                + $"demand that peaks at {security.PeakMw:N0} MW in year 1. The network is not modelled. "
                + $"Each MWh unserved costs €{security.Inputs.VollPerMwh:N0}"
            : "Not worked out, as no fleet and demand were given";

    private static string Percent(decimal share) => $"{share * 100:0.##}%";
}

using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Security;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>The parts that the reports of sweeps and simulations share.</summary>
internal static class StudySections
{
    public const string Label = "What-if study · confidential: based on the auction's offers";

    public static Html Opening(StudySummary summary) =>
        Html.Concat(Page.Changes(summary.Plan.Request.Settings), Status(summary));

    /// <param name="more">Those of this kind of study.</param>
    public static Html Assumptions(StudyPlan plan, params (string Label, string? Value)[] more)
    {
        var following = plan.Request.FollowCaps ? ", and those that sat at a cap follow it up" : "";
        var moved = $"Offers are fitted to each scenario's caps{following}. Firms do not otherwise react";
        var facts = Page.Facts([("Offers moved", moved), .. more, .. SecurityFacts(plan.Security)]);
        var note = Page.Note(
            "This model is crm-auction's own, and not the regulators'. These are assumptions, not estimates."
        );
        return Page.Section("What is assumed", $"{note}{facts}");
    }

    public static Html Closing(StudyPlan plan) =>
        Html.Concat(
            InputsSection.Of(plan.Provenance),
            Page.Note($"SHA-256 of the auction that was varied: {plan.Base.Sha256}")
        );

    private static (string, string?)[] SecurityFacts(SecurityModel? security)
    {
        if (security is null)
        {
            return [("Security", "Lost load is not worked out, as no fleet and demand were given")];
        }

        var outside = security.Outside.Total(plant => plant.Size);
        return
        [
            (
                "What runs",
                $"Only what is awarded, now or earlier, and {outside} of plant that is outside the auction. "
                    + "All else closes"
            ),
            (
                "Lost load",
                $"Units fail wholly and independently, against one demand that peaks at {security.PeakMw:N0} MW. "
                    + $"The network is not modelled. The standard is {security.Inputs.StandardHours} hours a year"
            ),
            (
                "Cost with lost load",
                $"The annual cost, and €{security.Inputs.VollPerMwh:N0} for each MWh unserved. "
                    + "Energy prices are left out"
            ),
        ];
    }

    private static Html Status(StudySummary summary)
    {
        if (summary.Count(RowStatus.Optimal) == summary.Plan.Rows)
        {
            return $"<p>{summary.StatusLine}</p>";
        }

        return $"<p class=\"alert\">{summary.StatusLine} Charts and statistics use the optimal rows only. "
            + $"The first cause: {summary.FirstCause}</p>";
    }
}

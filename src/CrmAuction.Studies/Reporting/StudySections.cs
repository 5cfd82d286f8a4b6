using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Reporting;

/// <summary>The parts that the reports of sweeps and simulations share.</summary>
internal static class StudySections
{
    public const string Label = "What-if study · confidential: based on the auction's offers";

    public static Html Opening(StudySummary summary) =>
        Html.Concat(Page.Changes(summary.Plan.Request.Settings), Status(summary));

    public static Html Closing(StudyPlan plan)
    {
        var following = plan.Request.FollowCaps ? ", and those that sat at a cap follow it up" : "";
        var note = Page.Note(
            $"Offers are fitted to each scenario's caps{following}. Bidders are not otherwise assumed to react. "
                + $"SHA-256 of the auction that was varied: {plan.Base.Sha256}"
        );
        return Html.Concat(InputsSection.Of(plan.Provenance), note);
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

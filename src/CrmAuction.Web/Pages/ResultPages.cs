using CrmAuction.Core.Units;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

internal static class ResultPages
{
    public static IResult Public(long id, HttpContext context, Outcomes outcomes, Catalogue catalogue) =>
        context.Show("Results", AuctionReport.PublicBody(outcomes.Public(id)), catalogue.GetPublic(id));

    public static IResult Show(User user, long id, HttpContext context, Outcomes outcomes, Catalogue catalogue)
    {
        var auction = catalogue.Get(user, id);
        if (user.Role == Role.Participant)
        {
            return context.Show(
                "Results",
                AuctionReport.ParticipantBody(outcomes.ForParticipant(user, id), user.Participant ?? ""),
                auction
            );
        }

        var result = outcomes.Full(user, id);
        return context.Show(
            "Results",
            $"""
            {Layout.Caution("Confidential: this page shows every offer.")}
            {Html.If(auction.OnlyProofBy is not null, Layout.Caution(auction.SolveNote ?? ""))}
            <p class="row"><a class="button quiet" href="{auction.Path(
                "/bundle.zip"
            )}">Download the auction's folder</a></p>
            {Html.If(
                user.Role == Role.Monitor,
                Explainer(auction.Path("/explanation"), result.Auction.Units, null)
            )}{AuctionReport.FullBody(result)}
            """,
            auction
        );
    }

    public static Html Explainer(string action, IEnumerable<Unit> units, long? rivals) =>
        $"""
            <form class="row" action="{action}">{Forms.Select(
                "Why did a unit win or lose?",
                "unit",
                units.Select(unit => (unit.Name, unit.Name))
            )}
            {Html.If(rivals is not null, $"<input type=\"hidden\" name=\"rivals\" value=\"{rivals}\">")}{Forms.Button(
                "Explain",
                quiet: true
            )}</form>
            """;

    public static async Task<IResult> Explain(
        User user,
        long id,
        Stage stage,
        long rivals,
        string unit,
        HttpContext context
    )
    {
        var explanation = await context
            .Service<Rehearsal>()
            .Explain(user, id, stage, rivals, unit, context.RequestAborted);
        var auction = context.Service<Catalogue>().Get(user, id);
        return context.Show(
            $"Why {explanation.Award.Unit.Name} won or lost",
            $"""
            {Html.If(stage == Stage.Practice, Layout.Caution(PracticePages.Reminder))}
            {Page.Section(explanation.Award.Unit.Name, $"""
                {Html.Each(explanation.Summary, sentence => $"<p>{sentence}</p>")}
                {Html.Each(explanation.Steps, step => $"<h3>{step.Sentences[0]}</h3>{Page.List(step.Sentences.Skip(1))}")}
                """)}
            <p><a href="{auction.Path(stage == Stage.Practice ? $"/practice?rivals={rivals}" : "/results")}">Back to the result</a></p>
            """,
            auction
        );
    }
}

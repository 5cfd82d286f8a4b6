using CrmAuction.Core.Input;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using static CrmAuction.Web.Pages.Forms;

namespace CrmAuction.Web.Pages;

internal static class PracticePages
{
    public const string Reminder =
        "This is practice. Nothing here is submitted. The rivals are invented from the other units' sizes and zones, so the price is no forecast.";

    public static Task<IResult> Show(User user, long id, long? rivals, HttpContext context) =>
        Render(user, id, rivals ?? 1, context, Html.Empty, null);

    public static async Task<IResult> Send(
        User user,
        long id,
        long? rivals,
        HttpContext context,
        Bidding bidding,
        Rehearsal rehearsal
    )
    {
        var (form, source) = OfferPages.Arriving(
            context,
            bidding.PositionOf(user, id),
            rehearsal.PracticeOffers(user, id)
        );
        try
        {
            rehearsal.SetPracticeOffers(user, id, source);
            return Results.Redirect($"/auctions/{id}/practice?rivals={rivals ?? 1}");
        }
        catch (InvalidInputException refusal)
        {
            return await Render(
                user,
                id,
                rivals ?? 1,
                context,
                OfferPages.Faults(
                    "These offers break the rules, so the result below is still for your earlier ones:",
                    refusal
                ),
                form
            );
        }
    }

    private static async Task<IResult> Render(
        User user,
        long id,
        long rivals,
        HttpContext context,
        Html notice,
        OfferForm? refused
    )
    {
        var (rehearsal, auction) = (context.Service<Rehearsal>(), context.Service<Catalogue>().Get(user, id));
        var result = (
            await rehearsal.Clear(user, id, Stage.Practice, rivals, WhatIf.None, context.RequestAborted)
        ).Before;
        var own = result
            .Auction.Units.Where(unit => Names.Comparer.Equals(unit.Participant, user.Participant))
            .ToList();
        var mine =
            user.Role != Role.Participant || own.Count == 0
                ? Html.Empty
                : Html.Of(
                    $"""
            {SealedSections.Own(result, own[0].Participant, withChart: false)}{ResultPages.Explainer(auction.Path("/practice/explanation"), own, rivals)}
            {OfferPages.Editor(
                context,
                auction.Path($"/practice?rivals={rivals}"),
                refused ?? OfferForm.Showing(context.Service<Bidding>().PositionOf(user, id).Silent, rehearsal.PracticeOffers(user, id)),
                Button("Clear with these offers"),
                Button("Clear with the file"))}
            """
                );
        return context.Show(
            "Practice",
            $"""
            {notice}{Layout.Caution(Reminder)}{PublicSections.Figures(PublicResult.Of(result))}{MarketChart.Full(
                result
            )}
            <p class="row"><a class="button quiet" href="{auction.Path(
                $"/practice?rivals={unchecked(rivals + 1)}"
            )}">Try other rivals</a>
            <a class="button quiet" href="{auction.Path(
                $"/practice/what-if?rivals={rivals}"
            )}">What if the parameters moved?</a></p>
            {mine}
            """,
            auction,
            refused is null ? StatusCodes.Status200OK : StatusCodes.Status422UnprocessableEntity
        );
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Practice;

internal static class PracticeHandlers
{
    public static async Task<IResult> Show(
        User user,
        long id,
        long? rivals,
        PracticeModelFactory models,
        CancellationToken abandoned
    ) => new PageResult<PracticePage>(await models.Create(user, id, rivals ?? 1, abandoned));

    public static async Task<IResult> SetOffers(
        User user,
        long id,
        long? rivals,
        HttpRequest request,
        Bidding bidding,
        Rehearsal rehearsal,
        PracticeModelFactory models,
        CancellationToken abandoned
    )
    {
        var position = bidding.PositionOf(user, id);
        var (sent, source) = OfferForm.Read(request, position, rehearsal.PracticeOffers(user, id));
        try
        {
            rehearsal.SetPracticeOffers(user, id, source);
            return Results.Redirect($"/auctions/{id}/practice?rivals={rivals ?? 1}");
        }
        catch (InvalidInputException refusal)
        {
            var earlier = await models.Create(user, id, rivals ?? 1, abandoned);
            var model = earlier with { Form = sent.With(refusal) };
            return new PageResult<PracticePage>(model, StatusCodes.Status422UnprocessableEntity);
        }
    }
}

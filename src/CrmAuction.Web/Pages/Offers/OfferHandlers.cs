using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Offers;

internal static class OfferHandlers
{
    public static IResult Show(User user, long id, Bidding bidding, Catalogue catalogue)
    {
        var position = bidding.PositionOf(user, id);
        var form = OfferForm.Showing(position.WithoutOffers, position.Offers ?? []);
        return new PageResult<OffersPage>(new OffersModel(catalogue.Get(user, id), position, form));
    }

    public static IResult CheckOrSubmit(User user, long id, HttpRequest request, Bidding bidding, Catalogue catalogue)
    {
        var position = bidding.PositionOf(user, id);
        var (sent, source) = OfferForm.Read(request, position, position.Offers ?? []);
        try
        {
            if (request.Field("action") == "submit")
            {
                bidding.Submit(user, id, source);
                return Results.Redirect($"/auctions/{id}/offers");
            }

            var offered = bidding.Check(user, id, source);
            var form = OfferForm.Showing(position.WithoutOffers, offered.Input.Offers);
            var warnings = offered.Warnings.Select(OfferForm.Describe);
            var model = new OffersModel(catalogue.Get(user, id), position, form)
            {
                CheckRemarks = [.. warnings, .. OfferWording.DefaultOffers(offered)],
            };
            return new PageResult<OffersPage>(model);
        }
        catch (InvalidInputException refusal)
        {
            var faults = OfferForm.Describe(refusal);
            var model = new OffersModel(catalogue.Get(user, id), position, sent) { Faults = faults };
            return new PageResult<OffersPage>(model, StatusCodes.Status422UnprocessableEntity);
        }
    }

    /// <summary>The standing offers, or else the default ones, as a file to fill in.</summary>
    public static IResult Download(User user, long id, Bidding bidding)
    {
        var position = bidding.PositionOf(user, id);
        var offers = position.Offers ?? position.WithoutOffers.Steps.Select(step => step.AsOffered());
        return Results.File(OffersTable.Write(offers).AsCsv.ToBytes(), "text/csv", "offers.csv");
    }
}

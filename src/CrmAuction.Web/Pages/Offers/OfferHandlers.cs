using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Pages.Offers;

internal static class OfferHandlers
{
    private const string ChangedSinceReview =
        "These offers were NOT submitted, as you changed them after the review. Read it, and press Submit "
        + "offers again.";

    /// <param name="from">"practice" puts the practice offers up for review. It submits nothing.</param>
    public static IResult Show(
        User user,
        long id,
        string? from,
        Bidding bidding,
        Catalogue catalogue,
        Rehearsal rehearsal
    )
    {
        var page = AsItStands(user, id, bidding, catalogue);
        if (from == "practice" && page.IsEditable && rehearsal.PracticeOffers(user, id) is [_, ..] practised)
        {
            var form = OfferForm.Showing(page.Position.WithoutOffers, practised);
            var offered = bidding.Check(user, id, form.AsSource());
            page = page with { Form = form, Review = OfferReview.Of(offered, page.Position) };
        }

        return new PageResult<OffersPage>(page);
    }

    /// <summary>Offers are submitted only if they are the ones just reviewed, and nobody has submitted since.</summary>
    public static IResult ReviewOrSubmit(User user, long id, HttpRequest request, Bidding bidding, Catalogue catalogue)
    {
        var page = AsItStands(user, id, bidding, catalogue);
        if (page.Auction.State != AuctionState.Open)
        {
            var closed = Bidding.NotOpen(page.Auction);
            return new PageResult<OffersPage>(page with { Refusal = closed }, closed.Status);
        }

        Bidding.RequireTrader(user);
        var (sent, source) = OfferForm.Read(request, page.Position, page.Position.Offers ?? []);
        var view = ViewOf(request, page.Auction);
        page = page with { Refusal = bidding.Staleness(user, id, view) };
        try
        {
            var offered = bidding.Check(user, id, source);
            var review = OfferReview.Of(offered, page.Position);
            if (page.Refusal is null && AsksToSubmit(request, page.Auction, review))
            {
                bidding.Submit(user, id, source, view);
                return Results.Redirect($"/auctions/{id}/offers");
            }

            if (request.Field("action") == "submit")
            {
                page = page with { Refusal = page.Refusal ?? Refusal.NotNow(ChangedSinceReview) };
            }

            var form = OfferForm.Showing(page.Position.WithoutOffers, offered.Input.Offers);
            return new PageResult<OffersPage>(
                page with
                {
                    Form = form,
                    Review = review,
                },
                page.Refusal?.Status ?? StatusCodes.Status200OK
            );
        }
        catch (InvalidInputException faults)
        {
            return new PageResult<OffersPage>(
                page with
                {
                    Form = sent.With(faults),
                },
                StatusCodes.Status422UnprocessableEntity
            );
        }
        catch (Refusal overtaken) when (overtaken.Status == StatusCodes.Status412PreconditionFailed)
        {
            // A colleague submitted in this very moment. A second pass shows what changed.
            return ReviewOrSubmit(user, id, request, bidding, catalogue);
        }
    }

    /// <summary>A receipt's offers; or the standing ones, or else the default ones, as a file to fill in.</summary>
    public static IResult Download(User user, long id, string? receipt, Bidding bidding)
    {
        var position = bidding.PositionOf(user, id);
        var defaults = position.WithoutOffers.Steps.Select(step => step.AsOffered());
        var offers = receipt is null ? position.Offers ?? defaults : bidding.Version(user, id, receipt);
        return Downloads.Csv(OffersTable.Write(offers));
    }

    public static IResult DownloadReceipt(User user, long id, string hash, Bidding bidding)
    {
        var receipt = bidding.ReceiptFile(user, id, hash);
        return Downloads.Json(receipt, $"receipt-{receipt.Number}.json");
    }

    private static OffersModel AsItStands(User user, long id, Bidding bidding, Catalogue catalogue)
    {
        var position = bidding.PositionOf(user, id);
        var form = OfferForm.Showing(position.WithoutOffers, position.Offers ?? []);
        return new OffersModel(user, catalogue.Get(user, id), position, form);
    }

    // The first release's form has no hidden fields, and still submits at once to an auction without safeguards.
    private static bool IsFirstReleaseForm(HttpRequest request, AuctionRecord auction) =>
        !auction.Safeguards && !request.Form.ContainsKey(OffersModel.SeenField);

    private static bool AsksToSubmit(HttpRequest request, AuctionRecord auction, OfferReview review) =>
        request.Field("action") == "submit"
        && (request.Field(OffersModel.ReviewedField) == review.Digest || IsFirstReleaseForm(request, auction));

    private static Precondition ViewOf(HttpRequest request, AuctionRecord auction)
    {
        if (IsFirstReleaseForm(request, auction))
        {
            return Precondition.Always;
        }

        var seen = request.Field(OffersModel.SeenField);
        return seen is "" or OffersModel.NoReceipt ? Precondition.NothingSubmitted : new Precondition([seen]);
    }
}

using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

internal static class AuctionEndpoints
{
    public static void Map(RouteGroupBuilder auctions)
    {
        auctions
            .MapGet("", ListAuctions)
            .RequireAuthorization(Policies.SignedIn)
            .WithTags("Auction")
            .WithSummary("Your auctions.");
        auctions
            .MapPost("", CreateDraft)
            .RequireAuthorization(Policies.Operator)
            .WithTags("Operator")
            .WithSummary("Begin a draft.");

        var auction = auctions.MapGroup("/{id:long}").RequireAuthorization(Policies.SignedIn).WithTags("Auction");
        auction.MapGet("", GetAuction).WithSummary("Its state and times, and the progress of a running clearing.");
        auction.MapGet("/terms", GetTerms).WithSummary("The published parameters and curve.");
    }

    private static IEnumerable<AuctionView> ListAuctions(User user, Catalogue catalogue) =>
        catalogue.List(user).Select(auction => AuctionView.Of(auction, user));

    private static AuctionView CreateDraft(
        User user,
        AuctionRequest asked,
        Preparation preparation,
        Catalogue catalogue
    )
    {
        var id = preparation.Create(user, asked.Name, asked.Kind, asked.Safeguards ?? false);
        return AuctionView.Of(catalogue.Get(user, id), user);
    }

    private static AuctionView GetAuction(User user, long id, Catalogue catalogue, RunningClearings clearings) =>
        AuctionView.Of(catalogue.Get(user, id), user, clearings.Of(id));

    private static TermsView GetTerms(User user, long id, Catalogue catalogue)
    {
        var auction = catalogue.Get(user, id);
        return TermsView.Of(catalogue.Published(user, auction));
    }
}

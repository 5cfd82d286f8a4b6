using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

internal static class PublicEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/results", ListPublished)
            .AllowAnonymous()
            .WithSummary("Real auctions with published results. Needs no token.");
        api.MapGet("/results/{id:long}", GetResults).AllowAnonymous().WithSummary("Public results. Needs no token.");
    }

    private static IEnumerable<AuctionView> ListPublished(Catalogue catalogue) =>
        catalogue.List(null).Select(auction => AuctionView.Of(auction, null));

    private static PublicResultsView GetResults(long id, Outcomes outcomes, Catalogue catalogue)
    {
        var view = PublicResultsView.Of(outcomes.Public(id));
        return view with { OnlyProofBy = catalogue.GetPublic(id).OnlyProofBy };
    }
}

using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;

namespace CrmAuction.Web.Api;

internal static class PublicEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/results", ListPublished)
            .AllowAnonymous()
            .WithSummary("Real auctions with published results. Needs no token.");
        api.MapGet("/results/{id:long}", GetPublicResults)
            .AllowAnonymous()
            .WithSummary("Public results. Needs no token.");
        api.MapGet("/results/{id:long}/awards.csv", ResultDownloads.DownloadPublicCsv)
            .AllowAnonymous()
            .Produces<string>(contentType: "text/csv")
            .WithSummary("The public awards, as CSV. Needs no token.");
        api.MapGet("/results/{id:long}/results.xlsx", ResultDownloads.DownloadPublicWorkbook)
            .AllowAnonymous()
            .Produces<Stream>(contentType: Uploads.WorkbookType)
            .WithSummary("The public results, as a workbook. Needs no token.");
    }

    private static IEnumerable<AuctionView> ListPublished(Catalogue catalogue) =>
        catalogue.List(null).Select(auction => AuctionView.Of(auction, null));

    private static PublicResultsView GetPublicResults(long id, PublishedResults results) => results.ForPublic(id);
}

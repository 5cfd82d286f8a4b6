using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Pages.Result;

internal static class ResultHandlers
{
    public static IResult ShowPublic(long id, Outcomes outcomes, Catalogue catalogue, PublishedResults published)
    {
        var auction = catalogue.GetPublic(id);
        var report = AuctionReport.PublicBody(outcomes.Public(id));
        return new PageResult<PublishedResultsPage>(
            new PublishedResultsModel(auction, report, published.EvidenceOf(auction))
        );
    }

    public static IResult Show(
        User user,
        long id,
        Outcomes outcomes,
        Catalogue catalogue,
        PublishedResults published,
        Bidding bidding
    )
    {
        var auction = catalogue.Get(user, id);
        if (user.Role == Role.Participant)
        {
            var report = AuctionReport.ParticipantBody(outcomes.ForParticipant(user, id), user.Participant ?? "");
            var own = new PublishedResultsModel(auction, report, published.EvidenceOf(auction))
            {
                IsOwn = true,
                Counted = bidding.StandingOfFirm(user, id),
            };
            return new PageResult<PublishedResultsPage>(own);
        }

        var model = new FullResultsModel(auction, outcomes.Full(user, id), MayExplain: user.Role == Role.Monitor);
        return new PageResult<FullResultsPage>(model);
    }
}

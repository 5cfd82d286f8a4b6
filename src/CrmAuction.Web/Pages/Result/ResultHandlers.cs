using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Result;

internal static class ResultHandlers
{
    public static IResult ShowPublic(long id, Outcomes outcomes, Catalogue catalogue)
    {
        var report = AuctionReport.PublicBody(outcomes.Public(id));
        return new PageResult<PublishedResultsPage>(new PublishedResultsModel(catalogue.GetPublic(id), report));
    }

    public static IResult Show(User user, long id, Outcomes outcomes, Catalogue catalogue)
    {
        var auction = catalogue.Get(user, id);
        if (user.Role == Role.Participant)
        {
            var report = AuctionReport.ParticipantBody(outcomes.ForParticipant(user, id), user.Participant ?? "");
            return new PageResult<PublishedResultsPage>(new PublishedResultsModel(auction, report));
        }

        var model = new FullResultsModel(auction, outcomes.Full(user, id), MayExplain: user.Role == Role.Monitor);
        return new PageResult<FullResultsPage>(model);
    }
}

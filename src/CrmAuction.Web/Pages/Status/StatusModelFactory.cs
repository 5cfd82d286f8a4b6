using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Status;

internal sealed class StatusModelFactory(
    Accounts accounts,
    Notices notices,
    Approvals approvals,
    Publishing publishing,
    Bidding bidding,
    RunningClearings clearings,
    TimeProvider clock
)
{
    public StatusModel Create(User? visitor, AuctionRecord auction)
    {
        var id = auction.Id;
        var user = visitor?.BelongsTo(id) == true ? visitor : null;
        var mayKnowOfObjections = auction.IsPublished || (user?.Oversees == true && auction.IsUnsealed);
        var forAnyone = new StatusModel(auction, user, clock.GetUtcNow())
        {
            Objections = mayKnowOfObjections ? publishing.Objections(auction) : [],
        };
        if (user is null)
        {
            return forAnyone;
        }

        var forMembers = forAnyone with
        {
            Notices = notices.List(user, id),
            Waiting = approvals.List(user, id).FindAll(proposal => proposal.IsWaiting),
            SignInEnds = accounts.WayInEnds(user),
        };
        if (!user.Oversees)
        {
            return forMembers with { Standing = bidding.StandingOfFirm(user, id) };
        }

        var isBidding = auction.State is AuctionState.Open or AuctionState.Held;
        return forMembers with { Turnout = isBidding ? bidding.TurnoutOf(user, id) : null, Running = clearings.Of(id) };
    }
}

using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Overview;

/// <summary>Gathers what one user may see of an auction.</summary>
internal sealed class OverviewModelFactory(
    Catalogue catalogue,
    Invitations invitations,
    Bidding bidding,
    RunningClearings clearings
)
{
    public OverviewModel Create(User user, long id)
    {
        var auction = catalogue.Get(user, id);
        var maySeeSetup = auction.State > AuctionState.Draft || user.Role == Role.Operator;
        var model = new OverviewModel(user, auction) { Setup = maySeeSetup ? catalogue.SetupOf(auction) : null };
        if (user.Role is Role.Operator or Role.Monitor)
        {
            return model with { People = PeopleOf(model), Running = clearings.Of(id) };
        }

        if (auction.State == AuctionState.Open)
        {
            return model with { Standing = new StandingOffersModel(bidding.PositionOf(user, id), IsOpen: true) };
        }

        return model;
    }

    private PeopleModel PeopleOf(OverviewModel overview)
    {
        var invited = invitations.List(overview.User, overview.Auction.Id);
        var receipts = bidding.Standing(overview.User, overview.Auction.Id);
        var units = overview.Terms?.Units ?? [];
        var participants = units.Select(unit => unit.Participant).Distinct().Order(StringComparer.OrdinalIgnoreCase);
        return new PeopleModel(invited, [.. participants], receipts);
    }
}

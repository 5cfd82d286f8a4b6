using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Overview;

/// <summary>Gathers what one user may see of an auction.</summary>
internal sealed class OverviewModelFactory(
    Catalogue catalogue,
    Registers registers,
    Invitations invitations,
    Approvals approvals,
    Publishing publishing,
    Bidding bidding
)
{
    public OverviewModel Create(User user, long id)
    {
        var auction = catalogue.Get(user, id);
        var model = new OverviewModel(user, auction, approvals.List(user, id).FindAll(proposal => proposal.IsWaiting));
        if (user.Oversees)
        {
            return model with
            {
                Setup = Catalogue.MaySeeSetup(user, auction) ? registers.Review(user, id) : null,
                Members = invitations.List(user, id),
                Objections = publishing.Objections(auction),
            };
        }

        model = model with { Members = auction.Safeguards ? invitations.List(user, id) : [] };
        return auction.HasOpened
            ? model with
            {
                Setup = catalogue.SetupOf(auction),
                Position = bidding.PositionOf(user, id),
            }
            : model;
    }
}

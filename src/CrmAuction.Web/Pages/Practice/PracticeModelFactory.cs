using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Practice;

internal sealed class PracticeModelFactory(Catalogue catalogue, Bidding bidding, Rehearsal rehearsal)
{
    /// <summary>Clears the user's practice offers against the invented rivals.</summary>
    public async Task<PracticeModel> Create(User user, long id, long rivals, CancellationToken abandoned)
    {
        var auction = catalogue.Get(user, id);
        var (result, _) = await rehearsal.Clear(user, id, Stage.Practice, rivals, WhatIf.None, abandoned);
        var units = result.Auction.Units;
        var own = units.Where(unit => Names.Comparer.Equals(unit.Participant, user.Participant)).ToList();

        var offers = rehearsal.PracticeOffers(user, id);
        OfferForm? form = null;
        if (user.Role == Role.Participant && own.Count > 0)
        {
            form = OfferForm.Showing(bidding.PositionOf(user, id).WithoutOffers, offers);
        }

        return new PracticeModel(auction, rivals, result, own, form)
        {
            MayGoOnToSubmit = offers.Count > 0 && user.MaySubmit && auction.State == AuctionState.Open,
        };
    }
}

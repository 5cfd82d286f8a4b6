using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Register;

internal sealed record FirmTotal(string Firm, int Units, Capacity Size, Capacity MustOffer);

internal sealed record RegisterModel(AuctionRecord Auction, Setup Setup) : IAuctionPageModel
{
    /// <summary>In the order of the alphabet, where a firm that is spelled two ways stands out.</summary>
    public List<FirmTotal> Firms() =>
        Setup
            .Ready.Units.GroupBy(unit => unit.Participant, Names.Comparer)
            .Select(units => new FirmTotal(
                units.Key,
                units.Count(),
                units.Total(unit => unit.Size),
                units.Total(unit => unit.MustOffer)
            ))
            .OrderBy(total => total.Firm, StringComparer.OrdinalIgnoreCase)
            .ToList();
}

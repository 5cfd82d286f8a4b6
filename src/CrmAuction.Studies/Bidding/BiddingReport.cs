using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Studies.Reporting;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Studies.Bidding;

internal static class BiddingReport
{
    public static string Of(BiddingResult result, Provenance provenance)
    {
        var portfolio = result.Plan.Portfolio;
        var body = Html.Concat(
            Changes(provenance.Settings),
            BiddingSections.Of(result),
            Note(result.StatusLine),
            Costs(portfolio.Costs),
            InputsSection.Of(provenance, PriceDisplay.For(result.Plan.Auction, portfolio.Participant))
        );
        var auction = result.Plan.Auction.Parameters.Name ?? "Capacity auction";
        return Document($"What should {portfolio.Participant} offer?", $"{auction} · confidential", body);
    }

    private static Html Costs(IReadOnlyList<UnitCost> costs)
    {
        var table = Table(
            "The firm's costs",
            costs,
            Text<UnitCost>("Unit", cost => cost.Unit.Name),
            Number<UnitCost>("De-rated MW", cost => cost.Unit.Size.Mw()),
            Number<UnitCost>("Cost per kW", cost => BiddingWording.Amount(cost.GoingForward, cost.Unit.Currency)),
            Number<UnitCost>("Forced outage rate", cost => BiddingWording.Share(cost.OutageRate)),
            Text<UnitCost>("Divisible", cost => cost.Divisible ? "yes" : "no")
        );
        return Section("The firm's costs", table);
    }
}

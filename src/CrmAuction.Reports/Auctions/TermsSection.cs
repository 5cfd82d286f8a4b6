using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Reports.Auctions;

/// <summary>An auction's rules and parameters, in words.</summary>
internal static class TermsSection
{
    private const int MaxCurvePoints = 12;

    private const string WinnerRule =
        "The greatest net social welfare. Ties go to the least capacity past the curve's end, "
        + "then by price, clean units, shorter duration and lot.";

    private const string Basis =
        "Capacity is de-rated, and prices are for a year. "
        + "The form of the caps and of the demand curve follows the SEM Committee's decision SEM-17-022. "
        + "The mechanics are crm-auction's own reading, with no claim of conformance with the Capacity Market Code.";

    public static Html Of(PublicTerms terms, bool withSeed, PriceDisplay display)
    {
        var parameters = terms.Parameters;
        var caps = terms.Caps;
        var facts = Page.Facts(
            ("Delivery", Delivery(parameters)),
            ("Capacity Requirement", $"{parameters.Requirement}"),
            ("Not taking part", Deduction(parameters.NonParticipating)),
            ("Already awarded", Deduction(parameters.AlreadyAwarded)),
            ("Net cost of new entry (Net CONE)", InBothCurrencies(display.Convert(parameters.NetCone), display)),
            ("Auction Price Cap (APC)", InBothCurrencies(DualPrice.Apc(caps), display)),
            ("Existing Capacity Price Cap (ECPC)", InBothCurrencies(DualPrice.Ecpc(caps), display)),
            ("Exchange rate", Quote(parameters.Rate)),
            ("Demand curve", CurvePoints(terms.Curve, display)),
            ("Price rule", DescribePriceRule(parameters.PriceRule)),
            ("Format", DescribeFormat(parameters)),
            ("Winners", WinnerRule),
            ("Lot seed", withSeed ? Seed(parameters.LotSeed) : null)
        );
        return Page.Section("Rules and parameters", $"{facts}{Page.Note(Basis)}");
    }

    private static string? Delivery(AuctionParameters parameters) =>
        parameters.Delivery is { } period ? $"{period.Start:d MMMM yyyy} to {period.End:d MMMM yyyy}" : null;

    private static string? Deduction(Capacity quantity) =>
        quantity > Capacity.Zero ? $"{quantity}, taken off the requirement and the whole curve" : null;

    private static string InBothCurrencies(DualPrice price, PriceDisplay display)
    {
        var first = display.Text(price.In(display.Currency), display.Currency);
        return display.Second(price) is var (other, currency) ? $"{first}, or {display.Text(other, currency)}" : first;
    }

    private static string? Quote(ExchangeRate? rate)
    {
        if (rate is null)
        {
            return null;
        }

        return rate.QuotedIn == Currency.Gbp ? $"€1 = £{rate.Quote}" : $"£1 = €{rate.Quote}";
    }

    private static string CurvePoints(DemandCurve curve, PriceDisplay display)
    {
        var shown = curve.Points.Take(MaxCurvePoints);
        var points = shown.Select(point => $"{display.Text(display.Convert(point.Price))} at {point.Quantity}");
        var rest = curve.Points.Count > MaxCurvePoints ? "; ..." : "";
        return string.Join("; ", points) + rest;
    }

    private static string DescribePriceRule(PriceRule rule) =>
        rule == PriceRule.MarginalOffer
            ? "Marginal offer: the highest-priced step in the unconstrained schedule sets the price."
            : "Intersection: the price is where supply meets the demand curve, which may lie between two offers.";

    private static string DescribeFormat(AuctionParameters parameters)
    {
        if (parameters.Format == AuctionFormat.Additive)
        {
            return "Additive: capacity for zones comes on top of the unconstrained schedule.";
        }

        return "Combinatorial: capacity for zones may displace other capacity. "
            + $"The Offer Price Clearance Ratio is {Exact.Trim(parameters.OfferPriceClearanceRatio)}.";
    }

    private static string Seed(string seed) => seed.Length == 0 ? "None" : Names.Shorten(seed);
}

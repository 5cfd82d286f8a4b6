using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>The auction's price (rule 6.2). Choosing the winners never changes it.</summary>
/// <param name="Euro">From zero to the APC.</param>
/// <param name="Pounds">The same at the auction's exchange rate; null if it has none.</param>
/// <param name="SetBy">
/// The step whose price it is, which may not have cleared (rule 6.3). Null if the demand curve set the price, or
/// nothing was scheduled.
/// </param>
public sealed record ClearingPrice(Price Euro, Price? Pounds, Step? SetBy)
{
    internal string Setter =>
        SetBy?.ToString() ?? (Euro > Price.Zero ? "the demand curve" : "nothing, as no step was scheduled");

    internal static ClearingPrice Of(Auction auction, Capacity scheduled, Step? last, Step? firstUnfilled)
    {
        var price = last?.EuroPrice ?? Price.Zero;
        var setBy = last;
        if (auction.Parameters.PriceRule == PriceRule.Intersection)
        {
            var next = auction.Curve.ValueOfNext(scheduled);
            var ceilingStep = firstUnfilled?.EuroPrice <= next ? firstUnfilled : null;
            var ceiling = ceilingStep?.EuroPrice ?? next;
            if (ceiling > price)
            {
                price = ceiling;
                setBy = ceilingStep;
            }
        }

        return new ClearingPrice(price, auction.Parameters.Rate?.ToPounds(price), setBy);
    }

    internal Price In(Currency currency) => currency == Currency.Eur ? Euro : Pounds.GetValueOrDefault();

    /// <summary>For example "€43,900.00/MW (£38,632.00/MW)".</summary>
    public override string ToString() =>
        Euro.ToString(Currency.Eur) + (Pounds is { } pounds ? $" ({pounds.ToString(Currency.Gbp)})" : "");
}

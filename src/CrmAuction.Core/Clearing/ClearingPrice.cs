using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>The auction's price (rule 6.2). Choosing the winners never changes it.</summary>
/// <param name="Pounds">Null if the auction has no exchange rate.</param>
/// <param name="SetBy">Null if the demand curve set the price, or nothing was scheduled.</param>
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

    public override string ToString() =>
        Euro.ToString(Currency.Eur) + (Pounds is { } pounds ? $" ({pounds.ToString(Currency.Gbp)})" : "");
}

using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Reports.Auctions;

/// <summary>
/// How prices are shown to one reader. A firm sees them as it types them on the offer form: per kW, and in pounds
/// if all its units are.
/// </summary>
/// <param name="Currency">Of the charts, and the first given of any price that is not one unit's own.</param>
/// <param name="Rate">Null unless the reader has a unit in pounds.</param>
internal sealed record PriceDisplay(Currency Currency, bool PerKilowatt, ExchangeRate? Rate)
{
    // Five decimals per kW are a cent per MW, so no two prices look alike.
    private const string EveryDecimal = "#,0.00###";

    /// <summary>Euro per MW, for every reader but a participant.</summary>
    public static PriceDisplay Default { get; } = new(Currency.Eur, PerKilowatt: false, Rate: null);

    /// <summary>"kW" or "MW".</summary>
    public string Per => PerKilowatt ? "kW" : "MW";

    public string AxisTitle => $"{Currency.Sign()} per de-rated kW a year";

    /// <summary>The firm has units in each currency.</summary>
    public bool IsMixed => Currency == Currency.Eur && Rate is not null;

    /// <param name="participant">Null for a reader who is not one.</param>
    public static PriceDisplay For(Auction auction, string? participant)
    {
        if (participant is null)
        {
            return Default;
        }

        var own = auction.Units.Where(unit => Names.Comparer.Equals(unit.Participant, participant));
        return For(own, auction.Parameters.Rate);
    }

    public static PriceDisplay For(IEnumerable<Unit> ownUnits, ExchangeRate? rate)
    {
        var currencies = ownUnits.Select(unit => unit.Currency).ToHashSet();
        if (rate is null || !currencies.Contains(Currency.Gbp))
        {
            return new(Currency.Eur, PerKilowatt: true, Rate: null);
        }

        var first = currencies.Contains(Currency.Eur) ? Currency.Eur : Currency.Gbp;
        return new(first, PerKilowatt: true, rate);
    }

    /// <summary>For a price that the auction has in euro alone, such as Net CONE.</summary>
    public DualPrice Convert(Price euro) => new(euro, Rate?.ToPounds(euro));

    /// <summary>A step in pounds keeps the price that it asked, which converting back might not give.</summary>
    public DualPrice PriceOf(Step step) =>
        step.Unit.Currency == Currency.Gbp ? new(step.EuroPrice, step.Price) : Convert(step.EuroPrice);

    /// <summary>"£38.632", where a heading gives the unit.</summary>
    public string Amount(Price price, Currency currency) =>
        PerKilowatt ? currency.Format(price.PerKilowatt, EveryDecimal) : currency.Format(price.PerMegawatt);

    /// <summary>"£38.632/kW".</summary>
    public string Text(Price price, Currency currency) => $"{Amount(price, currency)}/{Per}";

    /// <summary>In the reader's currency, or in both if it has both: "€43.90/kW (£38.632/kW)".</summary>
    public string Text(DualPrice price) => IsMixed ? Both(price) : Text(price.In(Currency), Currency);

    /// <summary>"£38.632/kW (€43.90/kW)".</summary>
    public string Both(DualPrice price)
    {
        var first = Text(price.In(Currency), Currency);
        return Second(price) is var (other, currency) ? $"{first} ({Text(other, currency)})" : first;
    }

    /// <summary>The price in the currency that is not <see cref="Currency"/>; null if it has no such figure.</summary>
    public (Price Price, Currency Currency)? Second(DualPrice price)
    {
        if (Currency == Currency.Gbp)
        {
            return (price.Euro, Currency.Eur);
        }

        return price.Pounds is { } pounds ? (pounds, Currency.Gbp) : null;
    }
}

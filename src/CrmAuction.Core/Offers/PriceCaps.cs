using System.Runtime.CompilerServices;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Offers;

/// <summary>The APC and the ECPC in both currencies, and the conversion between them (rule 2).</summary>
public sealed class PriceCaps
{
    private readonly ExchangeRate? rate;

    internal PriceCaps(Price apc, Price ecpc, ExchangeRate? rate)
    {
        Apc = apc;
        Ecpc = ecpc;
        ApcInPounds = rate?.ToPounds(apc);
        EcpcInPounds = rate?.ToPounds(ecpc);
        this.rate = rate;
    }

    /// <summary>The Auction Price Cap, in euro, which no offer may pass.</summary>
    public Price Apc { get; }

    /// <summary>The Existing Capacity Price Cap, in euro. It is never above the APC.</summary>
    public Price Ecpc { get; }

    /// <summary>
    /// The APC for units in pounds, rounded to a penny per MW; null if the auction has no exchange rate.
    /// </summary>
    public Price? ApcInPounds { get; }

    /// <summary>
    /// The ECPC for units in pounds, rounded to a penny per MW; null if the auction has no exchange rate.
    /// </summary>
    public Price? EcpcInPounds { get; }

    /// <summary>Both caps, in euro.</summary>
    public override string ToString() => $"APC {Apc.ToString(Currency.Eur)}, ECPC {Ecpc.ToString(Currency.Eur)}";

    /// <returns>Null for pounds in an auction without a rate.</returns>
    internal (Price Apc, Price Ecpc)? In(Currency currency) =>
        currency == Currency.Eur ? (Apc, Ecpc)
        : (ApcInPounds, EcpcInPounds) is ({ } apc, { } ecpc) ? (apc, ecpc)
        : null;

    /// <summary>
    /// The most that a step may ask, in the unit's currency, if it starts so far into the unit (rules 3.1 and 3.3).
    /// </summary>
    internal (Price Price, string Name) CapOn(Unit unit, Capacity start)
    {
        var (apc, ecpc) = In(unit.Currency) ?? throw NoRate();
        return start >= unit.Capped || unit.Uspc > apc ? (apc, "APC")
            : unit.Uspc is { } uspc ? (uspc, "USPC")
            : (ecpc, "ECPC");
    }

    /// <summary>What a silent unit is taken to ask (rule 3.6).</summary>
    internal Price DefaultOffer(Unit unit) =>
        In(unit.Currency) is var (apc, ecpc) ? Price.Min(unit.Uspc ?? ecpc, apc) : throw NoRate();

    /// <summary>
    /// A cap in pounds counts as exactly that cap in euro, so that rounding favours neither side (rule 2.3).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Price ToEuro(Price price, Currency from) =>
        from == Currency.Eur ? price
        : price == EcpcInPounds ? Ecpc
        : price == ApcInPounds ? Apc
        : (rate ?? throw NoRate()).ToEuro(price);

    /// <summary>The price, moved if need be to lie strictly past its neighbour, in euro too (rule 3.2).</summary>
    internal Price Past(Price neighbour, Price price, bool above, Currency currency)
    {
        var way = above ? 1 : -1;
        price = above ? Price.Max(price, neighbour.PlusCents(1)) : Price.Min(price, neighbour.PlusCents(-1));

        // Where a pound is worth less than a euro, prices a penny apart can be the same in euro.
        while (ToEuro(price, currency).CompareTo(ToEuro(neighbour, currency)) != way)
        {
            price = price.PlusCents(way);
        }

        return price;
    }

    private static InvalidOperationException NoRate() => new("The auction has no exchange rate.");
}

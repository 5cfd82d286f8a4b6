using CrmAuction.Core.Clearing;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Reports.Auctions;

/// <summary>One price in both currencies.</summary>
/// <param name="Pounds">Null if there is no figure in pounds.</param>
internal readonly record struct DualPrice(Price Euro, Price? Pounds)
{
    public static DualPrice Of(ClearingPrice price) => new(price.Euro, price.Pounds);

    public static DualPrice Apc(PriceCaps caps) => new(caps.Apc, caps.ApcInPounds);

    public static DualPrice Ecpc(PriceCaps caps) => new(caps.Ecpc, caps.EcpcInPounds);

    public Price In(Currency currency) =>
        currency == Currency.Eur ? Euro : Pounds ?? throw new InvalidOperationException("There is no price in pounds.");
}

namespace CrmAuction.Core.Offers;

/// <summary>The usual names of a step's values, by which a fault points at one.</summary>
internal static class OfferColumns
{
    public const string Unit = "unit";
    public const string Quantity = "mw";
    public const string Price = "price_per_kw";
    public const string Flexible = "flexible";
    public const string Years = "years";
}

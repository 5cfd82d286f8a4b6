using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Web.Pages.Questions;

internal sealed record WhatIfComparison(ClearingResult Before, ClearingResult After, PriceDisplay Display)
{
    public string PriceChange
    {
        get
        {
            var first = PriceChangeIn(Display.Currency);
            var second = Display.IsMixed ? $" ({PriceChangeIn(Currency.Gbp)})" : "";
            return $"{first}{second} per {Display.Per}";
        }
    }

    public string MegawattChange => Signed((After.Cleared - Before.Cleared).Megawatts);

    public string CostChange => Signed((After.AnnualCost - Before.AnnualCost).Amount, "€");

    public int PricesFitted => After.Auction.Fitted.Count;

    /// <summary>Net CONE is set in euro, and so is its slider. Null for a reader with no unit in pounds.</summary>
    public string? NetConeConverted =>
        Display.Rate is null ? null : Display.Both(Display.Convert(After.Auction.Parameters.NetCone));

    private static string Sign(decimal change) => change < 0 ? "−" : "+";

    private static string Signed(decimal change, string currency = "") =>
        $"{Sign(change)}{currency}{Math.Abs(change):N0}";

    private string PriceChangeIn(Currency currency)
    {
        var cents = After.Price.In(currency).CentsPerMegawatt - Before.Price.In(currency).CentsPerMegawatt;
        if (!Display.PerKilowatt)
        {
            return Signed(Price.FromCentsPerMegawatt(cents).PerMegawatt, currency.Sign());
        }

        var size = Price.FromCentsPerMegawatt(Math.Abs(cents));
        return $"{Sign(cents)}{Display.Amount(size, currency)}";
    }
}

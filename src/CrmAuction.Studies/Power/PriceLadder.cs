using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>The prices that a participant's search tries, in euro.</summary>
internal static class PriceLadder
{
    public const int RivalPrices = 40;
    public const int PartsOfApc = 20;

    /// <summary>
    /// Zero makes sure of an award. A cent under a rival is the most that stays ahead of it in the merit order. Parts
    /// of the APC fill the gaps, in which the curve decides what is bought.
    /// </summary>
    /// <returns>The dearest first, which is the APC.</returns>
    public static Price[] For(string participant, ClearingResult asOffered)
    {
        var auction = asOffered.Auction;
        var clearingPrice = asOffered.Price.Euro;
        var underRivals = auction
            .MeritOrder.Where(step => step.Unit.Participant != participant)
            .Select(step => step.EuroPrice)
            .Where(price => price >= clearingPrice && price > Price.Zero)
            .Distinct()
            .Take(RivalPrices)
            .Select(price => price.PlusCents(-1));
        var partsOfApc = Enumerable
            .Range(1, PartsOfApc)
            .Select(parts => Price.FromCentsPerMegawatt(auction.Caps.Apc.CentsPerMegawatt * parts / PartsOfApc))
            .Where(price => price >= clearingPrice);
        return [.. underRivals.Union(partsOfApc).Union([Price.Zero]).OrderDescending()];
    }
}

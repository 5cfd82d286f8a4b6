using CrmAuction.Core.Markets;

namespace CrmAuction.Calculations.Legacy;

internal sealed record QuantityResult(decimal HhiBefore, decimal Mw, decimal HhiAfter);

/// <summary>
/// The least quantity of directed contracts that meets the HHI target. SEM-17-036 gives the target but no model. In
/// ours, contracted capacity leaves the seller for buyers too small to count, and the market keeps its size.
/// </summary>
internal static class ContractQuantity
{
    private const decimal KwInMw = 1000;

    /// <param name="market">With a target no lower than <see cref="LowestHhi"/>.</param>
    public static QuantityResult Calculate(ConcentrationInputs market)
    {
        // The HHI falls as the quantity rises, so halving the range finds the least that is enough.
        var enoughKw = SellerKw(market);
        var tooLittleKw = -1L;
        while (enoughKw - tooLittleKw > 1)
        {
            var middleKw = (enoughKw + tooLittleKw) / 2;
            if (Hhi(market, middleKw) <= market.TargetHhi)
            {
                enoughKw = middleKw;
            }
            else
            {
                tooLittleKw = middleKw;
            }
        }

        return new QuantityResult(Hhi(market, 0), enoughKw / KwInMw, Hhi(market, enoughKw));
    }

    /// <summary>With all the seller's capacity under contract.</summary>
    public static decimal LowestHhi(ConcentrationInputs market) => Hhi(market, SellerKw(market));

    /// <summary>The HHI at evenly spaced quantities, from none to all the seller's capacity.</summary>
    public static List<(decimal Mw, decimal Hhi)> Curve(ConcentrationInputs market, int steps)
    {
        var quantitiesKw = Enumerable.Range(0, steps + 1).Select(step => SellerKw(market) * step / steps);
        return [.. quantitiesKw.Select(kw => (kw / KwInMw, Hhi(market, kw)))];
    }

    private static long SellerKw(ConcentrationInputs market) => (long)(market.OwnersMw[market.Seller] * KwInMw);

    private static decimal Hhi(ConcentrationInputs market, long contractedKw)
    {
        var holdings = market.OwnersMw.ToArray();
        holdings[market.Seller] -= contractedKw / KwInMw;
        return Concentration.Hhi(holdings, total: market.OwnersMw.Sum());
    }
}

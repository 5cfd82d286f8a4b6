namespace CrmAuction.Core.Markets;

/// <summary>Measures of how few hands a market's supply is in. Quantities may be in any one unit.</summary>
internal static class Concentration
{
    /// <summary>
    /// The Herfindahl-Hirschman index: the sum of the squared percentage shares, from near 0 to 10,000.
    /// </summary>
    /// <param name="total">The whole market, if it is more than the holdings.</param>
    public static decimal Hhi(IReadOnlyCollection<decimal> holdings, decimal? total = null) =>
        (total ?? holdings.Sum()) is > 0 and var whole
            ? holdings.Sum(held => 100 * held / whole * (100 * held / whole))
            : 0;

    /// <summary>
    /// What the others could supply, as a share of demand. Under 1, the market cannot do without this supplier.
    /// </summary>
    /// <returns>Null where nothing is demanded.</returns>
    public static decimal? ResidualSupply(decimal supply, decimal without, decimal demand) =>
        demand > 0 ? (supply - without) / demand : null;

    /// <summary>
    /// The residual supply without a supplier and its two largest rivals. At 1 or under, it fails the
    /// three-pivotal-supplier test.
    /// </summary>
    /// <param name="largestFirst">Every supplier's holding.</param>
    public static decimal? ThreePivotal(
        IReadOnlyList<decimal> largestFirst,
        decimal supply,
        int supplier,
        decimal demand
    ) =>
        ResidualSupply(
            supply,
            largestFirst.Take(2).Sum() + largestFirst.ElementAtOrDefault(Math.Max(2, supplier)),
            demand
        );
}

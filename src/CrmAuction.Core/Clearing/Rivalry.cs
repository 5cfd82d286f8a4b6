using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>Which of rules 7a, 7b and 7c tells two choices apart.</summary>
internal static class Rivalry
{
    /// <returns>The rule, and whether it prefers the first; null if the choices are the same.</returns>
    public static (string Rule, bool FirstWins)? Decide(Auction auction, Winners first, Winners second) =>
        first.Welfare != second.Welfare ? ("7a", first.Welfare > second.Welfare)
        : Excess(auction, first) != Excess(auction, second) ? ("7b", Excess(auction, first) < Excess(auction, second))
        : first.Cleared.AsSpan().SequenceCompareTo(second.Cleared) is not 0 and var order ? ("7c", order > 0)
        : null;

    public static Capacity Excess(Auction auction, Winners winners) =>
        Capacity.Max(Capacity.FromKilowatts(winners.Cleared.Sum()) - auction.Curve.End, Capacity.Zero);
}

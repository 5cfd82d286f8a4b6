using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What an auction awarded, and when.</summary>
/// <param name="Units">Every unit of the auction, with or without an award.</param>
/// <param name="Delivery">From the first day of delivery to the end of the longest award.</param>
/// <param name="Earlier">Capacity under options from earlier auctions.</param>
internal sealed record Awards(IReadOnlyList<Holding> Units, Interval Delivery, Capacity Earlier)
{
    public IEnumerable<Holding> Holders => Units.Where(unit => unit.Options.Count > 0);

    /// <summary>All the capacity under options, from this auction and earlier ones.</summary>
    public Capacity SizeAt(DateTime clock) => Earlier + Units.Total(unit => unit.SizeAt(clock));
}

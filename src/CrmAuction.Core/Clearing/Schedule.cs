using System.Runtime.CompilerServices;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>The unconstrained schedule: no zones, every step flexible (rule 6.1), and the price that it sets.</summary>
internal sealed class Schedule
{
    private readonly Capacity lastQuantity;
    private readonly int lastRank;

    public Schedule(Auction auction)
    {
        // Most steps fit into what the curve wants even at the dearest price, which spares asking it about each.
        var wantedAtAnyPrice = auction.Ranked is [.., var dearest]
            ? auction.Curve.QuantityAt(dearest.EuroPrice)
            : Capacity.Zero;
        foreach (var step in auction.Ranked)
        {
            var quantity =
                Total + step.Quantity <= wantedAtAnyPrice
                    ? step.Quantity
                    : Capacity.Min(step.Quantity, auction.Curve.QuantityAt(step.EuroPrice) - Total);
            if (quantity > Capacity.Zero)
            {
                Last = step;
                lastQuantity = quantity;
                Total += quantity;
            }

            if (quantity < step.Quantity)
            {
                FirstUnfilled = step;
                break;
            }
        }

        lastRank = Last?.Rank ?? -1;
        Price = ClearingPrice.Of(auction, Total, Last, FirstUnfilled);
    }

    public Capacity Total { get; }

    /// <summary>The dearest step scheduled in whole or in part.</summary>
    public Step? Last { get; }

    /// <summary>The cheapest step not wholly scheduled.</summary>
    public Step? FirstUnfilled { get; }

    public ClearingPrice Price { get; }

    public Capacity this[Step step]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            step.Rank < lastRank ? step.Quantity
            : step.Rank == lastRank ? lastQuantity
            : Capacity.Zero;
    }

    /// <summary>The step that rule 7.3 bars, if it is this one or a cheaper one of its unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Step? Barring(Step step)
    {
        Step? barred = null;
        for (var at = step; at is not null && at.EuroPrice > Price.Euro; at = at.Below)
        {
            barred = at.Years > 1 && !at.Unit.MultiYearExempt ? at : barred;
        }

        return barred;
    }
}

using CrmAuction.Core;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Power;

/// <summary>One unit's steps as offered, cheapest first.</summary>
/// <param name="FirstStep">Where they begin in the auction's steps.</param>
internal sealed record UnitOffer(int FirstStep, Step[] Steps)
{
    public Unit Unit => Steps[0].Unit;

    public int UnitIndex => Steps[0].UnitIndex;

    /// <summary>The number of the unit's innermost zone.</summary>
    public int Zone => Steps[0].Zone;

    public Capacity Quantity => Steps.Total(step => step.Quantity);

    /// <summary>By name. A unit without an offer is left out.</summary>
    public static IEnumerable<UnitOffer> AllIn(Auction auction) =>
        auction
            .Steps.Index()
            .GroupBy(step => step.Item.UnitIndex)
            .Select(steps => new UnitOffer(steps.First().Index, [.. steps.Select(step => step.Item)]));
}

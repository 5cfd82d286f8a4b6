using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>One thing that a unit can do.</summary>
/// <param name="Prices">For each step, in the unit's currency. Empty if it opts out.</param>
internal sealed record Move(UnitOffer Offer, Price[] Prices)
{
    public bool OptsOut => Prices.Length == 0;

    public IEnumerable<StepChange> Changes =>
        Offer
            .Steps.Select((step, i) => new StepChange(step, OptsOut ? null : Prices[i]))
            .Where(change => change.Asked != change.Step.Price);
}

/// <param name="Step">As offered.</param>
/// <param name="Asked">In the unit's currency. Null if the unit opts out.</param>
internal sealed record StepChange(Step Step, Price? Asked);

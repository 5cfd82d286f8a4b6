using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Power;

/// <summary>What changes when one participant alone offers otherwise. Money is in euro a year.</summary>
/// <param name="Gain">The change in its profit, over all of its units.</param>
/// <param name="Confirmed">Both engines proved the clearing.</param>
internal sealed record Effect(
    string Participant,
    RowStatus Status,
    Price Price,
    Price PriceChange,
    Money CostChange,
    Capacity OwnClearedChange,
    Money OwnRevenueChange,
    Money Gain,
    bool Confirmed
)
{
    public bool RaisesPrice => PriceChange > Price.Zero;

    public bool Pays => Gain.Cents > 0;

    public static Effect Between(ClearingResult before, Solved changed, string participant, Accounts accounts)
    {
        var after = changed.Result;
        var ownBefore = accounts.Of(participant, before);
        var ownAfter = accounts.Of(participant, after);
        return new Effect(
            participant,
            changed.Status,
            after.Price.Euro,
            PriceChange: after.Price.Euro.PlusCents(-before.Price.Euro.CentsPerMegawatt),
            CostChange: after.AnnualCost - before.AnnualCost,
            OwnClearedChange: ownAfter.Cleared - ownBefore.Cleared,
            OwnRevenueChange: ownAfter.Revenue - ownBefore.Revenue,
            Gain: ownAfter.Profit - ownBefore.Profit,
            changed.Confirmed
        );
    }
}

/// <summary>The effect of one unit opting out.</summary>
internal sealed record Withholding(Unit Unit, Effect Effect);

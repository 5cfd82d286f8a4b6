using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Bidding;

/// <summary>What it costs a firm to hold an award with one of its units.</summary>
/// <param name="GoingForward">What closing would save, per de-rated MW a year, in the unit's currency.</param>
/// <param name="OutageRate">Its chance of being unavailable in a week of scarcity.</param>
/// <param name="Divisible">The part that wins nothing can close and save its cost.</param>
internal sealed record UnitCost(Unit Unit, Price GoingForward, decimal OutageRate, bool Divisible)
{
    /// <summary>That of the reference plant (SEM-17-022 6.2.42).</summary>
    public const decimal UsualOutageRate = 0.05m;

    /// <summary>The going-forward cost for a year with this award.</summary>
    public Money Of(Capacity award) => (KeptOpenBy(award) * GoingForward).ToMoney();

    // Existing capacity clears first (rule 3.3), and new capacity that wins nothing is not built.
    private Capacity KeptOpenBy(Capacity award)
    {
        if (Divisible || award == Capacity.Zero)
        {
            return award;
        }

        return award > Unit.Existing ? Unit.Size : Unit.Existing;
    }
}

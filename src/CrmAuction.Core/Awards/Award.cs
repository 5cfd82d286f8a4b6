using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>What became of a step (rule 8).</summary>
/// <param name="Price">What it is paid, in its unit's currency; null if nothing cleared.</param>
/// <param name="AnnualCost">In euro.</param>
/// <param name="PayAsBid">It cleared above the clearing price, and is paid its own.</param>
/// <param name="NeededBy">For a locational award, the innermost zone that would be short without it.</param>
public sealed record Award(
    Step Step,
    Capacity Scheduled,
    Capacity Cleared,
    Price? Price,
    Money AnnualCost,
    bool PayAsBid,
    AwardReason Reason,
    ZoneMinimum? NeededBy
)
{
    /// <summary>In the unit's currency.</summary>
    public Money AnnualPayment => (Cleared * Price.GetValueOrDefault()).ToMoney();
}

/// <summary>Why a step cleared or did not (rule 8.3).</summary>
public enum AwardReason
{
    InMerit,
    Locational,
    Lumpiness,
    TooLumpy,
    Displaced,
    MultiYearBarred,
    OutOfMerit,
}

/// <summary>What a unit won in all. Its existing capacity clears before its new capacity (rule 3.3).</summary>
/// <param name="AnnualPayment">In the unit's currency.</param>
/// <param name="AnnualCost">In euro.</param>
public sealed record UnitAward(Unit Unit, Capacity Offered, Capacity Cleared, Money AnnualPayment, Money AnnualCost)
{
    public Capacity ExistingCleared => Capacity.Min(Cleared, Unit.Existing);

    public Capacity NewCleared => Cleared - ExistingCleared;
}

/// <summary>What cleared in a zone and the zones inside it.</summary>
public sealed record ZoneResult(ZoneMinimum Zone, Capacity Cleared)
{
    public Capacity Shortfall => Capacity.Max(Zone.Minimum - Cleared, Capacity.Zero);
}

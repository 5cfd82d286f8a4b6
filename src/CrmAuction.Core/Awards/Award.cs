using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Awards;

/// <summary>What became of a step (rule 8).</summary>
/// <param name="Step">The step as it was offered.</param>
/// <param name="Scheduled">What the unconstrained schedule took of it (rule 6.1), from zero to its quantity.</param>
/// <param name="Cleared">What it won, from zero to its quantity.</param>
/// <param name="Price">What it is paid, in its unit's currency; null if nothing cleared.</param>
/// <param name="AnnualCost">What it adds to the annual cost, in euro (rule 8.2).</param>
/// <param name="PayAsBid">It cleared above the clearing price, and is paid its own.</param>
/// <param name="Reason">Why it cleared or did not.</param>
/// <param name="NeededBy">
/// For a locational award, the innermost zone that would be short without it; otherwise null.
/// </param>
/// <exception cref="ArgumentNullException">The step is null.</exception>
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
    /// <summary>The step as it was offered.</summary>
    public Step Step
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Step);

    /// <summary>What cleared times the price paid, in the unit's currency, rounded to a cent or penny.</summary>
    public Money AnnualPayment => (Cleared * Price.GetValueOrDefault()).ToMoney();

    /// <summary>For example "Gas 1 step 1: 400 MW of 400 MW cleared at €35,000.00/MW (in-merit)".</summary>
    public override string ToString()
    {
        var paid = Price is { } price ? $" at {price.ToString(Step.Unit.Currency)}" : "";
        var reason = Enum.IsDefined(Reason) ? Reason.Word() : $"{Reason}";
        return $"{Step}: {Cleared} of {Step.Quantity} cleared{paid} ({reason})";
    }
}

/// <summary>Why a step cleared or did not. It gets the first of these that fits (rule 8.3).</summary>
public enum AwardReason
{
    /// <summary>It cleared what was scheduled, and more than nothing.</summary>
    InMerit,

    /// <summary>It cleared more than was scheduled, and a zone would be under its minimum without that.</summary>
    Locational,

    /// <summary>It cleared more than was scheduled, because inflexible steps cannot be taken in part.</summary>
    Lumpiness,

    /// <summary>It is inflexible, was scheduled in part, and did not clear.</summary>
    TooLumpy,

    /// <summary>It cleared less than was scheduled.</summary>
    Displaced,

    /// <summary>It is a multi-year step above the clearing price (rule 7.3), or lies above one of its unit.</summary>
    MultiYearBarred,

    /// <summary>It was neither scheduled nor cleared.</summary>
    OutOfMerit,
}

/// <summary>What a unit won in all. Its existing capacity clears before its new capacity (rule 3.3).</summary>
/// <param name="Unit">The unit, as the register has it.</param>
/// <param name="Offered">All its steps together, a default offer included; zero if it has none.</param>
/// <param name="Cleared">From zero to what it offered.</param>
/// <param name="AnnualPayment">The sum of its steps' payments, in the unit's currency.</param>
/// <param name="AnnualCost">The sum of their costs, in euro (rule 8.2).</param>
/// <exception cref="ArgumentNullException">The unit is null.</exception>
public sealed record UnitAward(Unit Unit, Capacity Offered, Capacity Cleared, Money AnnualPayment, Money AnnualCost)
{
    /// <summary>The unit, as the register has it.</summary>
    public Unit Unit
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Unit);

    /// <summary>What cleared, up to its existing capacity.</summary>
    public Capacity ExistingCleared => Capacity.Min(Cleared, Unit.Existing);

    /// <summary>What cleared beyond its existing capacity.</summary>
    public Capacity NewCleared => Cleared - ExistingCleared;

    /// <summary>Its name, what it offered and cleared, and the cost.</summary>
    public override string ToString() =>
        $"{Unit.Name}: {Cleared} of {Offered} cleared, at a cost of {AnnualCost.ToString(Currency.Eur)} a year";
}

/// <summary>What cleared in a zone.</summary>
/// <param name="Zone">The zone and its minimum.</param>
/// <param name="Cleared">With what cleared in the zones inside it.</param>
/// <exception cref="ArgumentNullException">The zone is null.</exception>
public sealed record ZoneResult(ZoneMinimum Zone, Capacity Cleared)
{
    /// <summary>The zone and its minimum.</summary>
    public ZoneMinimum Zone
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Zone);

    /// <summary>How far it is under its minimum: zero, unless too little could clear there (rule 7.4).</summary>
    public Capacity Shortfall => Capacity.Max(Zone.Minimum - Cleared, Capacity.Zero);

    /// <summary>For example "Dublin: 1,350 MW cleared, for a minimum of 1,300 MW".</summary>
    public override string ToString() => $"{Zone.Name}: {Cleared} cleared, for a minimum of {Zone.Minimum}";
}

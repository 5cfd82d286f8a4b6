using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Demand;

/// <summary>A point of a demand curve as an auction lists it, before it is rounded and moved left (rule 4.1).</summary>
/// <param name="Quantity">No less than that of the point before, and from 0 to 2,000,000 MW.</param>
/// <param name="Price">No more than that of the point before, and from zero to the APC.</param>
public sealed record DemandPoint(QuantityLevel Quantity, PriceLevel Price)
{
    /// <summary>
    /// What its faults are put down to. By default it is null, and they go with those of the parameters.
    /// </summary>
    public Place? Place { get; init; }

    /// <summary>For example "1 x Net CONE at 7,380 MW".</summary>
    public override string ToString() => $"{Price} at {Quantity}";
}

/// <summary>A price given outright, or as a multiple of Net CONE.</summary>
public sealed record PriceLevel
{
    private PriceLevel(Price? amount, decimal? multiple)
    {
        Amount = amount;
        NetConeMultiple = multiple;
    }

    /// <summary>The price in euro, or null if this is a multiple.</summary>
    public Price? Amount { get; }

    /// <summary>The multiple, or null if the price is given outright.</summary>
    public decimal? NetConeMultiple { get; }

    /// <summary>A price that does not follow Net CONE.</summary>
    /// <param name="price">In euro. An auction accepts from 0 to 10,000 per kW. It is not checked here.</param>
    public static PriceLevel Of(Price price) => new(price, null);

    /// <summary>A price that follows Net CONE.</summary>
    /// <param name="multiple">
    /// An auction accepts from 0 to 1,000, with at most 20 decimals. It is not checked here.
    /// </param>
    public static PriceLevel TimesNetCone(decimal multiple) => new(null, multiple);

    /// <summary>The price in euro. A product is rounded to a cent per MW, half away from zero.</summary>
    /// <param name="netCone">In euro. A price given outright ignores it.</param>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Price Resolve(Price netCone) => Amount ?? netCone.Times(NetConeMultiple.GetValueOrDefault());

    /// <summary>For example "1.5 x Net CONE" or "€118,230.00/MW".</summary>
    public override string ToString() =>
        Amount?.ToString(Currency.Eur) ?? FormattableString.Invariant($"{NetConeMultiple} x Net CONE");

    internal string? Breach() =>
        Amount is { } price ? Limits.Breach(price) : Limits.Breach(NetConeMultiple.GetValueOrDefault());
}

/// <summary>A quantity given outright, or as a multiple of the Capacity Requirement.</summary>
public sealed record QuantityLevel
{
    private QuantityLevel(Capacity? amount, decimal? multiple)
    {
        Amount = amount;
        RequirementMultiple = multiple;
    }

    /// <summary>The quantity, or null if this is a multiple.</summary>
    public Capacity? Amount { get; }

    /// <summary>The multiple, or null if the quantity is given outright.</summary>
    public decimal? RequirementMultiple { get; }

    /// <summary>A quantity that does not follow the requirement.</summary>
    /// <param name="quantity">An auction accepts from 0 to 2,000,000 MW. It is not checked here.</param>
    public static QuantityLevel Of(Capacity quantity) => new(quantity, null);

    /// <summary>A quantity that follows the Capacity Requirement.</summary>
    /// <param name="multiple">
    /// An auction accepts from 0 to 1,000, with at most 20 decimals. It is not checked here.
    /// </param>
    public static QuantityLevel TimesRequirement(decimal multiple) => new(null, multiple);

    /// <summary>The quantity. A product is rounded to a kW, half away from zero.</summary>
    /// <param name="requirement">A quantity given outright ignores it.</param>
    /// <exception cref="OverflowException">The result does not fit in 64 bits.</exception>
    public Capacity Resolve(Capacity requirement) =>
        Amount ?? requirement.Times(RequirementMultiple.GetValueOrDefault());

    /// <summary>For example "1.15 x the requirement" or "8,487 MW".</summary>
    public override string ToString() =>
        Amount?.ToString() ?? FormattableString.Invariant($"{RequirementMultiple} x the requirement");

    internal string? Breach() =>
        Amount is { } quantity
            ? Limits.Breach(Capacity.Min(quantity, Capacity.Zero))
            : Limits.Breach(RequirementMultiple.GetValueOrDefault());
}

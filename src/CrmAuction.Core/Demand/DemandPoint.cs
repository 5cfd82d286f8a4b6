using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Demand;

/// <summary>A point of a demand curve as an auction lists it, before it is rounded and moved left.</summary>
public sealed record DemandPoint(QuantityLevel Quantity, PriceLevel Price)
{
    public Place? Place { get; init; }
}

/// <summary>A price given outright, or as a multiple of Net CONE.</summary>
public sealed record PriceLevel
{
    private PriceLevel(Price? amount, decimal? multiple)
    {
        Amount = amount;
        NetConeMultiple = multiple;
    }

    public Price? Amount { get; }

    public decimal? NetConeMultiple { get; }

    public static PriceLevel Of(Price price) => new(price, null);

    public static PriceLevel TimesNetCone(decimal multiple) => new(null, multiple);

    public Price Resolve(Price netCone) => Amount ?? netCone.Times(NetConeMultiple.GetValueOrDefault());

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

    public Capacity? Amount { get; }

    public decimal? RequirementMultiple { get; }

    public static QuantityLevel Of(Capacity quantity) => new(quantity, null);

    public static QuantityLevel TimesRequirement(decimal multiple) => new(null, multiple);

    public Capacity Resolve(Capacity requirement) =>
        Amount ?? requirement.Times(RequirementMultiple.GetValueOrDefault());

    internal string? Breach() =>
        Amount is { } quantity
            ? Limits.Breach(Capacity.Min(quantity, Capacity.Zero))
            : Limits.Breach(RequirementMultiple.GetValueOrDefault());
}

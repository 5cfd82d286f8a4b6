using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Input;

/// <summary>
/// The largest auction accepted. Inside these, every sum of quantities times prices stays under 2^62.
/// </summary>
internal static class Limits
{
    public const int Units = 100_000;
    public const int Zones = 1_000;
    public const int StepsPerUnit = 5;
    public const int Years = 10;
    public const int ExistingYears = 5;
    public const int CurvePoints = 10_000;
    public const int NameLength = 200;
    public const int Faults = 10_000;
    public const decimal Multiple = 1_000;
    public const int MultipleDecimals = 20;

    public static readonly Capacity Capacity = Capacity.FromMegawatts(1_000_000);

    /// <summary>Leaves room for the slope beyond the largest requirement.</summary>
    public static readonly Capacity CurveEnd = Capacity.FromMegawatts(2_000_000);

    public static readonly Price Price = Price.FromPerKilowatt(10_000);

    /// <returns>What is wrong with the value, as the end of a sentence, or null.</returns>
    public static string? Breach(Capacity value) =>
        value < Capacity.Zero ? $"is {value}, but may not be negative."
        : value > Capacity ? $"is {value}, past the limit of {Capacity}."
        : null;

    /// <inheritdoc cref="Breach(Capacity)"/>
    public static string? Breach(Price value, Currency currency = Currency.Eur) =>
        value < Price.Zero ? $"is {value.InBothUnits(currency)}, but may not be negative."
        : value > Price ? $"is {value.InBothUnits(currency)}, past the limit of {Price.PerKilowatt:N0} per kW."
        : null;

    /// <inheritdoc cref="Breach(Capacity)"/>
    public static string? Breach(decimal value, decimal least = 0, decimal most = Multiple) =>
        value < least || value > most ? $"is {value}, but must lie from {least} to {most:#,0.##}."
        : value.Scale > MultipleDecimals ? $"is {value}, past the limit of {MultipleDecimals} decimals."
        : null;

    /// <inheritdoc cref="Breach(Capacity)"/>
    public static string? Breach(string? name, bool required) =>
        required && string.IsNullOrWhiteSpace(name) ? "is empty."
        : name?.Length > NameLength
            ? $"{Names.Quote(name)} has {name.Length:N0} characters, past the limit of {NameLength}."
        : null;
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Times;

/// <summary>What a trace measures.</summary>
/// <param name="Names">The headers that its values may stand under.</param>
internal sealed record SeriesKind(string[] Names, decimal Least, decimal Most, Currency? Currency = null)
{
    public static SeriesKind Prices { get; } =
        new(["price_per_mwh", "price", "price_eur_mwh"], -1_000_000, 1_000_000, Core.Quantities.Currency.Eur);

    /// <summary>Metered output can be a little under zero.</summary>
    public static SeriesKind Power(string what, bool signed = false) =>
        new(["mw", $"{what}_mw"], signed ? -Limits.Capacity.Megawatts : 0, Limits.Capacity.Megawatts);
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Times;

/// <summary>What a trace measures.</summary>
/// <param name="Names">The headers that its values stand under, unless the file is someone else's.</param>
internal sealed record SeriesKind(string[] Names, decimal Least, decimal Most, Currency? Currency = null)
{
    public static SeriesKind Prices { get; } =
        new(["price_per_mwh", "price", "price_eur_mwh"], -1_000_000, 1_000_000, Core.Quantities.Currency.Eur)
        {
            Keywords = ["price", "prices", "smp"],
        };

    /// <summary>Any of these words marks a header that may be the one.</summary>
    public string[] Keywords { get; init; } = [];

    /// <summary>Of a forecast and an outturn side by side, it is the forecast.</summary>
    public bool IsForecast { get; init; }

    public bool IsPrice => Currency is not null;

    public string Unit => IsPrice ? "euro per MWh" : "MW";

    /// <summary>Metered output can be a little under zero.</summary>
    public static SeriesKind Power(string what, bool signed = false) =>
        new(["mw", $"{what}_mw"], signed ? -Limits.Capacity.Megawatts : 0, Limits.Capacity.Megawatts)
        {
            Keywords = what == "demand" ? ["demand", "load"] : [what.Split('_')[^1]],
        };
}

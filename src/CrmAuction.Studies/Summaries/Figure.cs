using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>A result whose distribution a simulation reports.</summary>
/// <param name="Decimals">Of the whole numbers that <paramref name="Of"/> gives.</param>
internal sealed record Figure(string Key, string Name, int Decimals, Func<StudyRow, long> Of)
{
    public static Figure ClearingPrice { get; } =
        new("clearing_price_eur_per_mw", "Clearing price, € per MW", 2, row => row.Price.CentsPerMegawatt);

    public static Figure Cleared { get; } = new("cleared_mw", "Capacity awarded, MW", 3, row => row.Cleared.Kilowatts);

    public static Figure AnnualCost { get; } = new("annual_cost_eur", "Annual cost, €", 2, row => row.Cost.Cents);

    public static Figure[] All { get; } = [ClearingPrice, Cleared, AnnualCost];

    /// <summary>Turns cents or kW into euro or MW, to the nearest cent or kW.</summary>
    public decimal Show(decimal units)
    {
        var whole = (long)Math.Round(units, MidpointRounding.AwayFromZero);
        return Exact.WithDecimals(whole, (byte)Decimals);
    }
}

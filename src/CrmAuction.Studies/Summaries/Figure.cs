using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>A result whose distribution a simulation reports.</summary>
/// <param name="Decimals">Of the whole numbers that <paramref name="Of"/> gives.</param>
internal sealed record Figure(string Key, string Name, int Decimals, Func<StudyRow, long> Of)
{
    public static Figure ClearingPrice { get; } =
        new("clearing_price_eur_per_mw", "Clearing price, € per MW", 2, row => row.Price.CentsPerMegawatt)
        {
            InReports = ("Clearing price, € per kW a year", 1e5),
        };

    public static Figure Cleared { get; } = new("cleared_mw", "Capacity awarded, MW", 3, row => row.Cleared.Kilowatts);

    public static Figure AnnualCost { get; } =
        new("annual_cost_eur", "Annual cost, €", 2, row => row.Cost.Cents)
        {
            InReports = ("Annual cost, € million", 1e8),
        };

    public static Figure LostHours { get; } =
        new("lole_hours", "Lost load, hours a year", 6, row => row.Lost.GetValueOrDefault().Microhours);

    public static Figure Unserved { get; } =
        new("eue_mwh", "Unserved energy, MWh a year", 3, row => row.Lost.GetValueOrDefault().UnservedKwh);

    public static Figure TotalCost { get; } =
        new("total_cost_eur", "Cost with lost load, €", 2, row => row.TotalCost.Cents)
        {
            InReports = ("Cost with lost load, € million", 1e8),
        };

    /// <summary>Its title in a report, and what divides its whole numbers to give the unit of that title.</summary>
    public (string Title, double Divisor) InReports { get; private init; } = (Name, Math.Pow(10, Decimals));

    public static Figure[] For(StudyPlan plan) =>
        plan.Security is null
            ? [ClearingPrice, Cleared, AnnualCost]
            : [ClearingPrice, Cleared, AnnualCost, LostHours, Unserved, TotalCost];

    /// <summary>Turns whole numbers, such as cents or kW, into the unit of the key, to the nearest of them.</summary>
    public decimal Show(decimal units)
    {
        var whole = (long)Math.Round(units, MidpointRounding.AwayFromZero);
        return Exact.WithDecimals(whole, (byte)Decimals);
    }

    /// <summary>In the unit that <see cref="InReports"/> names.</summary>
    public double? Reported(decimal? units) => (double?)units / InReports.Divisor;
}

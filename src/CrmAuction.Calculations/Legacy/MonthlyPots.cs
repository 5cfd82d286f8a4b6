using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

/// <summary>The annual sum, split among the months and then among each month's three pots (SEM-17-047).</summary>
internal static class MonthlyPots
{
    private const decimal FixedPercent = 30;
    private const decimal VariablePercent = 40;
    private const decimal ExPostPercent = 30;

    /// <param name="weights">Twelve, January first.</param>
    public static List<Pots> Of(decimal annualSum, IReadOnlyList<decimal> weights)
    {
        List<Pots> pots = [];
        foreach (var month in Cents.Apportion(Cents.Nearest(annualSum), weights))
        {
            var parts = Cents.Apportion(month, [FixedPercent, VariablePercent, ExPostPercent]);
            pots.Add(new Pots(parts[0], parts[1], parts[2]));
        }

        return pots;
    }

    /// <summary>Where no weights are given, each month of a year weighs as its forecast demand does.</summary>
    public static List<decimal> WeightsFromDemand(MonthlyDemand year) =>
        [.. year.Months.OrderBy(month => month.Start.Month).Select(month => year.ForecastMw[month.HalfHours].Sum())];
}

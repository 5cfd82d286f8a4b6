using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

/// <summary>How a month's sum is split. The variable pot takes what the other two leave (SEM-17-047 7.1).</summary>
internal sealed record PotShares(decimal Fixed, decimal ExPost)
{
    public static PotShares Usual { get; } = new(Fixed: 0.3m, ExPost: 0.3m);

    public decimal Variable => 1 - Fixed - ExPost;
}

/// <summary>The annual sum, split among the months and then among each month's three pots (SEM-17-047).</summary>
internal static class MonthlyPots
{
    /// <param name="weights">Twelve, January first.</param>
    public static List<Pots> Of(decimal annualSum, IReadOnlyList<decimal> weights, PotShares shares)
    {
        List<Pots> pots = [];
        foreach (var month in Cents.Apportion(Cents.Nearest(annualSum), weights))
        {
            var parts = Cents.Apportion(month, [shares.Fixed, shares.Variable, shares.ExPost]);
            pots.Add(new Pots(parts[0], parts[1], parts[2]));
        }

        return pots;
    }

    /// <summary>Where no weights are given, each month of a year weighs as its forecast demand does.</summary>
    public static List<decimal> WeightsFromDemand(MonthlyDemand year) =>
        [.. year.Months.OrderBy(month => month.Start.Month).Select(month => year.ForecastMw[month.HalfHours].Sum())];
}

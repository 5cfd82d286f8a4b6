namespace CrmAuction.Calculations.Cone;

/// <summary>The terms on which the best new entrant recovers its investment.</summary>
/// <param name="Wacc">The weighted average cost of capital, pre-tax and real.</param>
/// <param name="ResidualShare">What the plant is worth at the end of its life, as a share of the investment.</param>
internal sealed record Financing(decimal Wacc, int LifeYears, decimal ResidualShare = 0);

/// <summary>
/// The level payment, at the end of each year of the plant's life, that repays an investment with its return.
/// SEM-17-022 6.2.25 and 6.2.26 give the terms but not the formula, which is our reading.
/// </summary>
internal static class Annuity
{
    /// <returns>The payment, as a share of the investment.</returns>
    public static decimal Factor(Financing terms)
    {
        // Adding up the years, unlike the closed form, also holds at a WACC of zero.
        var discount = 1m;
        var worthOfOneAYear = 0m;
        for (var year = 1; year <= terms.LifeYears; year++)
        {
            discount /= 1 + terms.Wacc;
            worthOfOneAYear += discount;
        }

        var toRecover = 1 - (terms.ResidualShare * discount);
        return toRecover / worthOfOneAYear;
    }
}

using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The table that a USPC takes its difference payments from. Each row carries its own caveats.</summary>
internal static class ExpectedPaymentsTable
{
    public static OutputTable Of(
        IEnumerable<ExpectedPayment> units,
        Awards awards,
        Interval settled,
        FleetAvailability availability
    )
    {
        var ofAll = SettlementCaveats.OfShortYears(awards, settled).ToList();
        return OutputTable.Of(
            "expected_difference_payments",
            units,
            ("unit", unit => unit.Holding.Name),
            ("currency", unit => unit.Holding.Currency.Code()),
            ("difference_payments", unit => unit.InAYear.Amount),
            ("difference_payments_per_mw", unit => unit.PerMw?.Amount),
            ("caveat", unit => string.Join(" ", CaveatsOf(unit, availability).Concat(ofAll)))
        );
    }

    /// <returns>Null for whole years, which need no scaling.</returns>
    public static string? ScalingCaveat(decimal years) =>
        decimal.IsInteger(years)
            ? null
            : $"Expected difference payments rest on {SettlementWords.Duration(years)} of prices, "
                + $"scaled to a year by a factor of {1 / years:#,0.00}. Scarcity is not spread evenly over a year.";

    private static IEnumerable<string> CaveatsOf(ExpectedPayment unit, FleetAvailability availability)
    {
        if (ScalingCaveat(unit.Years) is { } scaled)
        {
            yield return scaled;
        }

        if (unit.IsSupposed)
        {
            yield return unit.PerMw is null
                ? "The unit holds no award, and the results give no clearing price at which to suppose one."
                : "The unit holds no award, so the figure per MW is for one MW at the clearing price.";
        }

        if (availability.LacksTrace(unit.Holding))
        {
            yield return "The unit is variable, but has no availability trace.";
        }
        else if (unit.Holding.IsDsu && availability.Outages is null && availability.Of(unit.Holding).TraceMw is null)
        {
            yield return "No outages were given, so the DSU always delivers and pays nothing.";
        }
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Presents an <see cref="AuctionComparison"/>: the old mechanism beside the new.</summary>
internal static class ComparisonWorksheet
{
    private const int MaxChartUnits = 20;

    /// <param name="months">How long the figures are for, in words.</param>
    public static void AddTo(Worksheet sheet, AuctionComparison comparison, string months)
    {
        var inBoth = Words.Count(comparison.InBoth.Count, "unit");
        var change = comparison.FeesInBoth - comparison.PaymentsInBoth;
        sheet.Answer += $" {Verdict(comparison)}";
        sheet.Headlines.Add(("Option fees", comparison.AllFees.Short(), $"from the auction, for {months}"));
        if (comparison.InBoth.Count > 0)
        {
            var sign = change.Cents > 0 ? "+" : "";
            sheet.Headlines.Add(("Change, like for like", sign + change.Short(), $"for the {inBoth} in both"));
        }

        sheet.Caveats.Add(
            "Option fees are before difference payments, which the old mechanism did not have. "
                + "They are the auction's annual fees scaled to these months, with no allowance for inflation."
        );
        sheet.Listings.Add(Table(comparison, months));
        sheet.Charts.Add(Chart(comparison, months));

        sheet.Begin("Beside the auction", "ours");
        sheet.Add(
            $"Option fees of all the units in the results, for {months}",
            comparison.AllFees.Amount,
            "€",
            "auction_fees_eur"
        );
        sheet.Add(
            $"Old payments to the {inBoth} in both",
            comparison.PaymentsInBoth.Amount,
            "€",
            "compared_payments_eur"
        );
        sheet.Add("Their option fees", comparison.FeesInBoth.Amount, "€", "compared_fees_eur");
        sheet.Add("Change", change.Amount, "€", "compared_change_eur");
    }

    private static string Verdict(AuctionComparison comparison)
    {
        if (comparison.InBoth.Count == 0)
        {
            return "No unit of the fleet is in the auction's results, so none can be compared.";
        }

        return $"For the {Words.Count(comparison.InBoth.Count, "unit")} also in the auction, "
            + $"option fees of {comparison.FeesInBoth.Short()} take the place of {comparison.PaymentsInBoth.Short()}.";
    }

    private static Listing Table(AuctionComparison comparison, string months) =>
        Listing.Of(
            $"The old mechanism beside the auction, for {months}",
            "comparison",
            comparison.Units,
            ("unit", "Unit", unit => unit.Name),
            ("payments_eur", "Old payments, €", unit => unit.Payments?.Amount),
            ("auction_fees_eur", "Option fees, €", unit => unit.Fees?.Amount),
            ("change_eur", "Change, €", unit => unit.Change?.Amount),
            ("change_percent", "Change, %", unit => PercentChange(unit)),
            ("awarded_mw", "Awarded, de-rated MW", unit => unit.Awarded?.Megawatts)
        ) with
        {
            Use = ListingUse.Answer,
            Note =
                "Units are matched by name. A dash marks one that is on one side only, "
                + "and zero fees one that won nothing.",
        };

    private static decimal? PercentChange(ComparedUnit unit) =>
        unit is { Change: { } change, Payments: { Cents: > 0 } payments }
            ? Rounding.Nearest(100 * change.Amount / payments.Amount, 1)
            : null;

    private static BarChart<ComparedUnit> Chart(AuctionComparison comparison, string months)
    {
        var largestFirst = comparison.Units.OrderByDescending(unit =>
            Math.Max(Millions(unit.Payments), Millions(unit.Fees))
        );
        var leftOut = comparison.Units.Count > MaxChartUnits ? $" These are the {MaxChartUnits} largest." : "";
        return new BarChart<ComparedUnit>(
            "Each unit, before and after",
            $"€m for {months}",
            [.. largestFirst.Take(MaxChartUnits)],
            unit => unit.Name,
            ("Old payments", unit => Millions(unit.Payments)),
            ("Option fees", unit => Millions(unit.Fees))
        )
        {
            Caption =
                $"The old mechanism paid every unit that was available. The auction pays only its winners.{leftOut}",
        };
    }

    private static decimal Millions(Money? amount) => (amount?.Amount ?? 0) / 1e6m;
}

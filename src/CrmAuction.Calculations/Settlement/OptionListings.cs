using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The tables of <see cref="OptionWorksheet"/>.</summary>
internal static class OptionListings
{
    public static Listing MonthlyFees(IEnumerable<UnitFees> unitMonths) =>
        Listing.CsvOnly(
            OutputTable.Of(
                "fees",
                unitMonths,
                ("unit", row => row.Holding.Name),
                ("month", row => $"{row.Time.Month:yyyy-MM}"),
                ("currency", row => row.Holding.Currency.Code()),
                ("fee", row => row.Fees.Amount)
            )
        );

    public static Listing Awards(IEnumerable<UnitAward> units) =>
        Listing.Of(
            "Each unit",
            "units",
            units,
            ("unit", "Unit", unit => unit.Holding.Name),
            ("currency", "Currency", unit => unit.Holding.Currency.Code()),
            ("annual_fee", "Annual fee", unit => unit.Holding.AnnualFee.Amount),
            ("fees", "Fees over delivery", unit => unit.Fees.Amount),
            ("week_limit", "At risk in a week", unit => unit.AtRisk.InAWeek.Amount),
            ("year_limit", "At risk in a year", unit => unit.AtRisk.InAYear.Amount)
        ) with
        {
            Note = "What is at risk is the stop-loss limit, in the Capacity Year with the highest fee.",
        };

    public static Listing UncoveredRisk(IEnumerable<SettledUnit> units) =>
        Listing.Of(
            "Units that were not available at high prices",
            "uncovered_risk",
            units.Where(unit => unit.Account.Differences.UncoveredBeforeStopLoss != Money.Zero),
            ("unit", "Unit", unit => unit.Holding.Name),
            ("currency", "Currency", unit => unit.Holding.Currency.Code()),
            ("uncovered_due", null, unit => unit.Account.Differences.UncoveredBeforeStopLoss.Amount),
            ("uncovered", "Paid uncovered", unit => unit.Account.Differences.Uncovered.Amount),
            ("waived", "Waived", unit => unit.Account.Differences.Waived.Amount),
            ("annual_fee", "Annual fee", unit => unit.Holding.AnnualFee.Amount),
            ("week_limit", "Weekly limit", unit => unit.AtRisk.InAWeek.Amount),
            ("year_limit", "Yearly limit", unit => unit.AtRisk.InAYear.Amount)
        );

    public static Listing Months(IEnumerable<SettledMonth> months, bool handOver) =>
        Listing.Of(
            "Each month",
            "months",
            months,
            ("month", "Month", row => $"{row.Month:yyyy-MM}"),
            ("strike_per_mwh", "Strike, €/MWh", row => Rounding.Nearest(row.StrikePerMwh)),
            ("fees_eur", "Fees, €", row => row.Account.Fees.Amount),
            ("covered_eur", "Covered, €", row => row.Account.Differences.Covered.Amount),
            ("uncovered_eur", "Uncovered, €", row => row.Account.Differences.Uncovered.Amount),
            ("waived_eur", "Waived, €", row => row.Account.Differences.Waived.Amount),
            ("fees_given_up_eur", handOver ? "Fees given up, €" : null, row => row.Account.FeesGivenUp.Amount),
            ("excused_eur", null, row => row.Account.Differences.Excused.Amount),
            ("handed_over_eur", null, row => row.Account.Differences.HandedOver.Amount)
        );

    public static Listing Units(IEnumerable<SettledUnit> units, bool handOver) =>
        Listing.Of(
            "Each unit",
            "units",
            units,
            ("unit", "Unit", unit => unit.Holding.Name),
            ("currency", "Currency", unit => unit.Holding.Currency.Code()),
            ("mw", handOver ? null : "Award, MW", unit => unit.Size.Megawatts),
            ("fees", "Fees", unit => unit.Account.Fees.Amount),
            ("covered", "Paid covered", unit => unit.Account.Differences.Covered.Amount),
            ("uncovered", "Paid uncovered", unit => unit.Account.Differences.Uncovered.Amount),
            ("waived", null, unit => unit.Account.Differences.Waived.Amount),
            ("net_revenue", null, unit => unit.Account.AfterAllPayments.Amount),
            ("fees_given_up", handOver ? "Fees given up" : null, unit => unit.Account.FeesGivenUp.Amount),
            ("fees_left", "Fees left", unit => unit.Account.AfterUncovered.Amount),
            ("excused", null, unit => unit.Account.Differences.Excused.Amount),
            ("handed_over", null, unit => unit.Account.Differences.HandedOver.Amount),
            ("week_limit", null, unit => unit.AtRisk.InAWeek.Amount),
            ("year_limit", null, unit => unit.AtRisk.InAYear.Amount)
        ) with
        {
            Note = "Covered payments come out of energy income, so they are not taken from the fees left.",
        };

    public static Listing HalfHours(IEnumerable<SettledUnit> units, Periods periods)
    {
        var rows =
            from unit in units
            from payment in unit.Payments
            where payment.Amounts != default
            select (unit.Holding, payment.Spike, payment.ObligationMw, payment.Amounts);
        return Listing.CsvOnly(
            OutputTable.Of(
                "half_hours",
                rows,
                ("unit", row => row.Holding.Name),
                ("time", row => IrishTime.Show(periods[row.Spike.Index])),
                ("price_per_mwh", row => Rounding.Nearest(row.Spike.Price)),
                ("strike_per_mwh", row => Rounding.Nearest(row.Spike.Strike)),
                ("obligation_mw", row => Rounding.Nearest(row.ObligationMw, 3)),
                ("currency", row => row.Holding.Currency.Code()),
                ("covered", row => row.Amounts.Covered.Amount),
                ("uncovered", row => row.Amounts.Uncovered.Amount),
                ("waived", row => row.Amounts.Waived.Amount),
                ("excused", row => row.Amounts.Excused.Amount),
                ("handed_over", row => row.Amounts.HandedOver.Amount)
            )
        );
    }

    public static Listing LoadFollowing(IEnumerable<LoadFollowingFactors> months) =>
        Listing.Of(
            "Load-following factors",
            "load_following",
            months,
            ("month", "Month", factors => $"{factors.Month:yyyy-MM}"),
            ("peak", "Peak", factors => factors.Peak),
            ("mid_merit", "Mid-merit", factors => factors.MidMerit),
            ("other", "Other hours", factors => factors.Other)
        ) with
        {
            Note =
                "Mean demand in each band, over the highest demand in the part of the Capacity Year that was settled "
                + $"({SettlementWords.Paper} Appendix E).",
        };
}

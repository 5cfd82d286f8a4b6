using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Quantities;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The charts of <see cref="OptionWorksheet"/>.</summary>
internal static class OptionCharts
{
    private const int MostUnitsDrawn = 8;

    public static Chart Fees(IEnumerable<MonthlyFees> months) =>
        new BarChart<IGrouping<string, MonthlyFees>>(
            "Fees in each Capacity Year",
            "€ million",
            [.. months.GroupBy(month => YearName(month.Time))],
            year => year.Key,
            ("Fees", year => Millions(year.Total(month => month.Fees)))
        )
        {
            Caption = "Each month of an award earns a twelfth of its annual fee. Later auctions are not counted.",
        };

    public static Chart FeesLeft(Account account)
    {
        var differences = account.Differences;
        WaterfallRow[] givenUp =
            account.FeesGivenUp != Money.Zero
                ? [WaterfallRow.Change("Fees given up", -Millions(account.FeesGivenUp))]
                : [];
        WaterfallRow[] rows =
        [
            WaterfallRow.Total("Fees", Millions(account.Fees)),
            .. givenUp,
            WaterfallRow.Change("Due uncovered", -Millions(differences.UncoveredBeforeStopLoss)),
            WaterfallRow.Change("Waived by stop-loss", Millions(differences.Waived)),
            WaterfallRow.Total("Fees left", Millions(account.AfterUncovered)),
        ];
        return new Waterfall("What is left of the fees", "€ million", rows)
        {
            Caption =
                "A unit loses money only on capacity that it lacks while the price is above the strike. "
                + "Covered payments are left out, with the energy income that meets them.",
        };
    }

    public static Chart UncoveredRisk(IReadOnlyList<SettledUnit> units)
    {
        var drawn = units
            .OrderByDescending(unit => InMillions(unit, unit.Account.Differences.UncoveredBeforeStopLoss))
            .ThenByDescending(unit => InMillions(unit, unit.AtRisk.InAYear))
            .Take(MostUnitsDrawn)
            .ToList();
        var which =
            drawn.Count < units.Count
                ? $" Of {units.Count:N0} units, these have the most due, and then the most at risk."
                : "";
        return new BarChart<SettledUnit>(
            "Uncovered risk",
            "€ million",
            drawn,
            unit => unit.Holding.Name,
            ("Paid uncovered", unit => InMillions(unit, unit.Account.Differences.Uncovered)),
            ("Waived by stop-loss", unit => InMillions(unit, unit.Account.Differences.Waived))
        )
        {
            IsStacked = true,
            Dots =
            [
                ("Weekly limit", unit => InMillions(unit, unit.AtRisk.InAWeek)),
                ("Yearly limit", unit => InMillions(unit, unit.AtRisk.InAYear)),
            ],
            Caption =
                "Bars add up all that fell due on capacity that was not available. "
                + $"Dots show the most that one week or one Capacity Year can cost.{which}",
        };
    }

    private static decimal InMillions(SettledUnit unit, Money own) => Millions(unit.Holding.InEuro(own));
}

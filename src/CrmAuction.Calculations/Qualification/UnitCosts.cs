using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>A unit's application for a USPC. Money is for a year, in the unit's currency.</summary>
/// <param name="FixedCosts">For an autoproducer, only its generation component's share (SEM-17-022 6.3.96).</param>
/// <param name="Investment">The year's part of unavoidable investment, with its return and upkeep (6.3.80).</param>
internal sealed record UnitCosts(
    Unit Unit,
    Price Applied,
    decimal FixedCosts,
    decimal Investment,
    decimal Income,
    decimal? DifferencePayments
)
{
    private static readonly Column AppliedFor = new("applied_per_kw", "applied_per_mw")
    {
        Required = true,
        Numeric = true,
    };
    private static readonly Column Fixed = new("fixed_costs") { Required = true, Numeric = true };
    private static readonly Column[] Incomes =
    [
        .. new[] { "energy_rent", "services_income", "support_income", "other_income" }.Select(name => new Column(name)
        {
            Numeric = true,
        }),
    ];
    private static readonly Column Invested = new("investment") { Numeric = true };
    private static readonly Column Residual = new("residual_value") { Numeric = true };
    private static readonly Column Years = new("recovery_years") { Numeric = true };
    private static readonly Column Upkeep = new("extra_fixed_costs") { Numeric = true };
    private static readonly Column Nameplate = new("nameplate_mw") { Numeric = true };
    private static readonly Column Consumption = new("consumption_mw") { Numeric = true };

    public static Column Name { get; } = new("unit") { Required = true };

    public static Column Differences { get; } = new("difference_payments") { Numeric = true };

    public static TableSchema Schema { get; } =
        new(
            "applications",
            Limits.Units,
            Name,
            [
                Name,
                AppliedFor,
                Fixed,
                .. Incomes,
                Invested,
                Residual,
                Years,
                Upkeep,
                Differences,
                Nameplate,
                Consumption,
            ]
        );

    /// <summary>Net going forward costs. Income cannot offset the difference payments (Appendix F).</summary>
    public decimal Net => Math.Max(0, FixedCosts + Investment - Income) + DifferencePayments.GetValueOrDefault();

    public static UnitCosts Read(TableRow row, Unit unit, decimal wacc)
    {
        var (invested, residual, years) = (
            Money(Invested) ?? 0,
            Money(Residual) ?? 0,
            row[Years]?.Whole(1, Limits.Years)
        );
        var (nameplate, consumption) = (row[Nameplate]?.Size(), row[Consumption]?.Size());
        var share =
            nameplate > Capacity.Zero && consumption < nameplate
                ? 1 - (consumption.Value.Megawatts / nameplate.Value.Megawatts)
                : default(decimal?);

        // Straight-line depreciation, and a return on the average of the balances at which the years open.
        var term = years ?? 1;
        var investment =
            ((invested - residual) / term)
            + (wacc * (invested - ((invested - residual) * (term - 1) / (2 * term))))
            + (Money(Upkeep) ?? 0);
        var costs = new UnitCosts(
            unit,
            row[AppliedFor]?.Price(unit.Currency) ?? default,
            (Money(Fixed) ?? 0) * (share ?? 1),
            investment,
            Incomes.Sum(Money) ?? 0,
            Money(Differences)
        );
        var problem =
            row.Refused ? null
            : costs.Applied < Price.Zero ? "applies for a price under zero."
            : invested > 0 && years is null ? "has an investment, so it needs recovery_years, from 1 to 10."
            : residual > invested ? "has a residual_value above its investment."
            : unit.Kind == UnitKind.Autoproducer && share is null
                ? "is an autoproducer's, so it needs nameplate_mw and a smaller consumption_mw, for its share of the fixed costs."
            : unit.Kind != UnitKind.Autoproducer && consumption is not null
                ? "has consumption_mw, but the unit is no autoproducer."
            : unit.Capped == Capacity.Zero ? "is needless: none of the unit's capacity is capped."
            : null;
        if (problem is not null)
        {
            row.Abandon(problem);
        }

        return costs;

        decimal? Money(Column column) => row[column]?.Amount(unit.Currency, 0, Inputs.MostMoney);
    }
}

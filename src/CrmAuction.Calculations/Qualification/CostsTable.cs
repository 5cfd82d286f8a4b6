using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads the applications for USPCs, and the table of difference payments that may go with them.</summary>
internal static class CostsTable
{
    private static readonly Column Name = new("unit") { Required = true };
    private static readonly Column AppliedFor = new("applied_per_kw", "applied_per_mw")
    {
        Required = true,
        Numeric = true,
    };
    private static readonly Column Fixed = new("fixed_costs") { Required = true, Numeric = true };
    private static readonly Column[] Incomes =
    [
        new("energy_rent") { Numeric = true },
        new("services_income") { Numeric = true },
        new("support_income") { Numeric = true },
        new("other_income") { Numeric = true },
    ];
    private static readonly Column Invested = new("investment") { Numeric = true, Hints = ["capex"] };
    private static readonly Column Residual = new("residual_value") { Numeric = true, Hints = ["residual", "salvage"] };
    private static readonly Column Years = new("recovery_years") { Numeric = true, Hints = ["life", "term", "yrs"] };
    private static readonly Column Upkeep = new("extra_fixed_costs") { Numeric = true };
    private static readonly Column Nameplate = new("nameplate_mw") { Numeric = true };
    private static readonly Column Consumption = new("consumption_mw") { Numeric = true };
    private static readonly Column Differences = new("difference_payments") { Numeric = true };
    private static readonly TableSchema Schema = new(
        "applications",
        Limits.Units,
        Name,
        [Name, AppliedFor, Fixed, .. Incomes, Invested, Residual, Years, Upkeep, Differences, Nameplate, Consumption]
    );

    private static readonly Column PaidIn = new("currency") { Required = true };
    private static readonly Column Paid = new("difference_payments") { Required = true, Numeric = true };
    private static readonly TableSchema PaymentsSchema = new("units", Limits.Units, Name, Name, PaidIn, Paid);

    public static List<UnitCosts> Read(
        InputFile? costsFile,
        InputFile? paymentsFile,
        IEnumerable<Unit> register,
        Findings findings
    )
    {
        var units = register.ToDictionary(unit => unit.Name, Names.Comparer);
        var payments = ReadPayments(paymentsFile, units, findings);
        List<UnitCosts> applications = [];
        foreach (var row in InputTable.UniqueRows(costsFile, Schema, findings))
        {
            if (FindUnit(row, units) is not { } unit)
            {
                continue;
            }

            var costs = ReadCosts(row, unit);
            if (!row.Refused && ProblemOf(costs) is { } problem)
            {
                row.Abandon(problem);
            }

            if (paymentsFile is not null)
            {
                costs = WithPayments(costs, row, payments, paymentsFile);
            }

            applications.Add(costs);
        }

        return applications;
    }

    private static UnitCosts ReadCosts(TableRow row, Unit unit)
    {
        return new UnitCosts
        {
            Unit = unit,
            Investment = Amount(Invested) ?? 0,
            ResidualValue = Amount(Residual) ?? 0,
            RecoveryYears = row[Years]?.Whole(1, Limits.Years),
            Nameplate = row[Nameplate]?.Size(),
            Consumption = row[Consumption]?.Size(),
            ExtraFixedCosts = Amount(Upkeep) ?? 0,
            Applied = row[AppliedFor]?.Price(unit.Currency) ?? default,
            FixedCosts = Amount(Fixed) ?? 0,
            Income = Incomes.Sum(Amount) ?? 0,
            DifferencePayments = Amount(Differences),
        };

        decimal? Amount(Column column) => row[column]?.Amount(unit.Currency, 0, InputLimits.Money);
    }

    private static string? ProblemOf(UnitCosts costs)
    {
        if (costs.Applied < Price.Zero)
        {
            return "applies for a price under zero.";
        }

        if (costs.Investment > 0 && costs.RecoveryYears is null)
        {
            return "has an investment, so it needs recovery_years, from 1 to 10.";
        }

        if (costs.ResidualValue > costs.Investment)
        {
            return "has a residual_value above its investment.";
        }

        var isAutoproducer = costs.Unit.Kind == UnitKind.Autoproducer;
        if (isAutoproducer && costs.GenerationShare is null)
        {
            return "is an autoproducer's, so it needs nameplate_mw and a smaller consumption_mw, "
                + "for its share of the fixed costs.";
        }

        if (!isAutoproducer && costs.Consumption is not null)
        {
            return "has consumption_mw, but the unit is no autoproducer.";
        }

        if (costs.Unit.Capped == Capacity.Zero)
        {
            return "is needless: none of the unit's capacity is capped.";
        }

        return null;
    }

    private static UnitCosts WithPayments(
        UnitCosts costs,
        TableRow row,
        Dictionary<string, decimal> payments,
        InputFile paymentsFile
    )
    {
        var inRow = costs.DifferencePayments is not null;
        var inFile = payments.TryGetValue(costs.Unit.Name, out var paid);
        if (inRow && inFile)
        {
            row.Abandon($"has difference_payments both here and in {paymentsFile.Name}. Keep one.");
        }
        else if (!inRow && !inFile)
        {
            row.Abandon($"has no difference_payments here or in {paymentsFile.Name}. Give them, even if zero.");
        }

        return inFile ? costs with { DifferencePayments = paid } : costs;
    }

    private static Dictionary<string, decimal> ReadPayments(
        InputFile? file,
        Dictionary<string, Unit> units,
        Findings findings
    )
    {
        Dictionary<string, decimal> payments = [];
        foreach (var row in InputTable.UniqueRows(file, PaymentsSchema, findings))
        {
            if (FindUnit(row, units) is not { } unit)
            {
                continue;
            }

            payments[unit.Name] = row[Paid]?.Amount(unit.Currency, 0, InputLimits.Money) ?? 0;
            if (row[PaidIn]?.Currency() is { } currency && currency != unit.Currency)
            {
                row.Abandon($"is in {currency.Code()}, but the register has the unit in {unit.Currency.Code()}.");
            }
        }

        return payments;
    }

    private static Unit? FindUnit(TableRow row, Dictionary<string, Unit> units)
    {
        if (!units.TryGetValue(row.Subject, out var unit))
        {
            row.Abandon($"names no unit of the register.{Names.Suggest(row.Subject, units.Keys)}");
        }

        return unit;
    }
}

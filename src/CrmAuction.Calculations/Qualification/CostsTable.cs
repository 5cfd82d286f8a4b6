using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads the applications for USPCs.</summary>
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
        new("energy_rent") { Numeric = true, Hints = ["margin", "imr", "inframarginal", "rent"] },
        new("services_income") { Numeric = true, Hints = ["ancillary", "ds", "services"] },
        new("support_income") { Numeric = true, Hints = ["subsidy", "refit", "ress", "rocs", "pso"] },
        new("other_income") { Numeric = true },
    ];
    private static readonly Column Invested = new("investment") { Numeric = true, Hints = ["capex"] };
    private static readonly Column Residual = new("residual_value") { Numeric = true, Hints = ["residual", "salvage"] };
    private static readonly Column Years = new("recovery_years") { Numeric = true, Hints = ["life", "term", "yrs"] };
    private static readonly Column Upkeep = new("extra_fixed_costs") { Numeric = true };
    private static readonly Column Nameplate = new("nameplate_mw") { Numeric = true };
    private static readonly Column Consumption = new("consumption_mw") { Numeric = true };
    private static readonly Column Export = new("max_export_mw")
    {
        Numeric = true,
        Misnomers = ["export"],
        Hints = ["mec"],
    };
    private static readonly Column DifferencesPerMw = new("difference_payments_per_mw") { Numeric = true };
    private static readonly Column Differences = new("difference_payments") { Numeric = true };
    private static readonly TableSchema Schema = new(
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
            DifferencesPerMw,
            Nameplate,
            Consumption,
            Export,
        ]
    )
    {
        RefusesExtraNumbers = true,
    };

    /// <param name="payments">For applications that state none of their own.</param>
    /// <param name="qualified">For autoproducers' sites. It may be empty.</param>
    public static List<UnitCosts> Read(
        InputFile? costsFile,
        ExpectedPayments? payments,
        List<Application> qualified,
        IReadOnlyDictionary<string, Unit> units,
        Findings findings
    )
    {
        List<UnitCosts> applications = [];
        foreach (var row in InputTable.UniqueRows(costsFile, Schema, findings))
        {
            if (RegisterTable.Find(row, units) is not { } unit)
            {
                continue;
            }

            var costs = ReadCosts(row, unit);
            var site = qualified.Find(each => Names.Comparer.Equals(each.Unit.Name, unit.Name));
            if (unit.Kind == UnitKind.Autoproducer && site is not null)
            {
                costs = WithSite(costs, row, site);
            }

            if (!row.Refused && ProblemOf(costs) is { } problem)
            {
                row.Abandon(problem);
            }

            if (payments is not null)
            {
                costs = WithPayments(costs, row, payments);
            }

            WarnOfClaims(costs, row, findings);
            applications.Add(costs);
        }

        return applications;
    }

    private static UnitCosts ReadCosts(TableRow row, Unit unit)
    {
        if (row[Differences] is not null && row[DifferencesPerMw] is not null)
        {
            row.Abandon("has both difference_payments and difference_payments_per_mw. Keep one.");
        }

        return new UnitCosts
        {
            Unit = unit,
            Investment = Amount(Invested) ?? 0,
            ResidualValue = Amount(Residual) ?? 0,
            RecoveryYears = row[Years]?.Whole(1, Limits.Years),
            Nameplate = row[Nameplate]?.Size(),
            Consumption = row[Consumption]?.Size(),
            MostExport = row[Export]?.Size(),
            ExtraFixedCosts = Amount(Upkeep) ?? 0,
            Applied = row[AppliedFor]?.Price(unit.Currency) ?? default,
            FixedCosts = Amount(Fixed) ?? 0,
            Income = Incomes.Sum(Amount) ?? 0,
            DifferencePayments = Amount(Differences) ?? (Amount(DifferencesPerMw) * unit.Capped.Megawatts),
        };

        decimal? Amount(Column column) => row[column]?.Amount(unit.Currency, 0, InputLimits.Money);
    }

    private static UnitCosts WithSite(UnitCosts costs, TableRow row, Application site)
    {
        return costs with
        {
            Nameplate = Agreed(Nameplate, costs.Nameplate, site.Existing),
            Consumption = Agreed(Consumption, costs.Consumption, site.Consumption),
            MostExport = Agreed(Export, costs.MostExport, site.MostExport),
        };

        Capacity? Agreed(Column column, Capacity? stated, Capacity? applied)
        {
            if (stated is not null && applied is not null && stated != applied)
            {
                row.Abandon(
                    $"has a {column.Names[0]} of {stated}, but applied to qualify with {applied}. Leave it blank here."
                );
            }

            return stated ?? applied;
        }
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

        if (!isAutoproducer && costs.MostExport is not null)
        {
            return "has max_export_mw, but the unit is no autoproducer.";
        }

        if (costs.Unit.Capped == Capacity.Zero)
        {
            return "is needless: none of the unit's capacity is capped.";
        }

        return null;
    }

    private static void WarnOfClaims(UnitCosts costs, TableRow row, Findings findings)
    {
        var name = Names.Shorten(costs.Unit.Name);
        if (costs.MayClaimInvestmentTwice)
        {
            findings.Warn(
                row.Place,
                $"unit {name} claims an investment, and has qualified "
                    + $"for an award of up to {costs.Unit.MaxYears} years. "
                    + "What earned that award must not count towards a USPC too (SEM-17-022 6.3.84)."
            );
        }

        if (costs.MayLackExportLimit)
        {
            findings.Warn(
                row.Place,
                $"all of unit {name} is its generation component, as when its export limit binds. "
                    + "Give max_export_mw, or its share of the fixed costs may be too high (SEM-17-022 6.3.96)."
            );
        }
    }

    private static UnitCosts WithPayments(UnitCosts costs, TableRow row, ExpectedPayments payments)
    {
        if (costs.DifferencePayments is not null)
        {
            if (payments.Lists(costs.Unit))
            {
                row.Abandon($"has difference_payments both here and in {payments.FileName}. Keep one.");
            }

            return costs;
        }

        if (payments.For(costs.Unit) is not var (paid, basis))
        {
            row.Abandon($"has no difference_payments here or in {payments.FileName}. Give them, even if zero.");
            return costs;
        }

        return costs with
        {
            DifferencePayments = paid,
            PaymentsBasis = basis,
        };
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Unit Specific Price Caps from net going forward costs (SEM-17-022 6.3.90, 6.3.97 to 6.3.105, Appendix F).</summary>
internal static class UnitSpecificCaps
{
    private static readonly Column InCurrency = new("currency") { Required = true };
    private static readonly Column Expected = new("difference_payments") { Required = true, Numeric = true };

    public static Worksheet Calculate(Inputs inputs)
    {
        var (costsFile, unitsFile, paymentsFile, netCone) = (
            inputs.File("costs", required: true),
            inputs.File("units", required: true),
            inputs.File("difference_payments"),
            inputs.File("net_cone")
        );
        var (wacc, margin) = (inputs.Number("wacc", 0, 0.5m, 0.0517m), inputs.Number("margin", 0, 1, 0.1m));
        Dictionary<Currency, (Price? Ecpc, Price? Apc)> caps = new()
        {
            [Currency.Eur] = (Cap("ecpc"), Cap("apc")),
            [Currency.Gbp] = (Cap("ecpc_gbp"), Cap("apc_gbp")),
        };
        inputs.Done();

        var register = UnitsTable.Read(inputs.Rows(unitsFile, UnitsTable.Schema), new Gaps());
        inputs.Findings.ThrowIfRefused();
        var units = register.ToDictionary(unit => unit.Name, Names.Comparer);
        var payments = Payments(paymentsFile, units, inputs);
        List<UnitCosts> applications = [];
        foreach (var row in inputs.Rows(costsFile, UnitCosts.Schema))
        {
            if (Find(row, units) is { } unit && UnitCosts.Read(row, unit, wacc) is var costs)
            {
                var settled = payments.TryGetValue(unit.Name, out var amount) ? amount : default(decimal?);
                if (paymentsFile is not null && costs.DifferencePayments is null == settled is null)
                {
                    row.Abandon(
                        settled is null
                            ? $"has no difference_payments here or in {paymentsFile.Name}. Give them, even if zero."
                            : $"has difference_payments both here and in {paymentsFile.Name}. Keep one."
                    );
                }

                applications.Add(costs with { DifferencePayments = costs.DifferencePayments ?? settled });
            }
        }

        foreach (var currency in applications.Select(costs => costs.Unit.Currency).Distinct())
        {
            var stem = currency == Currency.Eur ? "" : "_gbp";
            inputs.Require(
                caps[currency].Ecpc <= caps[currency].Apc,
                "net_cone",
                $"give --net-cone with the saved results of net-cone, or ecpc{stem}_per_kw and an apc{stem}_per_kw that is no lower."
            );
        }

        inputs.Findings.ThrowIfRefused();
        return Sheet(
            register,
            applications.ConvertAll(costs => Decide(costs, margin, caps[costs.Unit.Currency])),
            wacc,
            margin
        );

        Price? Cap(string stem) =>
            inputs.Figure($"{stem}_per_kw", netCone, 0, 1_000_000) is { } perKw
                ? Price.FromPerKilowatt(Worksheet.Round(perKw, 5))
                : null;
    }

    private static Decision Decide(UnitCosts costs, decimal margin, (Price? Ecpc, Price? Apc) caps)
    {
        var allowed = Math.Min(costs.Net * (1 + margin) / costs.Unit.Capped.Megawatts, costs.Applied.PerMegawatt);
        var price = Price.FromPerMegawatt(Worksheet.Round(allowed));
        return price <= caps.Ecpc ? new(costs, null, "none: not above the ECPC")
            : price > caps.Apc ? new(costs, caps.Apc, "held to the APC")
            : new(costs, price, price == costs.Applied ? "as applied for" : "costs plus the margin");
    }

    private static Worksheet Sheet(List<Unit> register, List<Decision> decisions, decimal wacc, decimal margin)
    {
        var sheet = new Worksheet("Unit Specific Price Caps");
        sheet.Add("Return on investment", wacc * 100, "%");
        sheet.Add("Margin on net going forward costs", margin * 100, "%");
        sheet.Add("Applications", decisions.Count, "", "applied", 0);
        sheet.Add("Caps granted", decisions.Count(each => each.Cap is not null), "", "granted", 0);
        var granted = decisions.ToDictionary(each => each.Costs.Unit.Name, each => each.Cap);
        sheet.Units = UnitsTable.Write(
            register.Select(unit => unit with { Uspc = granted.GetValueOrDefault(unit.Name, unit.Uspc) })
        );
        sheet.AddTable("The register", sheet.Units, isLong: true);
        sheet.AddTable(
            "Each application",
            OutputTable.Of(
                "applications",
                decisions,
                ("unit", each => each.Costs.Unit.Name),
                ("currency", each => each.Costs.Unit.Currency.Code()),
                ("fixed_costs", each => Worksheet.Round(each.Costs.FixedCosts)),
                ("investment_a_year", each => Worksheet.Round(each.Costs.Investment)),
                ("income", each => Worksheet.Round(each.Costs.Income)),
                ("difference_payments", each => Worksheet.Round(each.Costs.DifferencePayments ?? 0)),
                ("capped_mw", each => each.Costs.Unit.Capped.Megawatts),
                ("net_costs_per_kw", each => Worksheet.Round(each.Costs.Net / each.Costs.Unit.Capped.Kilowatts)),
                ("applied_per_kw", each => Exact.Trim(each.Costs.Applied.PerKilowatt)),
                ("uspc_per_kw", each => each.Cap is { } cap ? Exact.Trim(cap.PerKilowatt) : null),
                ("outcome", each => each.Outcome)
            )
        );
        return sheet;
    }

    private static Dictionary<string, decimal> Payments(InputFile? file, Dictionary<string, Unit> units, Inputs inputs)
    {
        Dictionary<string, decimal> payments = [];
        foreach (
            var row in inputs.Rows(
                file,
                new TableSchema("units", Limits.Units, UnitCosts.Name, UnitCosts.Name, InCurrency, Expected)
            )
        )
        {
            if (Find(row, units) is not { } unit)
            {
                continue;
            }

            payments[unit.Name] = row[Expected]?.Amount(unit.Currency, 0, Inputs.MostMoney) ?? 0;
            if (row[InCurrency]?.Currency() is { } currency && currency != unit.Currency)
            {
                row.Abandon($"is in {currency.Code()}, but the register has the unit in {unit.Currency.Code()}.");
            }
        }

        return payments;
    }

    private static Unit? Find(TableRow row, Dictionary<string, Unit> units)
    {
        if (!units.TryGetValue(row.Subject, out var unit))
        {
            row.Abandon($"names no unit of the register.{Names.Suggest(row.Subject, units.Keys)}");
        }

        return unit;
    }

    private sealed record Decision(UnitCosts Costs, Price? Cap, string Outcome);
}

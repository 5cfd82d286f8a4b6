using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Presents the working of <see cref="UnitSpecificCaps"/>.</summary>
internal static class UspcWorksheet
{
    public static Worksheet Of(UspcInputs inputs, UspcResult result)
    {
        var sheet = new Worksheet("Unit Specific Price Caps");
        sheet.Add("Return on investment", inputs.Wacc * 100, "%");
        sheet.Add("Margin on net going forward costs", inputs.Margin * 100, "%");
        sheet.Add("Applications", result.Decisions.Count, "", "applied", 0);
        sheet.Add("Caps granted", result.Decisions.Count(decision => decision.Cap is not null), "", "granted", 0);
        sheet.Units = UnitsTable.Write(result.Register);
        sheet.AddTable("The register", sheet.Units, isLong: true);
        sheet.AddTable("Each application", DecisionsTable(result.Decisions));
        return sheet;
    }

    private static OutputTable DecisionsTable(IReadOnlyList<UspcDecision> decisions) =>
        OutputTable.Of(
            "applications",
            decisions,
            ("unit", decision => decision.Application.Unit.Name),
            ("currency", decision => decision.Application.Unit.Currency.Code()),
            ("fixed_costs", decision => Rounding.Nearest(decision.Costs.FixedCosts)),
            ("investment_a_year", decision => Rounding.Nearest(decision.Costs.Investment)),
            ("income", decision => Rounding.Nearest(decision.Costs.Income)),
            ("difference_payments", decision => Rounding.Nearest(decision.Costs.DifferencePayments)),
            ("capped_mw", decision => decision.Application.Unit.Capped.Megawatts),
            ("net_costs_per_kw", decision => Rounding.Nearest(decision.Costs.NetPerKw)),
            ("applied_per_kw", decision => Exact.Trim(decision.Application.Applied.PerKilowatt)),
            ("uspc_per_kw", decision => decision.Cap is { } cap ? Exact.Trim(cap.PerKilowatt) : null),
            ("outcome", decision => Describe(decision.Outcome))
        );

    private static string Describe(UspcOutcome outcome) =>
        outcome switch
        {
            UspcOutcome.NotAboveEcpc => "none: not above the ECPC",
            UspcOutcome.HeldToApc => "held to the APC",
            UspcOutcome.AsAppliedFor => "as applied for",
            _ => "costs plus the margin",
        };
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Presents the working of <see cref="UnitSpecificCaps"/>.</summary>
internal static class UspcWorksheet
{
    private const int MaxUnitsCharted = 25;

    // A cap is exact to a cent per MW.
    private const int PriceDecimals = 5;

    public static Worksheet Of(UspcInputs inputs, UspcResult result)
    {
        var sheet = new Worksheet("Unit Specific Price Caps") { Confidential = "units' costs" };
        var decisions = result.Decisions;
        var granted = decisions.Where(decision => decision.Cap is not null).ToList();
        AddAnswer(sheet, decisions.Count, granted);
        sheet.Caveats.AddRange(Caveats(inputs));
        sheet.Begin("The rule", "SEM-17-022 6.3.90, 6.3.97 to 6.3.105 and Appendix F");
        sheet.Add("Return on investment", inputs.Wacc * 100, "%");
        sheet.Add("Margin on net going-forward costs", inputs.Margin * 100, "%");
        sheet.Add("Applications", decisions.Count, "", "applied", 0);
        sheet.Add("Caps granted", granted.Count, "", "granted", 0);
        sheet.Units = UnitsTable.Write(result.Register);
        sheet.Listings.Add(Listing.CsvOnly(sheet.Units));
        sheet.Listings.Add(Caps(decisions));
        sheet.Listings.Add(Costs(decisions));
        var byCurrency = decisions.GroupBy(decision => decision.Application.Unit.Currency).OrderBy(same => same.Key);
        sheet.Charts.AddRange(byCurrency.Select(same => CostsChart([.. same], same.Key, inputs)));
        sheet.Notes.Add(
            "Net going-forward costs are fixed costs and the year's investment, less income, and not under zero. "
                + "Difference payments are added to that. The cap is the lower of those costs with the margin and "
                + "the price applied for. None is granted up to the ECPC, and none passes the APC."
        );
        return sheet;
    }

    private static void AddAnswer(Worksheet sheet, int applications, List<UspcDecision> granted)
    {
        var capacity = granted.Total(decision => decision.Application.Unit.Capped);
        var earn = granted.Count == 1 ? "earns" : "earn";
        sheet.Answer =
            $"Of {Words.Count(applications, "application")}, {granted.Count:N0} {earn} "
            + $"a cap above the Existing Capacity Price Cap, for {capacity}.";
        sheet.Headlines.Add(("Caps granted", $"{granted.Count:N0}", $"of {applications:N0} applied for"));
        sheet.Headlines.Add(("Capacity under them", $"{capacity}", "de-rated"));
    }

    // Caveats go into auction.json, which bidders may see, so they name no unit.
    private static IEnumerable<string> Caveats(UspcInputs inputs)
    {
        foreach (var caveat in inputs.PaymentCaveats)
        {
            yield return $"Of the expected difference payments: {caveat}";
        }

        if (inputs.Applications.Any(costs => costs.PaymentsBasis == PaymentsBasis.LikeUnits))
        {
            yield return "Where a unit has no expected difference payments of its own, "
                + "it is given the mean for each MW of the other units of its kind and currency.";
        }

        if (inputs.Applications.Any(costs => costs.PaymentsBasis == PaymentsBasis.WholeAward))
        {
            yield return "Some expected difference payments are totals, with no figure for each MW. "
                + "They are right only for a unit whose award was its capped capacity.";
        }

        if (inputs.Applications.Any(costs => costs.MayLackExportLimit))
        {
            yield return "An autoproducer's export limit was not given and seems to bind, "
                + "so its share of its fixed costs may be too high (SEM-17-022 6.3.96).";
        }

        if (inputs.Applications.Any(costs => costs.MayClaimInvestmentTwice))
        {
            yield return "A unit that qualified for a long award also claims an investment in its costs. "
                + "The same investment must not count for both (SEM-17-022 6.3.84).";
        }
    }

    private static Listing Caps(IReadOnlyList<UspcDecision> decisions) =>
        Listing.Of(
            "The caps",
            "caps",
            decisions,
            ("unit", "Unit", decision => decision.Application.Unit.Name),
            ("uspc_per_kw", "USPC", decision =>
                decision.Cap is { } cap ? Rounding.Nearest(cap.PerKilowatt, PriceDecimals) : null
            ),
            ("currency", "In", decision => decision.Application.Unit.Currency.Code()),
            ("applied_per_kw", "Applied for", decision =>
                Rounding.Nearest(decision.Application.Applied.PerKilowatt, PriceDecimals)
            ),
            ("outcome", "Outcome", decision => Describe(decision.Outcome))
        ) with
        {
            Use = ListingUse.Answer,
            Note = "For each de-rated kW a year.",
        };

    private static Listing Costs(IReadOnlyList<UspcDecision> decisions) =>
        Listing.Of(
            "Net going-forward costs",
            "applications",
            decisions,
            ("unit", "Unit", decision => decision.Application.Unit.Name),
            ("currency", "In", decision => decision.Application.Unit.Currency.Code()),
            ("fixed_costs", "Fixed costs", decision => Rounding.Nearest(decision.Costs.FixedCosts)),
            ("investment_a_year", "Investment", decision => Rounding.Nearest(decision.Costs.Investment)),
            ("income", "Income", decision => Rounding.Nearest(decision.Costs.Income)),
            ("difference_payments", "Difference payments", decision =>
                Rounding.Nearest(decision.Costs.DifferencePayments)
            ),
            ("capped_mw", "Capped MW", decision => decision.Application.Unit.Capped.Megawatts),
            ("net_costs_per_kw", "Net, per kW", decision => Rounding.Nearest(decision.Costs.NetPerKw)),
            ("applied_per_kw", null, decision => Exact.Trim(decision.Application.Applied.PerKilowatt)),
            ("uspc_per_kw", null, decision => decision.Cap is { } cap ? Exact.Trim(cap.PerKilowatt) : null),
            ("outcome", null, decision => Describe(decision.Outcome))
        ) with
        {
            Note =
                "For a year. An autoproducer's fixed costs are its generation component's share (SEM-17-022 6.3.96).",
        };

    private static BarChart<UspcDecision> CostsChart(List<UspcDecision> decisions, Currency currency, UspcInputs inputs)
    {
        var caps = inputs.Caps[currency];
        var money = currency == Currency.Eur ? "euro" : "pounds";
        var shown = decisions.Count > MaxUnitsCharted ? $" The first {MaxUnitsCharted} are drawn." : "";
        return new BarChart<UspcDecision>(
            $"Costs and caps, in {money}",
            $"{currency.Code()} per kW a year",
            [.. decisions.Take(MaxUnitsCharted)],
            decision => decision.Application.Unit.Name,
            ("Net going-forward costs", decision => decision.Costs.NetPerKw),
            ("Margin", decision => decision.Costs.NetPerKw * inputs.Margin)
        )
        {
            Caption = $"A cap is the lower of the bar's end and the application, if that is past the ECPC.{shown}",
            IsStacked = true,
            Dots =
            [
                ("Granted", decision => decision.Cap?.PerKilowatt),
                ("Applied for", decision => decision.Application.Applied.PerKilowatt),
            ],
            Uprights = [("ECPC", caps.Ecpc.PerKilowatt), ("APC", caps.Apc.PerKilowatt)],
        };
    }

    private static string Describe(UspcOutcome outcome) =>
        outcome switch
        {
            UspcOutcome.NotAboveEcpc => "none: not above the ECPC",
            UspcOutcome.HeldToApc => "held to the APC",
            UspcOutcome.AsAppliedFor => "as applied for",
            _ => "costs plus the margin",
        };
}

using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Presents the answer of <see cref="NetCone"/>, and the charts that show why.</summary>
internal static class NetConeSummary
{
    private const string Yearly = "per de-rated kW a year";

    public static void AddTo(Worksheet sheet, NetConeInputs inputs, NetConeResult result)
    {
        sheet.Answer = Answer(inputs, result);
        AddHeadline("Net CONE", result.NetCone, Yearly);
        AddHeadline("Auction Price Cap", result.Apc, Yearly);
        AddHeadline("Existing Capacity Price Cap", result.Ecpc, Yearly);
        if (result.Investment is { } investment)
        {
            AddHeadline("Investment threshold", investment.Ncirt, "per de-rated kW");
            sheet.Caveats.AddRange(UnlikeInflation(inputs));
        }

        sheet.Charts.Add(Steps(inputs, result.Cost));
        if (inputs.Financing is { } central && result.Sensitivities.Count > 0)
        {
            sheet.Charts.Add(SensitivityChart(result));
            sheet.Listings.Add(SensitivityListing(result.Sensitivities, central));
        }

        void AddHeadline(string label, Price euro, string unit)
        {
            var pounds = inputs.Rate is { } rate ? $", or £{rate.ToPounds(euro).PerKilowatt:N2}" : "";
            sheet.Headlines.Add((label, $"€{euro.PerKilowatt:N2}", unit + pounds));
        }
    }

    private static string Answer(NetConeInputs inputs, NetConeResult result)
    {
        var cost = result.Cost;
        var earnings = cost.Rent.PerKw + cost.Services.PerKw;
        var answer =
            $"Net CONE is €{cost.NetPerDeratedKw:N2} per de-rated kW a year. "
            + $"The best new entrant costs €{cost.GrossPerKw:N2} per nameplate kW a year, "
            + $"and earns €{earnings:N2} of that from energy and system services.";
        return cost.AnnualSum is { } sum
            ? $"{answer} For {inputs.RequirementMw:#,0.###} MW, the old mechanism's annual sum is €{sum:N0}."
            : answer;
    }

    // Steps of one name stand for one period.
    private static IEnumerable<string> UnlikeInflation(NetConeInputs inputs) =>
        from ofCost in inputs.Indexation
        from ofInvestment in inputs.Investment.Indexation
        where Names.Comparer.Equals(ofCost.Name, ofInvestment.Name) && ofCost.Factor != ofInvestment.Factor
        select $"The yearly cost and the investment are not indexed alike {Names.Quote(ofCost.Name)}: "
            + $"by {(ofCost.Factor - 1) * 100:0.##}% and by {(ofInvestment.Factor - 1) * 100:0.##}%.";

    private static Waterfall Steps(NetConeInputs inputs, CostOfEntry cost) =>
        new(
            "From the cost of the plant to Net CONE",
            "€ per kW a year",
            [
                .. StepsToGross(inputs, cost),
                WaterfallRow.Total("Gross CONE", cost.GrossPerKw),
                WaterfallRow.Change("Infra-marginal rent", -cost.Rent.PerKw),
                WaterfallRow.Change("System services", -cost.Services.PerKw),
                .. StepsOfDerating(inputs, cost),
                WaterfallRow.Total("Net CONE", cost.NetPerDeratedKw),
            ]
        )
        {
            Caption =
                "What the plant earns elsewhere comes off its cost, and the rest is spread over its de-rated capacity. "
                + "Each figure is rounded on its own, so a total may differ from its parts by a cent.",
        };

    private static WaterfallRow[] StepsToGross(NetConeInputs inputs, CostOfEntry cost)
    {
        var indexed = cost.GrossPerKw - cost.CapitalPerKw;
        if (inputs.Financing is not null)
        {
            return
            [
                WaterfallRow.Change("Cost of capital", cost.CapitalPerKw),
                WaterfallRow.Change("Fixed running costs", indexed),
            ];
        }

        if (inputs.Indexation.Count == 0)
        {
            return [];
        }

        return
        [
            WaterfallRow.Total("Annualised cost", inputs.AnnualCostPerKw),
            WaterfallRow.Change("Inflation", indexed - inputs.AnnualCostPerKw),
        ];
    }

    private static WaterfallRow[] StepsOfDerating(NetConeInputs inputs, CostOfEntry cost)
    {
        if (inputs.DeratingFactor == 1)
        {
            return [];
        }

        return
        [
            WaterfallRow.Total("Net, at nameplate", cost.NetPerNameplateKw),
            WaterfallRow.Change(
                $"De-rating to {inputs.DeratingFactor * 100:0.##}%",
                cost.NetPerDeratedKw - cost.NetPerNameplateKw
            ),
        ];
    }

    private static BarChart<(string Name, decimal NetCone)> SensitivityChart(NetConeResult result)
    {
        var others = result.Sensitivities.Select(each => (each.Case.Name, each.Cost.NetPerDeratedKw)).ToList();
        var overCap = others.Count(each => each.NetPerDeratedKw > result.Apc.PerKilowatt);
        var verdict = overCap == 0 ? "No case passes it." : $"It is passed in {Words.Count(overCap, "case")}.";
        return new BarChart<(string Name, decimal NetCone)>(
            "Net CONE on other terms of finance",
            "€ per de-rated kW a year",
            [("Central case", result.Cost.NetPerDeratedKw), .. others],
            each => each.Name,
            ("Net CONE", each => each.NetCone)
        )
        {
            Uprights = [("Auction Price Cap", result.Apc.PerKilowatt)],
            Caption = $"The central case's Auction Price Cap is the margin for error in Net CONE. {verdict}",
        };
    }

    private static Listing SensitivityListing(IEnumerable<SensitivityResult> results, Financing central) =>
        Listing.Of(
            "Sensitivities",
            "sensitivities",
            results,
            ("name", "Case", each => each.Case.Name),
            ("net_cone_per_kw", "Net CONE, €/kW", each => each.Cost.NetPerDeratedKw),
            ("net_change_percent", "Net change, %", each => OneDecimal(each.NetChangePercent)),
            ("wacc_percent", "WACC, %", each => Rounding.Nearest(each.Case.Financing.Wacc * 100)),
            ("plant_life_years", "Life, years", each => each.Case.Financing.LifeYears),
            ("residual_share", null, each => each.Case.Financing.ResidualShare),
            ("gross_cone_per_kw", "Gross CONE, €/kW", each => Rounding.Nearest(each.Cost.GrossPerKw)),
            ("gross_change_percent", "Gross change, %", each => OneDecimal(each.GrossChangePercent))
        ) with
        {
            Use = ListingUse.Answer,
            Note =
                "As in SEM-17-022 6.2.25 and 6.2.26, all else is held. Changes are against the central case, "
                + $"of {central.Wacc * 100:0.####}% over {Words.Count(central.LifeYears, "year")}. "
                + "Gross CONE is per nameplate kW, and Net CONE per de-rated kW.",
        };

    private static decimal? OneDecimal(decimal? percent) => percent is { } value ? Rounding.Nearest(value, 1) : null;
}

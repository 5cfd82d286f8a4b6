using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>The net cost of new entry and the caps that follow from it (SEM-17-022 6.2.36 to 6.2.45).</summary>
internal static class NetCone
{
    public static Worksheet Calculate(Inputs inputs)
    {
        var cost = inputs.Number("annual_cost_per_kw", 0, 10_000);
        var indexation = Indexation.Read(inputs, "indexation", byCurrency: false);
        var (rent, services, investment) = (new Rent(inputs), new SystemServices(inputs), new Investment(inputs));
        var (plantKw, derating) = (
            1000 * inputs.Number("plant_mw", 0.001m, 100_000),
            inputs.Number("derating_factor", 0.01m, 1)
        );
        var (apc, ecpc) = (inputs.Number("apc_multiple", 0, 100, 1.5m), inputs.Number("ecpc_multiple", 0, 100, 0.5m));
        var (rate, requirement) = (
            inputs.Rate(),
            inputs.Optional("capacity_requirement_mw", 0, Limits.Capacity.Megawatts)
        );
        inputs.Require(ecpc <= apc, "ecpc_multiple", $"ecpc_multiple is {ecpc}, above the apc_multiple of {apc}.");
        inputs.Done();

        var sheet = new Worksheet("Net cost of new entry");
        sheet.Add("Annualised fixed cost", cost, "€/kW");
        cost = indexation.Aggregate(cost, (sum, step) => sheet.Add($"Indexed, {step}", sum * step.Factor, "€/kW"));
        sheet.Add("Gross CONE", cost, "€/kW", "gross_cone_per_kw");
        var nameplate =
            cost
            - sheet.Add("Infra-marginal rent", rent.Work(sheet), "€/kW", "rent_per_kw")
            - services.Work(sheet, plantKw);
        sheet.Add("Net CONE per nameplate kW", nameplate, "€/kW", "net_cone_nameplate_per_kw");
        if (requirement is { } megawatts)
        {
            sheet.Add(
                $"Annual sum for {megawatts:#,0.###} MW",
                Worksheet.Round(nameplate) * megawatts * 1000,
                "€",
                "annual_sum_eur"
            );
        }

        var netCone = Worksheet.Round(
            nameplate / sheet.Add("De-rating factor", derating, "", "derating_factor", Math.Max(2, (int)derating.Scale))
        );
        inputs.Require(
            netCone > 0 && netCone <= Limits.Price.PerKilowatt,
            "annual_cost_per_kw",
            $"Net CONE comes to {netCone:N2} per kW, which no auction can use. Check the units of the cost, the rent and the services."
        );
        inputs.Findings.ThrowIfRefused();

        // The auction multiplies Net CONE as published, to the cent, so the caps are found in the same way.
        var price = Price.FromPerKilowatt(netCone);
        AddPrice("Net CONE per de-rated kW", "net_cone", price);
        AddPrice($"Auction Price Cap, {apc} times", "apc", price.Times(apc));
        AddPrice($"Existing Capacity Price Cap, {ecpc} times", "ecpc", price.Times(ecpc));
        if (investment.Work(sheet, plantKw, derating) is { } threshold)
        {
            AddPrice(
                "New Capacity Investment Rate Threshold",
                "ncirt",
                Price.FromPerKilowatt(Worksheet.Round(threshold))
            );
        }

        (sheet.AuctionKeys["net_cone_per_kw"], sheet.AuctionKeys["apc_multiple"], sheet.AuctionKeys["ecpc_multiple"]) =
            (netCone, apc, ecpc);
        if (rate is not null)
        {
            sheet.AuctionKeys[rate.Key] = rate.Quote;
        }

        return sheet;

        void AddPrice(string label, string key, Price euro)
        {
            sheet.Add(label, euro.PerKilowatt, "€/kW", $"{key}_per_kw", Decimals(euro));
            if (rate?.ToPounds(euro) is { } pounds)
            {
                sheet.Add(
                    $"  in pounds, at {rate.Quote}",
                    pounds.PerKilowatt,
                    "£/kW",
                    $"{key}_gbp_per_kw",
                    Decimals(pounds)
                );
            }
        }
    }

    private static int Decimals(Price price) => Math.Max(2, (int)Exact.Trim(price.PerKilowatt).Scale);
}

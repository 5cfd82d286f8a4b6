using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Presents the working of <see cref="NetCone"/>.</summary>
internal static class NetConeWorksheet
{
    private const string PerKw = "€/kW";
    private const string PerMw = "€/MW";

    public static Worksheet Of(NetConeInputs inputs, NetConeResult result)
    {
        var sheet = new Worksheet("Net cost of new entry");
        AddGrossCone(sheet, inputs, result.Cost);
        AddRent(sheet, inputs.Rent, result.Cost.Rent);
        AddServices(sheet, inputs.Services, result.Cost.Services);
        AddNameplate(sheet, inputs, result.Cost);
        AddPrice(sheet, "Net CONE per de-rated kW", "net_cone", result.NetCone, inputs.Rate);
        AddPrice(sheet, $"Auction Price Cap, {inputs.ApcMultiple} times", "apc", result.Apc, inputs.Rate);
        AddPrice(sheet, $"Existing Capacity Price Cap, {inputs.EcpcMultiple} times", "ecpc", result.Ecpc, inputs.Rate);
        if (result.Investment is { } investment)
        {
            AddInvestment(sheet, inputs.Investment, investment);
            AddPrice(sheet, "New Capacity Investment Rate Threshold", "ncirt", investment.Ncirt, inputs.Rate);
        }

        sheet.AuctionKeys["net_cone_per_kw"] = result.Cost.NetPerDeratedKw;
        sheet.AuctionKeys["apc_multiple"] = inputs.ApcMultiple;
        sheet.AuctionKeys["ecpc_multiple"] = inputs.EcpcMultiple;
        if (inputs.Rate is { } rate)
        {
            sheet.AuctionKeys[rate.Key] = rate.Quote;
        }

        return sheet;
    }

    private static void AddGrossCone(Worksheet sheet, NetConeInputs inputs, CostOfEntry cost)
    {
        sheet.Add("Annualised fixed cost", inputs.AnnualCostPerKw, PerKw);
        foreach (var (step, indexed) in inputs.Indexation.Zip(cost.IndexedPerKw))
        {
            sheet.Add($"Indexed, {Describe(step)}", indexed, PerKw);
        }

        sheet.Add("Gross CONE", cost.GrossPerKw, PerKw, "gross_cone_per_kw");
    }

    private static void AddRent(Worksheet sheet, RentInputs inputs, RentResult rent)
    {
        foreach (var each in rent.Events)
        {
            var label = $"Rent, {each.Event.Name} ({each.Event.Hours} h at {each.Event.PricePerMwh:#,0.##})";
            if (inputs.StrikePerMwh is null)
            {
                sheet.Add(label, each.Uncovered, PerMw);
            }
            else
            {
                sheet.Add($"{label}: difference payments on outage", each.OnOutage, PerMw);
                sheet.Add($"{label}: running, not under the option", each.Uncovered, PerMw);
                sheet.Add($"{label}: running, under the option", each.Covered, PerMw);
            }
        }

        sheet.Add("Infra-marginal rent", rent.PerMw, PerMw, "rent_per_mw");
        sheet.Add("Infra-marginal rent", rent.PerKw, PerKw, "rent_per_kw");
    }

    private static void AddServices(Worksheet sheet, ServicesInputs inputs, ServicesResult services)
    {
        foreach (var service in inputs.Services)
        {
            var label = $"Service {service.Name}: {service.Volume:#,0.##} at {service.Tariff}";
            sheet.Add(label, service.Revenue, "€", decimals: 0);
        }

        if (inputs.Budget is { } budget)
        {
            var label = $"System services, before the budget goes from {budget.Then} to {budget.Now}";
            sheet.Add(label, services.BeforeBudgetChange, PerKw);
        }

        sheet.Add("System services", services.PerKw, PerKw, "services_per_kw");
    }

    private static void AddNameplate(Worksheet sheet, NetConeInputs inputs, CostOfEntry cost)
    {
        sheet.Add("Net CONE per nameplate kW", cost.NetPerNameplateKw, PerKw, "net_cone_nameplate_per_kw");
        if (cost.AnnualSum is { } sum)
        {
            sheet.Add($"Annual sum for {inputs.RequirementMw:#,0.###} MW", sum, "€", "annual_sum_eur");
        }

        var decimals = Math.Max(2, (int)inputs.DeratingFactor.Scale);
        sheet.Add("De-rating factor", inputs.DeratingFactor, "", "derating_factor", decimals);
    }

    private static void AddInvestment(Worksheet sheet, InvestmentInputs inputs, InvestmentResult investment)
    {
        foreach (var step in inputs.Indexation)
        {
            var scope = step.Only is { } only ? $" for {only.Code()}" : "";
            sheet.Add($"Investment index{scope}, {Describe(step)}", step.Factor, "times", decimals: 5);
        }

        foreach (var (cost, millionEuro) in investment.Costs)
        {
            var label = $"Investment, {cost.Name}: {cost.Euro / 1e6m:#,0.###}m, incurred in {cost.IncurredIn.Code()}";
            sheet.Add(label, millionEuro, "€m", decimals: 3);
        }

        sheet.Add("Investment", investment.MillionEuro, "€m", "investment_million_eur");
        sheet.Add("Investment per nameplate kW", investment.PerNameplateKw, PerKw, "investment_per_kw");
        sheet.Add("Investment per de-rated kW", investment.PerDeratedKw, PerKw, "investment_per_derated_kw");
        sheet.Add(
            $"{inputs.NcirtShare * 100:0.##}% of that",
            investment.UnroundedNcirtPerKw,
            PerKw,
            "ncirt_unrounded_per_kw"
        );
    }

    private static void AddPrice(Worksheet sheet, string label, string stem, Price euro, ExchangeRate? rate)
    {
        sheet.Add(label, euro.PerKilowatt, PerKw, $"{stem}_per_kw", Decimals(euro));
        if (rate is not null)
        {
            var pounds = rate.ToPounds(euro);
            sheet.Add(
                $"  in pounds, at {rate.Quote}",
                pounds.PerKilowatt,
                "£/kW",
                $"{stem}_gbp_per_kw",
                Decimals(pounds)
            );
        }
    }

    private static int Decimals(Price price) => Math.Max(2, (int)Exact.Trim(price.PerKilowatt).Scale);

    private static string Describe(Indexation step) =>
        $"{step.Name}: {step.Rate * 100:0.####}% for {step.Years:0.###} {(step.Years == 1 ? "year" : "years")}";
}

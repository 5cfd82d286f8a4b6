using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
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
        NetConeSummary.AddTo(sheet, inputs, result);
        AddGrossCone(sheet, inputs, result);
        AddRent(sheet, inputs.Rent, result.Cost.Rent);
        AddServices(sheet, inputs.Services, result.Cost.Services);
        AddNetCone(sheet, inputs, result);
        AddCaps(sheet, inputs, result);
        if (result.Investment is { } investment)
        {
            AddThreshold(sheet, inputs, investment);
        }

        AddNotes(sheet, inputs);
        sheet.AuctionKeys["net_cone_per_kw"] = result.Cost.NetPerDeratedKw;
        sheet.AuctionKeys["apc_multiple"] = inputs.ApcMultiple;
        sheet.AuctionKeys["ecpc_multiple"] = inputs.EcpcMultiple;
        if (inputs.Rate is { } rate)
        {
            sheet.AuctionKeys[rate.Key] = rate.Quote;
        }

        return sheet;
    }

    private static void AddGrossCone(Worksheet sheet, NetConeInputs inputs, NetConeResult result)
    {
        var cost = result.Cost;
        if (inputs.Financing is { } terms && result.Investment is { } investment)
        {
            AddInvestment(sheet, inputs.Investment, investment);
            sheet.Begin("Gross CONE", "SEM-17-022 6.2.25, 6.2.26; the annuity is ours");
            var label = $"Annuity at {terms.Wacc * 100:0.####}% over {Words.Count(terms.LifeYears, "year")}";
            sheet.Add(label, Annuity.Factor(terms), "times", "annuity_factor", decimals: 6);
            sheet.Add(
                "Cost of capital: that annuity on the investment",
                cost.CapitalPerKw,
                PerKw,
                "capital_cost_per_kw"
            );
            sheet.Add("Fixed running costs", inputs.AnnualCostPerKw, PerKw);
        }
        else
        {
            sheet.Begin("Gross CONE", "SEM-17-022 6.2.38, 6.2.39");
            sheet.Add("Annualised fixed cost", inputs.AnnualCostPerKw, PerKw);
        }

        foreach (var (step, indexed) in inputs.Indexation.Zip(cost.IndexedPerKw))
        {
            sheet.Add($"Indexed, {Describe(step)}", indexed, PerKw);
        }

        sheet.Add("Gross CONE", cost.GrossPerKw, PerKw, "gross_cone_per_kw");
    }

    private static void AddRent(Worksheet sheet, RentInputs inputs, RentResult rent)
    {
        sheet.Begin(
            "Infra-marginal rent",
            inputs.StrikePerMwh is null ? "SEM-17-047 3.4" : "SEM-17-022 6.2.41, 6.2.42, Table 3"
        );
        foreach (var each in rent.Events)
        {
            var label = $"Rent, {each.Event.Name} ({each.Event.Hours} h at €{each.Event.PricePerMwh:#,0.##})";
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
        sheet.Begin("System services", inputs.Services.Count > 0 ? "SEM-16-044 Table A3.1" : "SEM-17-022 6.2.37");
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

    private static void AddNetCone(Worksheet sheet, NetConeInputs inputs, NetConeResult result)
    {
        var cost = result.Cost;
        sheet.Begin("Net CONE", "SEM-17-022 6.2.40, Table 2");
        sheet.Add("Net CONE per nameplate kW", cost.NetPerNameplateKw, PerKw, "net_cone_nameplate_per_kw");
        if (cost.AnnualSum is { } sum)
        {
            sheet.Add($"Annual sum for {inputs.RequirementMw:#,0.###} MW", sum, "€", "annual_sum_eur");
        }

        var decimals = Math.Max(2, (int)inputs.DeratingFactor.Scale);
        sheet.Add("De-rating factor", inputs.DeratingFactor, "", "derating_factor", decimals);
        AddPrice(sheet, "Net CONE per de-rated kW", "net_cone", result.NetCone, inputs.Rate);
    }

    private static void AddCaps(Worksheet sheet, NetConeInputs inputs, NetConeResult result)
    {
        sheet.Begin("Price caps", "SEM-17-022 6.2.49, 6.3.105");
        AddPrice(sheet, $"Auction Price Cap, {inputs.ApcMultiple} times", "apc", result.Apc, inputs.Rate);
        AddPrice(sheet, $"Existing Capacity Price Cap, {inputs.EcpcMultiple} times", "ecpc", result.Ecpc, inputs.Rate);
    }

    private static void AddInvestment(Worksheet sheet, InvestmentInputs inputs, InvestmentResult investment)
    {
        var isByCurrency = inputs.Costs.Any(cost => cost.IncurredIn == Currency.Gbp);
        sheet.Begin("Investment", isByCurrency ? "SEM-17-047 3.3" : "SEM-17-022 7.2.17");
        foreach (var step in inputs.Indexation)
        {
            var scope = step.Only is { } only ? $" for {only.Code()}" : "";
            sheet.Add($"Investment index{scope}, {Describe(step)}", step.Factor, "times", decimals: 5);
        }

        foreach (var (cost, millionEuro) in investment.Costs)
        {
            var label = $"Investment, {cost.Name}: €{cost.Euro / 1e6m:#,0.###}m, incurred in {cost.IncurredIn.Code()}";
            sheet.Add(label, millionEuro, "€m", decimals: 3);
        }

        sheet.Add("Investment", investment.MillionEuro, "€m", "investment_million_eur");
        sheet.Add("Investment per nameplate kW", investment.PerNameplateKw, PerKw, "investment_per_kw");
    }

    private static void AddThreshold(Worksheet sheet, NetConeInputs inputs, InvestmentResult investment)
    {
        // Where Gross CONE is built on the investment, its working has been shown already.
        if (inputs.Financing is null)
        {
            AddInvestment(sheet, inputs.Investment, investment);
        }

        sheet.Begin("Investment threshold for a long award", "SEM-17-022 7.2.17");
        sheet.Add("Investment per de-rated kW", investment.PerDeratedKw, PerKw, "investment_per_derated_kw");
        sheet.Add(
            $"{inputs.Investment.NcirtShare * 100:0.##}% of that",
            investment.UnroundedNcirtPerKw,
            PerKw,
            "ncirt_unrounded_per_kw"
        );
        AddPrice(sheet, "New Capacity Investment Rate Threshold", "ncirt", investment.Ncirt, inputs.Rate);
    }

    private static void AddNotes(Worksheet sheet, NetConeInputs inputs)
    {
        sheet.Notes.Add("Values are carried unrounded. The caps multiply Net CONE as rounded to a cent.");
        if (inputs.Financing is not null)
        {
            sheet.Notes.Add(
                "SEM-17-022 prints neither the fixed running costs nor how the investment is annualised. "
                    + "Here that is a level payment at the end of each year of the plant's life, in real terms and "
                    + "before tax, on the indexed investment less the present worth of any residual value."
            );
        }

        if (inputs.Rent.StrikePerMwh is not null && inputs.Rent.CoveredShare != inputs.DeratingFactor)
        {
            sheet.Notes.Add(
                $"The rent has {inputs.Rent.CoveredShare * 100:0.##}% of the plant under the option. "
                    + "It does not follow the de-rating factor (SEM-17-022 6.2.34)."
            );
        }
    }

    private static void AddPrice(Worksheet sheet, string label, string stem, Price euro, ExchangeRate? rate)
    {
        sheet.Add(label, euro.PerKilowatt, PerKw, $"{stem}_per_kw", Decimals(euro));
        if (rate is not null)
        {
            var pounds = rate.ToPounds(euro);
            sheet.Add(
                $"The same in pounds, at {rate.Quote}",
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

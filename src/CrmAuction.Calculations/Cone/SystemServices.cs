using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <summary>What the best new entrant earns from system services: given, or from volumes and tariffs (SEM-16-044 Table A3.1).</summary>
internal sealed class SystemServices
{
    private readonly decimal? given;
    private readonly List<(string Name, decimal Volume, decimal Tariff)> services;
    private readonly decimal? budgetThen;
    private readonly decimal? budgetNow;

    public SystemServices(Inputs inputs)
    {
        given = inputs.Optional("services_per_kw", 0, 10_000);
        services = inputs.List("services", each =>
            (each.Name(), each.Number("volume", 0, 1_000_000_000), each.Number("tariff", -1_000_000, 1_000_000))
        );
        budgetThen = inputs.Optional("services_budget_then", 0.001m, Inputs.MostMoney);
        budgetNow = inputs.Optional("services_budget_now", 0, Inputs.MostMoney);
        inputs.Require(
            given is null != (services.Count == 0),
            "services",
            "give one of services_per_kw and services, a list of volumes and tariffs."
        );
        inputs.Require(
            budgetThen is null == budgetNow is null,
            "services_budget_now",
            "services_budget_then and services_budget_now go together."
        );
    }

    /// <returns>Euro per nameplate kW.</returns>
    public decimal Work(Worksheet sheet, decimal plantKw)
    {
        var revenue = given
            ?? (
                services.Sum(each =>
                    sheet.Add(
                        $"Service {each.Name}: {each.Volume:#,0.##} at {each.Tariff}",
                        each.Volume * each.Tariff,
                        "€",
                        decimals: 0
                    )
                ) / plantKw
            );
        if (budgetNow / budgetThen is { } growth)
        {
            revenue =
                sheet.Add($"System services, before the budget goes from {budgetThen} to {budgetNow}", revenue, "€/kW")
                * growth;
        }

        return sheet.Add("System services", revenue, "€/kW", "services_per_kw");
    }
}

using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <summary>Declares and reads the inputs of <see cref="SystemServices"/>.</summary>
internal static class ServicesReader
{
    private static readonly OptionalNumberInput GivenPerKw = new(
        "services_per_kw",
        "A year's revenue from system services, per nameplate kW. Give this or services.",
        least: 0,
        most: 10_000
    )
    {
        Label = "System services, € per nameplate kW a year",
    };

    private static readonly NumberInput Volume = new(
        "volume",
        "How much the plant provides in a year.",
        least: 0,
        most: 1_000_000_000
    )
    {
        Label = "Volume a year",
    };

    private static readonly NumberInput Tariff = new(
        "tariff",
        "Euro for each unit of the volume.",
        least: -1_000_000,
        most: 1_000_000
    )
    {
        Label = "Tariff, €",
    };

    private static readonly ListInput Services = new(
        "services",
        "The system services that the plant provides. Their revenue is spread over plant_mw.",
        Input.Name,
        Volume,
        Tariff
    )
    {
        Label = "System service",
    };

    private static readonly OptionalNumberInput BudgetThen = new(
        "services_budget_then",
        "The budget for system services when their revenue was estimated.",
        least: 0.001m,
        most: InputLimits.Money
    )
    {
        Label = "Budget for system services when that was estimated",
    };

    private static readonly OptionalNumberInput BudgetNow = new(
        "services_budget_now",
        "The budget to which their revenue is scaled. It goes with services_budget_then.",
        least: 0,
        most: InputLimits.Money
    )
    {
        Label = "Budget for system services now",
    };

    public static IReadOnlyList<Input> Inputs { get; } = [GivenPerKw, Services, BudgetThen, BudgetNow];

    public static ServicesInputs Read(InputReader reader)
    {
        var givenPerKw = reader.Read(GivenPerKw);
        var services = reader.Read(Services, ReadService);
        var budgetThen = reader.Read(BudgetThen);
        var budgetNow = reader.Read(BudgetNow);
        var listed = services.Count > 0;
        reader.Require(
            givenPerKw.HasValue != listed,
            Services,
            "give one of services_per_kw and services, a list of volumes and tariffs."
        );
        reader.Require(
            budgetThen.HasValue == budgetNow.HasValue,
            BudgetNow,
            "services_budget_then and services_budget_now go together."
        );
        var budget = budgetThen is { } then && budgetNow is { } now ? new BudgetChange(then, now) : null;
        return new ServicesInputs(givenPerKw, services, budget);
    }

    private static SystemService ReadService(InputReader entry) =>
        new(entry.Read(Input.Name), entry.Read(Volume), entry.Read(Tariff));
}

namespace CrmAuction.Calculations.Cone;

internal sealed record SystemService(string Name, decimal Volume, decimal Tariff)
{
    public decimal Revenue => Volume * Tariff;
}

/// <summary>A change in the budget for system services, which revenue is taken to follow.</summary>
internal sealed record BudgetChange(decimal Then, decimal Now);

/// <param name="GivenPerKw">The revenue, in place of <paramref name="Services"/>.</param>
internal sealed record ServicesInputs(decimal? GivenPerKw, IReadOnlyList<SystemService> Services, BudgetChange? Budget);

/// <summary>Euro per nameplate kW.</summary>
internal sealed record ServicesResult(decimal BeforeBudgetChange, decimal PerKw);

/// <summary>
/// What the best new entrant earns from system services: given, or from volumes and tariffs (SEM-16-044 Table A3.1).
/// </summary>
internal static class SystemServices
{
    public static ServicesResult Calculate(ServicesInputs inputs, decimal plantKw)
    {
        var revenue = inputs.GivenPerKw ?? (inputs.Services.Sum(service => service.Revenue) / plantKw);
        var growth = inputs.Budget is { } budget ? budget.Now / budget.Then : 1;
        return new ServicesResult(revenue, revenue * growth);
    }
}

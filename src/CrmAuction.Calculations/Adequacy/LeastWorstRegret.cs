namespace CrmAuction.Calculations.Adequacy;

internal sealed record DemandScenario(string Name, decimal PeakMw);

/// <param name="Scenarios">At least one.</param>
/// <param name="VollPerMwh">Null for the value of lost load that the standard implies.</param>
internal sealed record RegretInputs(IReadOnlyList<DemandScenario> Scenarios, decimal NetConePerKw, decimal? VollPerMwh);

/// <param name="HeldMw">The de-rated capacity that runs now.</param>
/// <param name="RequirementMw">The whole de-rated MW whose worst regret is least.</param>
/// <param name="HoursLost">In a year, with just that capacity and the island's own demand.</param>
internal sealed record RegretResult(
    decimal VollPerMwh,
    decimal HeldMw,
    IReadOnlyList<ScenarioCost> Scenarios,
    long RequirementMw,
    double HoursLost
)
{
    /// <summary>Euro a year.</summary>
    public double WorstRegret(long mw) => LeastWorstRegret.Worst(Scenarios, mw);
}

/// <summary>
/// The de-rated requirement whose worst regret over demand scenarios is least (SEM-17-022 6.4.1, 6.4.28). The papers do
/// not print the method. Here a scenario costs Net CONE for each MW bought and the value of lost load for each MWh
/// unserved.
/// </summary>
internal static class LeastWorstRegret
{
    public static RegretResult Calculate(RegretInputs inputs, Island island, decimal windCreditMw)
    {
        var voll = inputs.VollPerMwh ?? (inputs.NetConePerKw * 1000 / island.StandardHours);
        var heldMw = island.HeldMw(windCreditMw);
        var costPerMw = (double)inputs.NetConePerKw * 1000;
        var costPerMwh = (double)(voll / island.Years);
        List<ScenarioCost> scenarios = [];
        foreach (var scenario in inputs.Scenarios)
        {
            var scaled = island with { GivenPeakMw = scenario.PeakMw };
            scenarios.Add(new ScenarioCost(scenario, scaled.System(), heldMw, costPerMw, costPerMwh));
        }

        var chosenMw = Choose(scenarios);
        var notBoughtKw = (long)((heldMw - chosenMw) * 1000);
        var hoursLost = island.System().RiskWith(notBoughtKw).Hours / (double)island.Years;
        return new RegretResult(voll, heldMw, scenarios, chosenMw, hoursLost);
    }

    public static double Worst(IReadOnlyList<ScenarioCost> scenarios, long mw) =>
        scenarios.Max(scenario => scenario.Regret(mw));

    // The worst of convex regrets is convex, so its least is where it stops falling.
    private static long Choose(List<ScenarioCost> scenarios)
    {
        var low = scenarios.Min(scenario => scenario.BestMw);
        var high = scenarios.Max(scenario => scenario.BestMw);
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (Worst(scenarios, middle + 1) < Worst(scenarios, middle))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}

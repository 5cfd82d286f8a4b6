namespace CrmAuction.Calculations.Cone;

/// <summary>Other terms of finance to try.</summary>
internal sealed record Sensitivity(string Name, Financing Financing);

/// <param name="GrossChangePercent">Null if the central Gross CONE is zero.</param>
internal sealed record SensitivityResult(
    Sensitivity Case,
    CostOfEntry Cost,
    decimal? GrossChangePercent,
    decimal NetChangePercent
);

/// <summary>Net CONE at another cost of capital or plant life, all else held (SEM-17-022 6.2.25, 6.2.26).</summary>
internal static class Sensitivities
{
    /// <param name="central">With a Net CONE above zero.</param>
    public static List<SensitivityResult> Calculate(NetConeInputs inputs, CostOfEntry central)
    {
        List<SensitivityResult> results = [];
        foreach (var sensitivity in inputs.Sensitivities)
        {
            var cost = NetCone.Cost(inputs with { Financing = sensitivity.Financing });
            decimal? grossChange = central.GrossPerKw > 0 ? PercentChange(central.GrossPerKw, cost.GrossPerKw) : null;
            var netChange = PercentChange(central.NetPerDeratedKw, cost.NetPerDeratedKw);
            results.Add(new SensitivityResult(sensitivity, cost, grossChange, netChange));
        }

        return results;
    }

    private static decimal PercentChange(decimal from, decimal to) => 100 * ((to / from) - 1);
}

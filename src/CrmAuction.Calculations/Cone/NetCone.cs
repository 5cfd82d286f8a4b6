using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <param name="AnnualCostPerKw">
/// The best new entrant's fixed cost for a year, before indexation: the whole of it, or with <see cref="Financing"/>
/// only the cost of running.
/// </param>
/// <param name="Rate">For the results in pounds, if they are wanted.</param>
/// <param name="RequirementMw">For the annual sum of the old mechanism, if it is wanted.</param>
internal sealed record NetConeInputs(
    decimal AnnualCostPerKw,
    IReadOnlyList<Indexation> Indexation,
    RentInputs Rent,
    ServicesInputs Services,
    InvestmentInputs Investment,
    decimal PlantMw,
    decimal DeratingFactor,
    decimal ApcMultiple,
    decimal EcpcMultiple,
    ExchangeRate? Rate = null,
    decimal? RequirementMw = null
)
{
    /// <summary>Null if the annual cost already holds the cost of the investment.</summary>
    public Financing? Financing { get; init; }

    public IReadOnlyList<Sensitivity> Sensitivities { get; init; } = [];

    public decimal PlantKw => 1000 * PlantMw;
}

/// <summary>From the fixed cost to Net CONE, in euro a year.</summary>
/// <param name="IndexedPerKw">The annual cost after each step of indexation.</param>
/// <param name="CapitalPerKw">The annuity on the indexed investment. Zero if the annual cost already holds it.</param>
/// <param name="NetPerDeratedKw">Net CONE as published, to the cent.</param>
internal sealed record CostOfEntry(
    IReadOnlyList<decimal> IndexedPerKw,
    decimal CapitalPerKw,
    decimal GrossPerKw,
    RentResult Rent,
    ServicesResult Services,
    decimal NetPerNameplateKw,
    decimal? AnnualSum,
    decimal NetPerDeratedKw
);

internal sealed record NetConeResult(
    CostOfEntry Cost,
    Price NetCone,
    Price Apc,
    Price Ecpc,
    InvestmentResult? Investment,
    IReadOnlyList<SensitivityResult> Sensitivities
);

/// <summary>The net cost of new entry and the caps that follow from it (SEM-17-022 6.2.36 to 6.2.45).</summary>
internal static class NetCone
{
    public static NetConeResult Calculate(NetConeInputs inputs)
    {
        var cost = Cost(inputs);

        // The auction multiplies Net CONE as published, to the cent, so the caps are found in the same way.
        var netCone = Price.FromPerKilowatt(cost.NetPerDeratedKw);
        var apc = netCone.Times(inputs.ApcMultiple);
        var ecpc = netCone.Times(inputs.EcpcMultiple);
        var investment = Investment.Calculate(inputs.Investment, inputs.PlantKw, inputs.DeratingFactor);
        return new NetConeResult(cost, netCone, apc, ecpc, investment, Sensitivities.Calculate(inputs, cost));
    }

    public static CostOfEntry Cost(NetConeInputs inputs)
    {
        var annualCost = inputs.AnnualCostPerKw;
        List<decimal> indexed = [];
        foreach (var step in inputs.Indexation)
        {
            annualCost *= step.Factor;
            indexed.Add(annualCost);
        }

        var capital = CapitalPerKw(inputs);
        var gross = annualCost + capital;
        var rent = Rent.Calculate(inputs.Rent);
        var services = SystemServices.Calculate(inputs.Services, inputs.PlantKw);
        var perNameplateKw = gross - rent.PerKw - services.PerKw;
        var annualSum = Rounding.Nearest(perNameplateKw) * inputs.RequirementMw * 1000;
        var perDeratedKw = Rounding.Nearest(perNameplateKw / inputs.DeratingFactor);
        return new CostOfEntry(indexed, capital, gross, rent, services, perNameplateKw, annualSum, perDeratedKw);
    }

    // The same indexed investment gives the NCIRT, so the two cannot part.
    private static decimal CapitalPerKw(NetConeInputs inputs)
    {
        if (inputs.Financing is not { } terms)
        {
            return 0;
        }

        var investment = Investment.Calculate(inputs.Investment, inputs.PlantKw, inputs.DeratingFactor);
        return (investment?.PerNameplateKw ?? 0) * Annuity.Factor(terms);
    }
}

using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <param name="CostInput">The input that gave the annual cost, for faults.</param>
/// <param name="Financing">Null if the annual cost was given whole.</param>
internal sealed record GrossConeInputs(
    Input CostInput,
    decimal AnnualCostPerKw,
    Financing? Financing,
    IReadOnlyList<Sensitivity> Sensitivities
);

/// <summary>Declares and reads Gross CONE: as one figure, or as fixed costs and the terms of an annuity.</summary>
internal static class GrossConeReader
{
    private const int LongestLife = 100;

    public static readonly OptionalNumberInput Wacc = new(
        "wacc",
        "The cost of capital, pre-tax and real, such as 0.075.",
        least: 0,
        most: 0.5m
    )
    {
        Label = "Cost of capital (WACC), pre-tax real",
    };

    public static readonly OptionalNumberInput Life = new(
        "plant_life_years",
        "The whole years over which the investment is recovered.",
        least: 1,
        most: LongestLife
    )
    {
        Label = "Plant life, years",
        ValueName = "N",
    };

    private static readonly OptionalNumberInput AnnualCost = new(
        "annual_cost_per_kw",
        "Gross CONE before indexation, per nameplate kW. Required without fixed_costs_per_kw.",
        least: 0,
        most: 10_000
    )
    {
        Label = "Annualised fixed cost, € per nameplate kW",
    };

    private static readonly OptionalNumberInput FixedCosts = new(
        "fixed_costs_per_kw",
        "A year's fixed running costs, to which an annuity is added. It needs investment, wacc and plant_life_years.",
        least: 0,
        most: 10_000
    )
    {
        Label = "Fixed running costs, € per nameplate kW a year",
    };

    private static readonly OptionalNumberInput ResidualShare = new(
        "residual_share",
        "What the plant is worth at the end of its life, as a share of the investment. None by default.",
        least: 0,
        most: 1
    )
    {
        Label = "Residual value, as a share of the investment",
    };

    private static readonly ListInput Cases = new(
        "sensitivities",
        "Other terms of finance to try. An entry needs only those that it changes.",
        Input.Name,
        Wacc,
        Life,
        ResidualShare
    )
    {
        Label = "Sensitivity",
    };

    public static IReadOnlyList<Input> Inputs { get; } = [AnnualCost, FixedCosts, Wacc, Life, ResidualShare, Cases];

    public static GrossConeInputs Read(InputReader reader, InvestmentInputs investment)
    {
        var fixedCosts = reader.Read(FixedCosts);
        var isBuiltUp = fixedCosts is not null;
        var annualCost = reader.Read(AnnualCost, required: !isBuiltUp);
        var isWhole = annualCost is not null;
        var standIn = new Financing(Wacc: 0, LifeYears: 1);
        var terms = ReadTerms(reader, otherwise: standIn, required: isBuiltUp && !isWhole);
        var sensitivities = reader.Read(Cases, entry => ReadSensitivity(entry, terms));

        reader.Require(
            !(isBuiltUp && isWhole),
            FixedCosts,
            "annual_cost_per_kw already holds the fixed costs. Keep one, and set the other to null."
        );
        reader.Require(
            !isBuiltUp || investment.Costs.Count > 0,
            FixedCosts,
            "fixed_costs_per_kw needs investment, the costs of building the plant."
        );
        reader.OnlyWith(
            isBuiltUp,
            "fixed_costs_per_kw in place of annual_cost_per_kw, "
                + "as in the net-cone-built-up.json that parameters init writes",
            Wacc,
            Life,
            ResidualShare,
            Cases
        );
        return fixedCosts is { } running
            ? new GrossConeInputs(FixedCosts, running, terms, sensitivities)
            : new GrossConeInputs(AnnualCost, annualCost.GetValueOrDefault(), Financing: null, Sensitivities: []);
    }

    private static Sensitivity ReadSensitivity(InputReader entry, Financing central) =>
        new(entry.Read(Input.Name), ReadTerms(entry, otherwise: central, required: false));

    private static Financing ReadTerms(InputReader reader, Financing otherwise, bool required)
    {
        var wacc = reader.Read(Wacc, required) ?? otherwise.Wacc;
        var life = reader.Read(Life, required) ?? otherwise.LifeYears;
        var residualShare = reader.Read(ResidualShare) ?? otherwise.ResidualShare;
        reader.Require(decimal.IsInteger(life), Life, $"plant_life_years is {life}, but must be a whole number.");
        return new Financing(wacc, (int)life, residualShare);
    }
}

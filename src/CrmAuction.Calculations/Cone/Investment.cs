using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

internal sealed record InvestmentCost(string Name, decimal Euro, Currency IncurredIn);

/// <param name="NcirtShare">The threshold's share of the investment.</param>
/// <param name="NcirtRoundedTo">The threshold is a whole multiple of this.</param>
internal sealed record InvestmentInputs(
    IReadOnlyList<InvestmentCost> Costs,
    IReadOnlyList<Indexation> Indexation,
    decimal GbpPerEurThen,
    decimal EurPerGbpNow,
    decimal NcirtShare,
    decimal NcirtRoundedTo
);

internal sealed record IndexedCost(InvestmentCost Cost, decimal MillionEuro);

internal sealed record InvestmentResult(
    IReadOnlyList<IndexedCost> Costs,
    decimal MillionEuro,
    decimal PerNameplateKw,
    decimal PerDeratedKw,
    decimal UnroundedNcirtPerKw,
    Price Ncirt
);

/// <summary>
/// The cost of building the best new entrant, indexed plainly or currency by currency (SEM-17-047 3.3), and the NCIRT
/// (SEM-17-022 7.2.17).
/// </summary>
internal static class Investment
{
    /// <returns>Null if no investment was given.</returns>
    public static InvestmentResult? Calculate(InvestmentInputs inputs, decimal plantKw, decimal deratingFactor)
    {
        if (inputs.Costs.Count == 0)
        {
            return null;
        }

        var costs = inputs.Costs.Select(cost => Index(cost, inputs)).ToList();
        var millions = costs.Sum(cost => cost.MillionEuro);
        var perNameplateKw = millions * 1e6m / plantKw;
        var perDeratedKw = perNameplateKw / deratingFactor;
        var unrounded = perDeratedKw * inputs.NcirtShare;
        var rounded = Rounding.Nearest(unrounded / inputs.NcirtRoundedTo, 0) * inputs.NcirtRoundedTo;
        var ncirt = Price.FromPerKilowatt(Rounding.Nearest(rounded));
        return new InvestmentResult(costs, millions, perNameplateKw, perDeratedKw, unrounded, ncirt);
    }

    private static IndexedCost Index(InvestmentCost cost, InvestmentInputs inputs)
    {
        // A cost in sterling goes back into pounds at the old rate, and then into euro at the new.
        var factor = cost.IncurredIn == Currency.Gbp ? inputs.GbpPerEurThen * inputs.EurPerGbpNow : 1;
        foreach (var step in inputs.Indexation.Where(step => step.AppliesTo(cost.IncurredIn)))
        {
            factor *= step.Factor;
        }

        return new IndexedCost(cost, cost.Euro * factor / 1e6m);
    }
}

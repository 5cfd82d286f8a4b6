using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Declares and reads the inputs of <see cref="Investment"/>.</summary>
internal static class InvestmentReader
{
    private static readonly NumberInput CostEur = new(
        "cost_eur",
        "The cost in euro, before indexation.",
        least: 0,
        most: InputLimits.Money
    );

    private static readonly CurrencyInput IncurredIn = new(
        "currency",
        "The currency in which it is incurred. EUR by default."
    );

    private static readonly ListInput Costs = new(
        "investment",
        "The costs of building the reference plant, for the NCIRT.",
        Input.Name,
        CostEur,
        IncurredIn
    );

    private static readonly NumberInput GbpPerEurThen = new(
        "gbp_per_eur_then",
        "The rate when the costs were estimated. Required if any is incurred in GBP.",
        least: 0.01m,
        most: 100,
        byDefault: 1
    );

    private static readonly NumberInput EurPerGbpNow = new(
        "eur_per_gbp_now",
        "The rate now. Required if any cost is incurred in GBP.",
        least: 0.01m,
        most: 100,
        byDefault: 1
    );

    private static readonly NumberInput NcirtShare = new(
        "ncirt_share",
        "The NCIRT's share of the investment per de-rated kW.",
        least: 0,
        most: 1,
        byDefault: 0.4m
    );

    private static readonly NumberInput NcirtRoundedTo = new(
        "ncirt_rounded_to",
        "The NCIRT is rounded to a multiple of this.",
        least: 0.01m,
        most: 1000,
        byDefault: 0.01m
    );

    public static IReadOnlyList<Input> Inputs { get; } =
    [Costs, IndexationReader.OfInvestment, GbpPerEurThen, EurPerGbpNow, NcirtShare, NcirtRoundedTo];

    public static InvestmentInputs Read(InputReader reader)
    {
        var costs = reader.Read(Costs, ReadCost);
        var indexation = IndexationReader.ReadOfInvestment(reader);
        var anyInSterling = costs.Exists(cost => cost.IncurredIn == Currency.Gbp);
        var gbpPerEurThen = reader.Read(GbpPerEurThen, required: anyInSterling);
        var eurPerGbpNow = reader.Read(EurPerGbpNow, required: anyInSterling);
        return new InvestmentInputs(
            costs,
            indexation,
            gbpPerEurThen,
            eurPerGbpNow,
            reader.Read(NcirtShare),
            reader.Read(NcirtRoundedTo)
        );
    }

    private static InvestmentCost ReadCost(InputReader entry) =>
        new(entry.Read(Input.Name), entry.Read(CostEur), entry.Read(IncurredIn) ?? Currency.Eur);
}

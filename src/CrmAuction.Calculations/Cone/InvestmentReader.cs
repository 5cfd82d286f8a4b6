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
    )
    {
        Label = "Cost before indexation, €",
    };

    private static readonly CurrencyInput IncurredIn = new(
        "currency",
        "The currency in which it is incurred. EUR by default."
    )
    {
        Label = "Incurred in",
    };

    private static readonly ListInput Costs = new(
        "investment",
        "The costs of building the reference plant, for the NCIRT and any annuity.",
        Input.Name,
        CostEur,
        IncurredIn
    )
    {
        Label = "Investment",
    };

    private static readonly OptionalNumberInput GbpPerEurThen = new(
        "gbp_per_eur_then",
        "The exchange rate when the costs were estimated. Required if any is incurred in GBP.",
        least: 0.01m,
        most: 100
    )
    {
        Label = "Pounds per euro when the costs were estimated",
    };

    private static readonly OptionalNumberInput EurPerGbpNow = new(
        "eur_per_gbp_now",
        "The exchange rate now. Required if any cost is incurred in GBP.",
        least: 0.01m,
        most: 100
    )
    {
        Label = "Euro per pound now",
    };

    private static readonly NumberInput NcirtShare = new(
        "ncirt_share",
        "The NCIRT's share of the investment per de-rated kW.",
        least: 0,
        most: 1,
        byDefault: 0.4m
    )
    {
        Label = "Investment threshold, as a share of the investment",
    };

    private static readonly NumberInput NcirtRoundedTo = new(
        "ncirt_rounded_to",
        "The NCIRT is rounded to a multiple of this.",
        least: 0.01m,
        most: 1000,
        byDefault: 0.01m
    )
    {
        Label = "Investment threshold, rounded to a multiple of € per kW",
    };

    public static IReadOnlyList<Input> Inputs { get; } =
    [Costs, GbpPerEurThen, EurPerGbpNow, NcirtShare, NcirtRoundedTo];

    public static InvestmentInputs Read(InputReader reader, IReadOnlyList<Indexation> indexation)
    {
        var costs = reader.Read(Costs, ReadCost);
        var anyInSterling = costs.Exists(cost => cost.IncurredIn == Currency.Gbp);
        var gbpPerEurThen = reader.Read(GbpPerEurThen, required: anyInSterling) ?? 1;
        var eurPerGbpNow = reader.Read(EurPerGbpNow, required: anyInSterling) ?? 1;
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

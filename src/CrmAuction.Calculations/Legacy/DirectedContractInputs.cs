using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

internal enum Product
{
    Baseload,
    MidMerit,
    Peak,
}

/// <param name="Concentration">Null if no seller is named.</param>
internal sealed record DirectedContractInputs(
    IReadOnlyList<ContractQuarter> Quarters,
    TradingCalendar Calendar,
    ConcentrationInputs? Concentration
);

/// <param name="End">Its last day.</param>
internal sealed record ContractQuarter(
    string Name,
    DateOnly Start,
    DateOnly End,
    QuarterPrices Prices,
    IReadOnlyList<ProductTerms> Products
);

/// <summary>A quarter's fuel prices as they are quoted, and the rates that turn them into euro.</summary>
/// <param name="GasPencePerTherm">The quarter's, or one for each of its months.</param>
internal sealed record QuarterPrices(
    IReadOnlyList<decimal> GasPencePerTherm,
    decimal GbpPerEur,
    decimal CoalUsdPerTonne,
    decimal UsdPerEur,
    decimal CarbonEurPerTonne
)
{
    /// <summary>A short quarter is priced on the mean of its months' gas.</summary>
    public decimal GasEurPerTherm => GasPencePerTherm.Average() / 100 / GbpPerEur;

    public decimal CoalEurPerTonne => CoalUsdPerTonne / UsdPerEur;
}

internal sealed record ProductTerms(Product Product, Regression Regression, decimal Mw);

/// <summary>The coefficients that give a product's strike price from fuel prices in euro.</summary>
internal sealed record Regression(decimal Constant, decimal Gas, decimal Coal, decimal Carbon);

/// <summary>Who owns the market's capacity, and the concentration that the seller's contracts must reach.</summary>
/// <param name="Seller">Its place among the owners.</param>
internal sealed record ConcentrationInputs(IReadOnlyList<decimal> OwnersMw, int Seller, decimal TargetHhi)
{
    public string SellerName { get; init; } = "The seller";
}

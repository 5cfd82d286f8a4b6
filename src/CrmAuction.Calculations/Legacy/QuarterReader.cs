using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Legacy;

/// <summary>
/// Declares and reads the quarters of directed contracts, each with its fuel prices and its products.
/// </summary>
internal static class QuarterReader
{
    private const decimal MostPrice = 100_000;

    private static readonly ChoiceInput<Product> ProductName = new("name", "The product.") { Required = true };

    private static readonly NumberInput Constant = Coefficient(
        "constant",
        "Constant, € per MWh",
        "The strike price before fuel costs."
    );

    private static readonly NumberInput Gas = Coefficient(
        "gas",
        "Coefficient of gas",
        "Multiplies gas in euro per therm."
    );

    private static readonly NumberInput Coal = Coefficient(
        "coal",
        "Coefficient of coal",
        "Multiplies coal in euro per tonne."
    );

    private static readonly NumberInput Carbon = Coefficient(
        "carbon",
        "Coefficient of carbon",
        "Multiplies carbon in euro per tonne."
    );

    private static readonly NumberInput Mw = new("mw", "The quantity.", 0, Limits.Capacity.Megawatts)
    {
        Label = "Quantity, MW",
    };

    private static readonly ListInput Products = new(
        "products",
        "What is sold in the quarter.",
        ProductName,
        Constant,
        Gas,
        Coal,
        Carbon,
        Mw
    )
    {
        Label = "Product",
        Required = true,
    };

    private static readonly DateInput Start = new("start", "Its first day.") { Label = "First day", Required = true };

    private static readonly DateInput End = new("end", "Its last day.") { Label = "Last day", Required = true };

    private static readonly NumbersInput GasPrice = new(
        "gas_pence_per_therm",
        "The price of gas, or a list of them to average.",
        0,
        MostPrice
    )
    {
        Label = "Gas, pence per therm",
        Required = true,
    };

    private static readonly NumberInput GbpPerEur = new("gbp_per_eur", "The exchange rate for gas.", 0.01m, 100)
    {
        Label = "Pounds per euro",
    };

    private static readonly NumberInput CoalPrice = new("coal_usd_per_tonne", "The price of coal.", 0, MostPrice)
    {
        Label = "Coal, $ per tonne",
    };

    private static readonly NumberInput UsdPerEur = new("usd_per_eur", "The exchange rate for coal.", 0.01m, 100)
    {
        Label = "Dollars per euro",
    };

    private static readonly NumberInput CarbonPrice = new("carbon_eur_per_tonne", "The price of carbon.", 0, MostPrice)
    {
        Label = "Carbon, € per tonne",
    };

    public static readonly ListInput Quarters = new(
        "quarters",
        "The quarters for which contracts are sold.",
        Input.Name,
        Start,
        End,
        GasPrice,
        GbpPerEur,
        CoalPrice,
        UsdPerEur,
        CarbonPrice,
        Products
    )
    {
        Label = "Quarter",
        Required = true,
    };

    public static List<ContractQuarter> Read(InputReader reader) => reader.Read(Quarters, ReadQuarter);

    private static NumberInput Coefficient(string key, string label, string help) =>
        new(key, help, -100_000, 100_000) { Label = label };

    private static ContractQuarter ReadQuarter(InputReader quarter)
    {
        var name = quarter.Read(Input.Name);
        var start = quarter.Read(Start);
        var end = quarter.Read(End);
        if (start is { } first && end is { } last)
        {
            var withinAYear = first.Year is >= 1970 and <= 2200 && last >= first && last < first.AddYears(1);
            quarter.Require(
                withinAYear,
                End,
                $"{Names.Quote(name)} must end on or after its start, and within a year."
            );
        }

        var gas = quarter.Read(GasPrice);
        quarter.Require(
            gas.Count > 0,
            GasPrice,
            $"{Names.Quote(name)} needs a gas price, or a list of them to average."
        );
        var prices = new QuarterPrices(
            gas,
            quarter.Read(GbpPerEur),
            quarter.Read(CoalPrice),
            quarter.Read(UsdPerEur),
            quarter.Read(CarbonPrice)
        );
        var products = quarter.Read(Products, ReadProduct);
        return new ContractQuarter(name, start.GetValueOrDefault(), end.GetValueOrDefault(), prices, products);
    }

    private static ProductTerms ReadProduct(InputReader terms)
    {
        var product = terms.Read(ProductName).GetValueOrDefault();
        var regression = new Regression(terms.Read(Constant), terms.Read(Gas), terms.Read(Coal), terms.Read(Carbon));
        return new ProductTerms(product, regression, terms.Read(Mw));
    }
}

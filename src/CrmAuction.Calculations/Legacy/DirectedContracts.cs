using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

/// <param name="Strike">Euro per MWh, to the cent.</param>
/// <param name="Hours">At the full quantity.</param>
internal sealed record Contract(string Quarter, Product Product, decimal Strike, decimal Hours, decimal Mw)
{
    public decimal Volume => Hours * Mw;

    public Money Value => Cents.Nearest(Volume * Strike);
}

/// <param name="Quantity">Null if no seller is named.</param>
internal sealed record DirectedContractResult(IReadOnlyList<Contract> Contracts, QuantityResult? Quantity)
{
    public decimal Volume => Contracts.Sum(contract => contract.Volume);

    public decimal Value => Contracts.Sum(contract => contract.Value.Amount);
}

/// <summary>
/// Directed contracts: their prices, their volumes, and the quantity that meets a concentration target (SEM-17-036).
/// </summary>
internal static class DirectedContracts
{
    private const decimal MidMeritShareOnDaysOff = 0.8m;

    public static DirectedContractResult Calculate(DirectedContractInputs inputs)
    {
        List<Contract> contracts = [];
        foreach (var quarter in inputs.Quarters)
        {
            var clock = HoursOf(quarter).Clock();
            foreach (var terms in quarter.Products)
            {
                var strike = StrikePrice(terms.Regression, quarter.Prices);
                var hours = clock.Sum(hour => ShareInForce(terms.Product, hour, inputs.Calendar));
                contracts.Add(new Contract(quarter.Name, terms.Product, strike, hours, terms.Mw));
            }
        }

        var quantity = inputs.Concentration is { } market ? ContractQuantity.Calculate(market) : null;
        return new DirectedContractResult(contracts, quantity);
    }

    /// <summary>The paper's regression, on gas in euro per therm, and coal and carbon in euro per tonne.</summary>
    public static decimal StrikePrice(Regression regression, QuarterPrices prices)
    {
        var gas = prices.GasEurPerTherm;
        var coal = prices.CoalEurPerTonne;
        var carbon = prices.CarbonEurPerTonne;
        return Rounding.Nearest(
            regression.Constant + (regression.Gas * gas) + (regression.Coal * coal) + (regression.Carbon * carbon)
        );
    }

    /// <summary>How much of a product's quantity is sold in an hour.</summary>
    private static decimal ShareInForce(Product product, DateTime hour, TradingCalendar calendar) =>
        product switch
        {
            Product.Baseload => 1,
            Product.MidMerit when TradingCalendar.IsDaytime(hour) && calendar.IsBusinessDay(hour) => 1,
            Product.MidMerit when TradingCalendar.IsDaytime(hour) => MidMeritShareOnDaysOff,
            Product.Peak when TradingCalendar.IsWinterPeak(hour) => 1,
            _ => 0,
        };

    private static Periods HoursOf(ContractQuarter quarter)
    {
        var start = IrishTime.StartOf(quarter.Start);
        var end = IrishTime.StartOf(quarter.End.AddDays(1));
        return new Periods(start, TimeSpan.FromHours(1), (int)(end - start).TotalHours);
    }
}

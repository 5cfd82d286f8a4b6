using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Presents <see cref="DirectedContracts"/>.</summary>
internal static class DirectedContractWorksheet
{
    private const int CurveSteps = 40;

    public static Worksheet Of(DirectedContractInputs inputs, DirectedContractResult result)
    {
        var sheet = new Worksheet("Directed contracts");
        AddFuelPrices(sheet, inputs.Quarters);
        AddContracts(sheet, result);
        if (inputs.Concentration is { } market && result.Quantity is { } quantity)
        {
            AddQuantity(sheet, market, quantity);
        }

        return sheet;
    }

    private static void AddFuelPrices(Worksheet sheet, IEnumerable<ContractQuarter> quarters)
    {
        sheet.Begin("Fuel prices in euro", "SEM-17-036 section 3");
        foreach (var quarter in quarters)
        {
            sheet.Add($"Gas, {quarter.Name}", quarter.Prices.GasEurPerTherm, "€/therm", decimals: 4);
            sheet.Add($"Coal, {quarter.Name}", quarter.Prices.CoalEurPerTonne, "€/tonne");
        }
    }

    private static void AddContracts(Worksheet sheet, DirectedContractResult result)
    {
        var value = Cents.Nearest(result.Value).Short();
        sheet.Answer = $"The contracts cover {result.Volume:N0} MWh, worth {value} at their strike prices.";
        sheet.Headlines.Add(("Volume", $"{result.Volume:N0}", "MWh under contract"));
        sheet.Headlines.Add(("Value", value, "at the strike prices"));
        sheet.Listings.Add(ContractTable(result.Contracts));
        sheet.Charts.Add(StrikeChart(result.Contracts));

        sheet.Begin("Contracts", "SEM-17-036 sections 2 and 3");
        sheet.Add("Volume", result.Volume, "MWh", "volume_mwh", 1);
        sheet.Add("Value at the strike prices", result.Value, "€", "value_eur");
        sheet.Notes.Add(
            "A strike price is its constant, plus each coefficient times the price of gas, coal or carbon in euro."
        );
        sheet.Notes.Add(
            "Baseload runs in all hours. "
                + "Mid-merit runs from 07:00 to 23:00, at 80% on days that are not business days. "
                + "Peak runs from 17:00 to 21:00, from October to March."
        );
    }

    private static void AddQuantity(Worksheet sheet, ConcentrationInputs market, QuantityResult quantity)
    {
        sheet.Answer +=
            quantity.Mw > 0
                ? $" To bring the HHI from {quantity.HhiBefore:N0} to {market.TargetHhi:N0}, "
                    + $"{market.SellerName} would have to sell {quantity.Mw:#,0.###} MW."
                : $" The HHI of {quantity.HhiBefore:N0} meets the target of {market.TargetHhi:N0} without contracts.";
        sheet.Headlines.Add(("Quantity for the target", $"{quantity.Mw:#,0.###} MW", "on our model"));
        sheet.Caveats.Add(
            "SEM-17-036 gives the target, not the model, so the quantity for the target is our estimate. "
                + "The contracts are for the quantities given, which do not depend on it."
        );
        sheet.Charts.Add(HhiChart(market, quantity));

        sheet.Begin("Concentration", "SEM-17-036 section 2; the model is ours");
        sheet.Add("HHI without contracts", quantity.HhiBefore, "", "hhi_before", 1);
        sheet.Add($"Least quantity that brings it to {market.TargetHhi:N0}", quantity.Mw, "MW", "quantity_mw", 3);
        sheet.Add("HHI with it", quantity.HhiAfter, "", "hhi_after", 1);
        sheet.Notes.Add(
            "The HHI is the sum of the owners' squared percentage shares. "
                + "Contracted capacity leaves the seller's share for buyers too small to count."
        );
    }

    private static Listing ContractTable(IEnumerable<Contract> contracts) =>
        Listing.Of(
            "Each contract",
            "contracts",
            contracts,
            ("quarter", "Quarter", contract => contract.Quarter),
            ("product", "Product", contract => contract.Product.Word()),
            ("strike_per_mwh", "Strike, €/MWh", contract => contract.Strike),
            ("hours", "Hours", contract => Rounding.Nearest(contract.Hours, 1)),
            ("mw", "MW", contract => contract.Mw),
            ("volume_mwh", "Volume, MWh", contract => Rounding.Nearest(contract.Volume, 1)),
            ("value_eur", "Value, €", contract => contract.Value.Amount)
        ) with
        {
            Use = ListingUse.Answer,
            Note =
                "Hours count at the full quantity. Value is volume times strike price. "
                + "It is not a payment: only the difference from the market's price is paid.",
        };

    private static ColumnChart<IGrouping<string, Contract>> StrikeChart(IEnumerable<Contract> contracts) =>
        ColumnChart.Of(
            "Strike prices",
            "Quarter",
            "€ per MWh",
            contracts.GroupBy(contract => contract.Quarter).ToList(),
            quarter => quarter.Key,
            ("Baseload", quarter => Strike(quarter, Product.Baseload)),
            ("Mid-merit", quarter => Strike(quarter, Product.MidMerit)),
            ("Peak", quarter => Strike(quarter, Product.Peak))
        ) with
        {
            Caption = "Each follows its quarter's fuel and carbon prices. A product that is not offered has no bar.",
        };

    private static decimal Strike(IEnumerable<Contract> quarter, Product product) =>
        quarter.FirstOrDefault(contract => contract.Product == product)?.Strike ?? 0;

    private static LineChart HhiChart(ConcentrationInputs market, QuantityResult quantity)
    {
        var curve = ContractQuantity.Curve(market, CurveSteps).Select(point => ((double)point.Mw, (double)point.Hhi));
        return new LineChart("Concentration as contracts are sold", "MW under contract", "HHI", ("HHI", [.. curve]))
        {
            Levels = [($"Target, {market.TargetHhi:N0}", (double)market.TargetHhi)],
            Dots = [("Least quantity that meets it", (double)quantity.Mw, (double)quantity.HhiAfter)],
            Caption =
                $"Each MW that {market.SellerName} sells lowers its share, and with it the market's concentration.",
        };
    }
}

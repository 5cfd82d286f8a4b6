using CrmAuction.Calculations.Working;
using CrmAuction.Calculations.Working.Charts;
using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

internal static class DirectedContractWorksheet
{
    public static Worksheet Of(DirectedContractInputs inputs, DirectedContractResult result)
    {
        var sheet = new Worksheet("Directed contracts");
        sheet.Add("Volume", result.Volume, "MWh", "volume_mwh", 1);
        sheet.Add("Value at the strike prices", result.Value, "€", "value_eur");
        if (inputs.Concentration is { } market && result.Quantity is { } quantity)
        {
            sheet.Add("HHI without contracts", quantity.HhiBefore, "", "hhi_before", 1);
            sheet.Add($"Least quantity that brings it to {market.TargetHhi:N0}", quantity.Mw, "MW", "quantity_mw", 3);
            sheet.Add("HHI with it", quantity.HhiAfter, "", "hhi_after", 1);
            sheet.Notes.Add(
                "The paper gives the target, not the model. "
                    + "Here contracted capacity leaves the seller's share for buyers too small to count."
            );
        }

        sheet.AddTable("Each contract", ContractTable(result.Contracts));
        sheet.Charts.Add(StrikeChart(result.Contracts));
        return sheet;
    }

    private static OutputTable ContractTable(IEnumerable<Contract> contracts) =>
        OutputTable.Of(
            "contracts",
            contracts,
            ("quarter", contract => contract.Quarter),
            ("product", contract => contract.Product.Word()),
            ("strike_per_mwh", contract => contract.Strike),
            ("hours", contract => Rounding.Nearest(contract.Hours, 1)),
            ("mw", contract => contract.Mw),
            ("volume_mwh", contract => Rounding.Nearest(contract.Volume, 1)),
            ("value_eur", contract => contract.Value.Amount)
        );

    private static ColumnChart<IGrouping<string, Contract>> StrikeChart(IEnumerable<Contract> contracts) =>
        ColumnChart.Of(
            "Strike prices",
            "Quarter",
            "€ per MWh",
            contracts.GroupBy(contract => contract.Quarter).ToList(),
            quarter => quarter.Key,
            (Product.Baseload.Word(), quarter => Strike(quarter, Product.Baseload)),
            (Product.MidMerit.Word(), quarter => Strike(quarter, Product.MidMerit)),
            (Product.Peak.Word(), quarter => Strike(quarter, Product.Peak))
        );

    private static decimal Strike(IEnumerable<Contract> quarter, Product product) =>
        quarter.FirstOrDefault(contract => contract.Product == product)?.Strike ?? 0;
}

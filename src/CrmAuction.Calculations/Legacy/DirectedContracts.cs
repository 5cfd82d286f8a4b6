using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Markets;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Directed contracts: their prices, their volumes, and the quantity that meets a concentration target (SEM-17-036).</summary>
internal static class DirectedContracts
{
    public static Worksheet Calculate(Inputs inputs)
    {
        var calendar = TradingCalendar.Read(inputs);
        List<Contract> contracts =
        [
            .. inputs
                .List("quarters", quarter => ContractQuarter.Read(quarter, calendar), required: true)
                .SelectMany(quarter => quarter),
        ];
        var owners = inputs.List("owners", owner =>
            (Name: owner.Name(), Mw: owner.Number("mw", 0.001m, Limits.Capacity.Megawatts))
        );
        var (seller, target) = (
            inputs.Field("seller", required: owners.Count > 0)?.Text(),
            inputs.Number("target_hhi", 0, 10_000, 1150)
        );
        var selling = owners.FindIndex(owner => Names.Comparer.Equals(owner.Name, seller));
        inputs.Require(
            seller is null || selling >= 0,
            "seller",
            $"the seller {Names.Quote(seller ?? "")} is not among the owners."
        );
        inputs.Done();

        var sheet = new Worksheet("Directed contracts");
        sheet.Add("Volume", contracts.Sum(contract => contract.Volume), "MWh", "volume_mwh", 1);
        sheet.Add("Value at the strike prices", contracts.Sum(Value), "€", "value_eur");
        if (selling >= 0)
        {
            AddQuantity(sheet, owners.ConvertAll(owner => owner.Mw), selling, target, inputs);
        }

        sheet.AddTable(
            "Each contract",
            OutputTable.Of(
                "contracts",
                contracts,
                ("quarter", each => each.Quarter),
                ("product", each => each.Product.Word()),
                ("strike_per_mwh", each => each.Strike),
                ("hours", each => Worksheet.Round(each.Hours, 1)),
                ("mw", each => each.Mw),
                ("volume_mwh", each => Worksheet.Round(each.Volume, 1)),
                ("value_eur", each => Value(each))
            )
        );
        sheet.Charts.Add(
            Chart.Bars(
                "Strike prices",
                "Quarter",
                "€ per MWh",
                contracts.GroupBy(each => each.Quarter).ToList(),
                quarter => quarter.Key,
                [
                    .. Enum.GetValues<Product>()
                        .Select(product =>
                            (
                                product.Word(),
                                (Func<IGrouping<string, Contract>, decimal>)(
                                    quarter => quarter.FirstOrDefault(each => each.Product == product)?.Strike ?? 0
                                )
                            )
                        ),
                ]
            )
        );
        return sheet;

        static decimal Value(Contract contract) => Cents.Nearest(contract.Volume * contract.Strike).Amount;
    }

    private static void AddQuantity(Worksheet sheet, List<decimal> holdings, int seller, decimal target, Inputs inputs)
    {
        var (enough, tooLittle) = ((long)(holdings[seller] * 1000), -1L);
        inputs.Require(
            Hhi(enough) <= target,
            "target_hhi",
            $"no quantity reaches an HHI of {target:N0}: with all the seller's capacity under contract it is still {Hhi(enough):N0}."
        );
        inputs.Findings.ThrowIfRefused();
        while (enough - tooLittle > 1)
        {
            var middle = (enough + tooLittle) / 2;
            (enough, tooLittle) = Hhi(middle) <= target ? (middle, tooLittle) : (enough, middle);
        }

        sheet.Add("HHI without contracts", Hhi(0), "", "hhi_before", 1);
        sheet.Add($"Least quantity that brings it to {target:N0}", enough / 1000m, "MW", "quantity_mw", 3);
        sheet.Add("HHI with it", Hhi(enough), "", "hhi_after", 1);
        sheet.Notes.Add(
            "The paper gives the target, not the model. Here contracted capacity leaves the seller's share for buyers too small to count."
        );

        decimal Hhi(long kilowatts) =>
            Concentration.Hhi(
                [.. holdings.Select((mw, owner) => owner == seller ? mw - (kilowatts / 1000m) : mw)],
                holdings.Sum()
            );
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Declares and reads the inputs of <see cref="DirectedContracts"/>.</summary>
internal static class DirectedContractCalculation
{
    private static readonly NumberInput OwnerMw = new("mw", "The owner's capacity.", 0.001m, Limits.Capacity.Megawatts)
    {
        Label = "Capacity, MW",
    };

    private static readonly ListInput Owners = new("owners", "Who holds the market's capacity.", Input.Name, OwnerMw)
    {
        Label = "Owner",
    };

    private static readonly TextInput Seller = new("seller", "The owner who must sell contracts. Required with owners.")
    {
        Label = "Seller of the contracts",
    };

    private static readonly NumberInput TargetHhi = new(
        "target_hhi",
        "The concentration that the contracts must bring the market down to.",
        0,
        10_000,
        byDefault: 1150
    )
    {
        Label = "Target concentration (HHI)",
    };

    public static Calculation Definition { get; } =
        new(inputs: [TradingCalendar.Holidays, QuarterReader.Quarters, Owners, Seller, TargetHhi], options: [], Run);

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = DirectedContracts.Calculate(inputs);
        return DirectedContractWorksheet.Of(inputs, result);
    }

    private static DirectedContractInputs Read(InputReader reader)
    {
        var calendar = TradingCalendar.Read(reader);
        var quarters = QuarterReader.Read(reader);
        var concentration = ReadConcentration(reader);
        reader.Finish();

        if (concentration is not null)
        {
            var lowest = ContractQuantity.LowestHhi(concentration);
            reader.Require(
                lowest <= concentration.TargetHhi,
                TargetHhi,
                $"no quantity reaches an HHI of {concentration.TargetHhi:N0}: "
                    + $"with all the seller's capacity under contract it is still {lowest:N0}."
            );
            reader.Findings.ThrowIfRefused();
        }

        return new DirectedContractInputs(quarters, calendar, concentration);
    }

    private static ConcentrationInputs? ReadConcentration(InputReader reader)
    {
        var owners = reader.Read(Owners, owner => (Name: owner.Read(Input.Name), Mw: owner.Read(OwnerMw)));
        var name = reader.Read(Seller, required: owners.Count > 0);
        var target = reader.Read(TargetHhi);
        if (name is null)
        {
            return null;
        }

        var seller = owners.FindIndex(owner => Names.Comparer.Equals(owner.Name, name));
        reader.Require(seller >= 0, Seller, $"the seller {Names.Quote(name)} is not among the owners.");
        return new ConcentrationInputs(owners.ConvertAll(owner => owner.Mw), seller, target) { SellerName = name };
    }
}

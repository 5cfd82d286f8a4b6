using System.CommandLine;
using CrmAuction.Calculations.Legacy;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The commands for the arrangements before the auction.</summary>
internal static class LegacyCommands
{
    private const string Name = "legacy";

    public static Command Group() =>
        new(Name, "The arrangements before the auction, for comparison.")
        {
            new InitCommand(Name, "Write example inputs for these commands.", "legacy init old", folder =>
                $"legacy capacity-payments {Path.Join(folder, "capacity-payments.json")}"
            )
            {
                // The old mechanism's example pays the system that the parameters' example describes.
                Borrowed = ["parameters/fleet.csv", "parameters/demand.csv", "parameters/wind.csv"],
            },
            new CalculationCommand(
                "capacity-payments",
                "The annual sum, its monthly pots, and each unit's payments.",
                CapacityPaymentCalculation.Definition,
                "legacy capacity-payments old/capacity-payments.json"
            ),
            new CalculationCommand(
                "directed-contracts",
                "Strike prices, volumes, and the quantity that meets the HHI target.",
                DirectedContractCalculation.Definition,
                "legacy directed-contracts old/directed-contracts.json"
            ),
        };
}

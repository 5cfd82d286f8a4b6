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
            ),
            new CalculationCommand(
                "capacity-payments",
                "The annual sum, its monthly pots, and each unit's payments.",
                CapacityPayments.Calculate,
                [
                    new("fleet", "FILE", "A table of unit, technology, mw and forced_outage_rate."),
                    new("demand", "FILE", "A trace of time and mw, for whole months."),
                    new("wind", "FILE", "A trace of time and mw, paid as one unit."),
                    new("outages", "FILE", "A table of unit, from, to, available_mw and planned."),
                    new("flattening-factor", "X", "Above 0 and up to 1. 0.35 by default."),
                    new("net-cone", "FILE", "Saved results of parameters net-cone, for the annual sum."),
                    new("results", "FILE", "An auction's results.json, to set its fees beside the payments."),
                    .. Flag.Traces,
                ],
                "legacy capacity-payments old/capacity-payments.json"
            ),
            new CalculationCommand(
                "directed-contracts",
                "Strike prices, volumes, and the quantity that meets the HHI target.",
                DirectedContracts.Calculate,
                [],
                "legacy directed-contracts old/directed-contracts.json"
            ),
        };
}

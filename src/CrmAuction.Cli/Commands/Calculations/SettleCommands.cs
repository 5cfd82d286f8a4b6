using System.CommandLine;
using CrmAuction.Calculations.Settlement;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The commands for what follows an auction.</summary>
internal static class SettleCommands
{
    private const string Name = "settle";

    public static Command Group() =>
        new(Name, "What awards earn and risk, and what suppliers pay. For analysis, not invoicing.")
        {
            new InitCommand(Name, "Write example inputs for the example auction.", "settle init traces", folder =>
                $"settle options {Path.Join(folder, "settlement.json")} --results RESULTS.json"
            ),
            new CalculationCommand(
                "scarcity-price",
                "The administered price at a level of reserve.",
                ScarcityCalculation.Definition,
                "settle scarcity-price --reserve-mw 250 --required-mw 450"
            ),
            new CalculationCommand(
                "options",
                "Each unit's fees, difference payments and uncovered risk.",
                OptionCalculation.Definition,
                "settle options traces/settlement.json --results results/results.json"
            ),
            new CalculationCommand(
                "suppliers",
                "The charge that recovers the fees, and the hole in the hedge.",
                SupplierCalculation.Definition,
                "settle suppliers traces/settlement.json --results results/results.json"
            ),
            new CalculationCommand(
                "bonds",
                "Termination fees and performance bonds for new capacity.",
                BondCalculation.Definition,
                "settle bonds --results results/results.json --date 2018-01-15"
            ),
        };
}

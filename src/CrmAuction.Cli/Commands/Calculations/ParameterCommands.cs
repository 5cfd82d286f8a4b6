using System.CommandLine;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Qualification;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The commands that derive an auction's inputs.</summary>
internal static class ParameterCommands
{
    private const string Name = "parameters";

    public static Command Group() =>
        new(Name, "Derive an auction's inputs: Net CONE, the requirement, the register and USPCs.")
        {
            new InitCommand(Name, "Write example inputs for these commands.", "parameters init inputs", folder =>
                $"parameters chain {folder} --into my-auction"
            ),
            new CalculationCommand(
                "net-cone",
                "Net CONE, the price caps and the NCIRT. With no FILE, from the inputs of 2018/19.",
                NetConeCalculation.Definition,
                "parameters net-cone",
                "parameters net-cone --derating-factor 0.9 --set scarcity.full.hours=4"
            )
            {
                BuiltIn = Name,
            }.FeedingAnAuction(),
            new CalculationCommand(
                "adequacy",
                "Expected loss of load and unserved energy, the value of one more MW, and marginal de-rating.",
                AdequacyCalculation.Definition,
                "parameters adequacy --fleet inputs/fleet.csv --demand inputs/demand.csv --wind inputs/wind.csv",
                "parameters adequacy inputs/adequacy.json"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "requirement",
                "The capacity that meets the security standard: installed, and de-rated by least worst regret.",
                RequirementCalculation.Definition,
                "parameters requirement inputs/requirement.json"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "qualify",
                "The register of de-rated units, from nameplate applications.",
                QualificationCalculation.Definition,
                "parameters qualify inputs/qualify.json --into my-auction"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "uspc",
                "Unit Specific Price Caps, from net going-forward costs.",
                UspcCalculation.Definition,
                "parameters uspc inputs/uspc.json --into my-auction"
            ).FeedingAnAuction(),
            new ChainCommand(),
        };
}

using System.CommandLine;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Qualification;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The commands that derive an auction's inputs.</summary>
internal static class ParameterCommands
{
    private const string Name = "parameters";
    private static readonly Flag Cone = new("net-cone", "FILE", "The net-cone-results.json that net-cone --out saved.");

    private static readonly Flag[] System =
    [
        new("fleet", "FILE", "A table of unit, mw and forced_outage_rate."),
        new("demand", "FILE", "A trace of time and mw."),
        new("wind", "FILE", "A trace of time and mw, netted off the demand."),
        new("peak-mw", "MW", "Scale the demand to this peak."),
        new("voll-per-mwh", "EUR", "The value of lost load."),
        Cone,
        .. Flag.Traces,
    ];

    public static Command Group() =>
        new(Name, "Derive an auction's inputs: Net CONE, the requirement, the register and USPCs.")
        {
            new InitCommand(Name, "Write example inputs for these commands.", "parameters init inputs", folder =>
                $"parameters net-cone {Path.Join(folder, "net-cone.json")} --out work --into my-auction"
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
                AdequacyStudy.Calculate,
                [
                    .. System,
                    new("unit-mw", "MW", "The size of a unit to de-rate."),
                    new("unit-outage-rate", "X", "Its forced outage rate, such as 0.05."),
                ],
                "parameters adequacy --fleet inputs/fleet.csv --demand inputs/demand.csv --wind inputs/wind.csv",
                "parameters adequacy inputs/adequacy.json"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "requirement",
                "The capacity that meets the security standard: installed, and de-rated by least worst regret.",
                Requirement.Calculate,
                [
                    .. System,
                    new("wind-credit-mw", "MW", "Wind's capacity credit, in place of the estimate from the trace."),
                ],
                "parameters requirement inputs/requirement.json"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "qualify",
                "The register of de-rated units, from nameplate applications.",
                Qualifier.Calculate,
                [
                    new("applications", "FILE", "A table with a row for each unit."),
                    new("derating", "FILE", "A table of technology, up_to_mw and factor."),
                    Cone,
                ],
                "parameters qualify inputs/qualify.json --into my-auction"
            ).FeedingAnAuction(),
            new CalculationCommand(
                "uspc",
                "Unit Specific Price Caps, from net going forward costs.",
                UnitSpecificCaps.Calculate,
                [
                    new("costs", "FILE", "A table with a row for each application."),
                    new("units", "FILE", "The register."),
                    Cone,
                    new("difference-payments", "FILE", "Those expected in a year, as settle options saves them."),
                ],
                "parameters uspc inputs/uspc.json --into my-auction"
            ).FeedingAnAuction(),
        };
}

using System.CommandLine;
using CrmAuction.Calculations.Settlement;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>The commands for what follows an auction.</summary>
internal static class SettleCommands
{
    private const string Name = "settle";

    private static readonly Flag[] Awards =
    [
        new("results", "FILE", "The results.json that clear --out saved."),
        new("delivery-start", "DATE", "The first day of delivery, in place of the auction's."),
        new("delivery-end", "DATE", "The last day of a one-year award, in place of the auction's."),
    ];

    private static readonly Flag[] Market =
    [
        .. Awards,
        new("prices", "FILE", "A trace of time and price_per_mwh, in euro."),
        new("demand", "FILE", "A trace of time and mw."),
        new("outages", "FILE", "A table of unit, from, to and available_mw."),
        new("reserve", "FILE", "A trace of time and mw, for scarcity pricing."),
        new("required-mw", "MW", "Scarcity pricing applies under this."),
        .. Flag.Traces,
    ];

    public static Command Group() =>
        new(Name, "What awards earn and risk, and what suppliers pay. For analysis, not invoicing.")
        {
            new InitCommand(Name, "Write example inputs for the example auction.", "settle init traces", folder =>
                $"settle options {Path.Join(folder, "settlement.json")} --results RESULTS.json"
            ),
            new CalculationCommand(
                "scarcity-price",
                "The administered price at a level of reserve.",
                ScarcityCurve.Calculate,
                [
                    new("reserve-mw", "MW", "The short-term reserve available."),
                    new("required-mw", "MW", "The reserve required."),
                    new("strike-per-mwh", "EUR", "Where the curve starts. 500 by default."),
                    new("market-per-mwh", "EUR", "The market's own price, to which this is a floor."),
                    new("load-shed", null, "Load is being shed."),
                ],
                "settle scarcity-price --reserve-mw 250 --required-mw 450"
            ),
            new CalculationCommand(
                "options",
                "Each unit's fees, difference payments and net revenue.",
                OptionSettlement.Calculate,
                Market,
                "settle options traces/settlement.json --results results/results.json"
            ),
            new CalculationCommand(
                "suppliers",
                "The charge that recovers the fees, and the hole in the hedge.",
                SupplierCharges.Calculate,
                Market,
                "settle suppliers traces/settlement.json --results results/results.json"
            ),
            new CalculationCommand(
                "bonds",
                "Termination fees and performance bonds for new capacity.",
                Bonds.Calculate,
                [.. Awards, new("date", "DATE", "The day of termination.")],
                "settle bonds --results results/results.json --date 2018-01-15"
            ),
        };
}

using CrmAuction.Calculations.Working;

namespace CrmAuction.Cli.Commands.Calculations;

/// <summary>An option of a calculation that does not declare its inputs.</summary>
/// <param name="Value">What it takes, for the help; null for a switch.</param>
internal sealed record Flag(string Name, string? Value, string Description)
{
    public static Flag[] Traces { get; } =
    [.. TraceInputs.All.Select(input => new Flag(input.OptionName[2..], input.ValueName, input.Help))];

    public Input ToInput() =>
        Input.Text(Name.Replace('-', '_'), Description) with
        {
            ValueName = Value,
            DefaultInAuction = Name == "units" ? "units.csv" : null,
        };
}

using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>A file that holds a trace. It brings two more inputs, such as demand_column and demand_clock.</summary>
internal sealed record TraceInput : Input, IInput<InputFile?>
{
    public TraceInput(string key, string help)
        : base(key, help)
    {
        ValueName = "FILE";
        var subject = key.Replace('_', ' ');
        Column = new($"{key}_column", $"The header of the column to read from {key}, if it has several.")
        {
            ValueName = "HEADER",
            Label = $"The column read from the {subject}",
        };
        Clock = new($"{key}_clock", $"The clock of the times in {key}.")
        {
            ValueName = TraceInputs.Clocks,
            Label = $"The clock of the {subject}",
        };
    }

    public TextInput Column { get; }

    public ChoiceInput<SeriesClock> Clock { get; }

    /// <summary>The inputs, with each trace followed by those that it brings.</summary>
    public static IReadOnlyList<Input> Expand(IEnumerable<Input> inputs) =>
        [
            .. inputs.SelectMany(input =>
                input is TraceInput trace ? [trace, trace.Column, trace.Clock] : new[] { input }
            ),
        ];

    public InputFile? Parse(InputValue value) => value.File();
}

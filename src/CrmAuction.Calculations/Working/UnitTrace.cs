using CrmAuction.Core.Input;
using CrmAuction.Files;

namespace CrmAuction.Calculations.Working;

/// <summary>An entry of the list of traces of what units have available, with its file still unread.</summary>
/// <param name="Place">Where the unit was named.</param>
/// <param name="File">Null if it was refused.</param>
internal sealed record UnitTrace(string Unit, Place Place, InputFile? File, decimal Scale)
{
    private static readonly TraceInput Trace = new("trace", "The unit's trace of time and mw.")
    {
        Label = "Trace",
        Required = true,
    };

    private static readonly NumberInput Multiple = new(
        "scale",
        "Multiplies the trace, so that one can serve several units.",
        0,
        100_000,
        byDefault: 1
    )
    {
        Label = "Multiple of the trace",
    };

    /// <param name="help">What the calculation does with the traces.</param>
    public static ListInput List(string help) =>
        new("availability", help, Input.Name, Trace, Multiple) { Label = "Availability" };

    public static UnitTrace Read(InputReader entry) =>
        new(entry.Read(Input.Name), entry.PlaceOf(Input.Name), entry.Read(Trace), entry.Read(Multiple));
}

using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Working;

/// <summary>All that a host needs of a calculation: which inputs it takes, and how to run it.</summary>
/// <param name="inputs">Every key, in the order in which a fault lists them.</param>
/// <param name="options">Those that have an option on the command line, in the order of the help.</param>
/// <param name="run">Reads the inputs into a record, does the arithmetic, and presents the result.</param>
internal sealed class Calculation(
    IReadOnlyList<Input> inputs,
    IReadOnlyList<Input> options,
    Func<InputReader, Worksheet> run
)
{
    public IReadOnlyList<Input> Inputs { get; } = TraceInput.Expand(inputs);

    public IReadOnlyList<Input> Options { get; } = TraceInput.Expand(options);

    /// <param name="file">The inputs as JSON, if there is such a file.</param>
    /// <param name="changes">Inputs from the command line, which override the file.</param>
    /// <param name="handed">Files that an earlier calculation made, by the keys of their inputs.</param>
    /// <exception cref="InvalidInputException">With every fault of the inputs.</exception>
    public Worksheet Run(
        InputFile? file,
        IEnumerable<JsonItem> changes,
        Findings findings,
        Dictionary<string, InputFile>? handed = null
    )
    {
        var reader = ReaderOf(file, changes, findings, handed);
        try
        {
            var sheet = run(reader);
            sheet.Inputs.AddRange(reader.Used);
            return sheet;
        }
        catch (OverflowException)
        {
            throw new InvalidInputException(
                file?.Place ?? new Place("the command line"),
                "together these inputs give a figure too large to hold. Check their units."
            );
        }
    }

    /// <inheritdoc cref="Run"/>
    public InputReader ReaderOf(
        InputFile? file,
        IEnumerable<JsonItem> changes,
        Findings findings,
        Dictionary<string, InputFile>? handed = null
    )
    {
        var root = InputSource.Merge(file, changes, findings);
        return new InputReader(root, Inputs, file?.Name, findings) { Handed = handed ?? [] };
    }
}

using System.CommandLine;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Solvers.Mip;

namespace CrmAuction.Cli.Commands;

/// <summary>--export-model FILE.</summary>
internal sealed class ModelFileOption : Option<string?>
{
    public ModelFileOption()
        : base("--export-model")
    {
        Description = "Write the MIP, with its cuts, for another solver. The name ends in .lp or .mps.";
        HelpName = "FILE";
    }

    public void Check(Invocation call)
    {
        if (call.Get(this) is { } path && !HasExtension(path, ".lp") && !HasExtension(path, ".mps"))
        {
            throw new InvalidInputException(
                new Place(Name),
                $"{Names.Quote(path)} must end in .lp or .mps, which says what form to write."
            );
        }
    }

    public void Write(Invocation call, ClearingResult result, TimeSpan? timeLimit)
    {
        if (call.Get(this) is not { } path)
        {
            return;
        }

        var engine = call.Race(first: Engines.Search);
        var program = ModelExport.Of(result, engine, timeLimit, call.Stop);
        Action<TextWriter> write = HasExtension(path, ".lp") ? program.WriteLp : program.WriteMps;
        OutputFolder.WriteFile(path, OutputFile.Text(write), call.Stop);
        call.Error.Line($"Wrote the model to {path}.");
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}

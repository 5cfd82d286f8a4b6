using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Files;

namespace CrmAuction.Cli.Commands;

/// <summary>Writes one of the examples that the program carries.</summary>
internal sealed class InitCommand : AuctionCommand
{
    private readonly Argument<string> folder = CommonOptions.NewFolder();
    private readonly string example;
    private readonly Func<string, string> next;

    public InitCommand()
        : this(
            "auction",
            "Write a commented example auction of real size, with invented units and offers.",
            "init my-auction",
            path => $"clear {path}"
        ) { }

    /// <param name="next">The arguments to try on the folder.</param>
    public InitCommand(string example, string description, string usage, Func<string, string> next)
        : base("init", description, usage)
    {
        this.example = example;
        this.next = next;
        Add(folder);
        Add(Common.Json);
    }

    /// <summary>Files of other examples to write too, each as "example/name".</summary>
    public string[] Borrowed { get; init; } = [];

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(folder);
        var files = ExampleInputs.Files(example, Borrowed);
        OutputFolder.WriteNew(path, files, call.Stop);
        call.Output.Wrote(path, files, call.Get(Common.Json), next: $"crm-auction {next(Printer.AsArgument(path))}");
        return ExitCode.Done;
    }
}

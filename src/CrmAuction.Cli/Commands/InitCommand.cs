using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Files;

namespace CrmAuction.Cli.Commands;

internal sealed class InitCommand : AuctionCommand
{
    private readonly Argument<string> folder = CommonOptions.NewFolder();

    public InitCommand()
        : base("init", "Write a commented example auction of real size, with invented units and offers.", "init my-auction")
    {
        Add(folder);
        Add(Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(folder);
        var files = ExampleInputs.Files("auction");
        OutputFolder.WriteNew(path, files, call.Stop);
        call.Output.Wrote(path, files, call.Get(Common.Json), next: $"crm-auction clear {Printer.AsArgument(path)}");
        return ExitCode.Done;
    }
}

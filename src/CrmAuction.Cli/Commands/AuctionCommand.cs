using System.CommandLine;

namespace CrmAuction.Cli.Commands;

/// <summary>A command that runs on the host and has examples for its help.</summary>
internal abstract class AuctionCommand : Command
{
    protected AuctionCommand(string name, string description, params string[] examples)
        : base(name, description) => Examples = examples;

    /// <summary>Arguments, as they would follow the program's name.</summary>
    public IReadOnlyList<string> Examples { get; }

    protected CommonOptions Common { get; } = new();

    public abstract ExitCode Run(Invocation call);

    protected void AddAll(params Option[] options) => Array.ForEach(options, Add);
}

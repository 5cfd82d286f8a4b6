using System.CommandLine;
using CrmAuction.Cli.Commands.Years;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Years;

namespace CrmAuction.Cli.Commands.Studies;

internal sealed class MergeCommand : AuctionCommand
{
    private readonly Argument<string[]> shards = new("SHARDS")
    {
        Description = "The folder or folders that the shards wrote.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> output = CommonOptions.Out("the whole study's results", required: true);

    public MergeCommand()
        : base("merge", "Join the shards of a study, to the same bytes as one run gives.", "merge shards --out results")
    {
        Add(shards);
        AddAll(output, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var folder = call.Get(output)!;
        if (YearsRun.Merge(call.Get(shards), folder, call.Stop) is { } years)
        {
            return YearsOutput.Print(call, years, call.Get(Common.Json), folder);
        }

        if (BiddingMerge.Run(call.Get(shards), folder, call.Stop) is var (result, provenance))
        {
            return BiddingOutput.Print(call, result, provenance, call.Get(Common.Json), folder);
        }

        var summary = ShardMerge.Run(call.Get(shards), folder, call.Stop);
        return StudyOutput.Print(call, summary, call.Get(Common.Json), folder);
    }
}

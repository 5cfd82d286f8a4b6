using System.CommandLine;
using CrmAuction.Cli.Commands.Years;
using CrmAuction.Files;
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
        return OutputFolder.Guarded(folder, () => MergeInto(folder, call));
    }

    private ExitCode MergeInto(string folder, Invocation call)
    {
        var asJson = call.Get(Common.Json);
        using var journals = ShardSet.Open(call.Get(shards));
        if (YearsRequest.IsIn(journals.Request))
        {
            return YearsOutput.Print(call, YearsRun.Merge(journals, folder, call.Stop), asJson, folder);
        }

        if (BiddingRequest.IsIn(journals.Request))
        {
            var (result, provenance) = BiddingRun.Merge(journals, folder, call.Stop);
            return BiddingOutput.Print(call, result, provenance, asJson, folder);
        }

        return StudyOutput.Print(call, StudyRun.Merge(journals, folder, call.Stop), asJson, folder);
    }
}

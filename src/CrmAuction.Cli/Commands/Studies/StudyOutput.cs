using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Summaries;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>A finished study in the terminal.</summary>
internal static class StudyOutput
{
    public static ExitCode Print(Invocation call, StudySummary summary, bool json, string? folder)
    {
        if (json)
        {
            call.Output.Json(summary.Json.Write);
        }
        else
        {
            call.Output.Line(summary.Plan.Title);
            call.Output.Line();
            StudyTables.Print(summary, call.Output);
            call.Output.Line();
            call.Output.Line(summary.StatusLine);
            call.Output.Inputs(summary.Plan.Provenance);
            call.Output.Saved(folder);
        }

        if (summary.FellBack > 0)
        {
            call.Error.Line(
                $"The search was slow or failed on {Words.Count(summary.FellBack, "row")}, so the MIP joined it."
            );
        }

        if (summary.FirstCause is not null)
        {
            call.Error.Line(
                "warning: not every row is optimal. "
                    + $"Each has its cause in {RowTable.FileName}; the first is: {summary.FirstCause}"
            );
        }

        return ExitFor(call, [.. summary.Statuses]);
    }

    public static ExitCode ShardDone(Invocation call, CommonOptions common, Shard shard, string folder)
    {
        if (call.Get(common.Json))
        {
            call.Output.Json(
                new JsonObject
                {
                    ["folder"] = folder,
                    ["shard"] = shard.Number,
                    ["shards"] = shard.Of,
                    ["settings"] = common.Settings(call).ToJson(setting => setting),
                }
            );
        }
        else
        {
            call.Output.Changes(common.Settings(call));
            call.Output.Line(
                $"This shard is done. When all are: crm-auction merge {Printer.AsArgument(folder)} --out RESULTS"
            );
        }

        return ExitCode.Done;
    }

    public static ExitCode Interrupted(Invocation call, string folder)
    {
        call.Error.Line($"Interrupted. The finished rows are kept in {folder}: run the same command again to resume.");
        return ExitCode.NotProven;
    }

    /// <summary>An invalid scenario is a finding like any other, unless there is nothing else.</summary>
    public static ExitCode ExitFor(Invocation call, RowStatus[] seen)
    {
        if (seen.Contains(RowStatus.Failed))
        {
            return ExitCode.VerificationFailed;
        }

        if (seen.Contains(RowStatus.NotProven))
        {
            return call.OutOfTime();
        }

        return seen is [RowStatus.Invalid] ? ExitCode.BadInput : ExitCode.Done;
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Web.Storage;

namespace CrmAuction.Cli.Commands.Service;

/// <summary>The commands that look after the service's data.</summary>
internal static class DataCommands
{
    public static Command Group() =>
        new("service", "Check, back up and restore the hosted service's data.")
        {
            new AuditCommand(),
            new BackupCommand(),
            new RestoreCommand(),
        };

    public static Option<string> Data() =>
        new("--data")
        {
            Description = "The service's data folder.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "crm-auction-data",
        };

    /// <summary>Refuses the empty name that an unset variable gives in a script.</summary>
    public static string Named(string place, string? path) =>
        string.IsNullOrWhiteSpace(path)
            ? throw new InvalidInputException(new Place(place), "the name is empty.")
            : path;

    private sealed class AuditCommand : AuctionCommand
    {
        private readonly Argument<string> path = new("PATH")
        {
            Description = "A data folder, a backup, or the audit.jsonl of a monitor's download.",
        };

        public AuditCommand()
            : base(
                "audit",
                "Check the audit log's hash chain, and the stored offers and files against it.",
                "service audit crm-auction-data"
            )
        {
            Add(path);
            Add(Common.Json);
        }

        public override ExitCode Run(Invocation call)
        {
            var verdict = DataAudit.Of(Named(path.Name, call.Get(path)));
            var passed = verdict.Problems.Count == 0;
            if (call.Get(Common.Json))
            {
                call.Output.Json(
                    new JsonObject
                    {
                        ["status"] = passed ? "passed" : "failed",
                        ["entries"] = verdict.Entries,
                        ["last_entries"] = verdict.Heads.ToJson(head => new JsonObject
                        {
                            ["auction"] = head.Auction,
                            ["number"] = head.Number,
                            ["hash"] = head.Hash,
                        }),
                        ["problems"] = verdict.Problems.ToJson(problem => problem),
                    }
                );
            }
            else
            {
                foreach (var head in verdict.Heads)
                {
                    var chain = head.Auction == 0 ? "The service" : $"Auction {head.Auction}";
                    call.Output.Line($"{chain} ends at entry {head.Number}: {head.Hash}");
                }

                foreach (var problem in verdict.Problems)
                {
                    call.Output.Line($"FAILED: {problem}");
                }

                call.Output.Line(passed ? $"Passed: all {verdict.Entries:N0} entries hold." : "The audit failed.");
                if (call.Get(path).EndsWith(".jsonl", StringComparison.OrdinalIgnoreCase))
                {
                    call.Output.Line("That is the log alone. To check a download against it, run crm-auction verify.");
                }
            }

            return passed ? ExitCode.Done : ExitCode.VerificationFailed;
        }
    }

    private abstract class CopyCommand : AuctionCommand
    {
        protected CopyCommand(string name, string description, string example)
            : base(name, description, example)
        {
            Add(File);
            Add(Folder);
        }

        protected Argument<string> File { get; } = new("FILE") { Description = "The backup." };

        protected Option<string> Folder { get; } = Data();
    }

    private sealed class BackupCommand()
        : CopyCommand(
            "backup",
            "Copy the data to one new file. The service may be running.",
            "service backup monday.db --data crm-auction-data"
        )
    {
        public override ExitCode Run(Invocation call)
        {
            BackupService.Backup(Named(Folder.Name, call.Get(Folder)), Named(File.Name, call.Get(File)));
            call.Output.Line(
                $"Wrote {call.Get(File)}. It holds every sealed offer, so keep it as safe as the data folder."
            );
            return ExitCode.Done;
        }
    }

    private sealed class RestoreCommand()
        : CopyCommand(
            "restore",
            "Check a backup, and make a new data folder from it.",
            "service restore monday.db --data restored"
        )
    {
        public override ExitCode Run(Invocation call)
        {
            var backup = Named(File.Name, call.Get(File));
            foreach (var warning in BackupService.Restore(backup, Named(Folder.Name, call.Get(Folder))))
            {
                call.Error.Line($"warning: {warning}");
            }

            call.Output.Line(
                $"Restored into {call.Get(Folder)}. Offers and revocations made after the backup are not in it."
            );
            return ExitCode.Done;
        }
    }
}

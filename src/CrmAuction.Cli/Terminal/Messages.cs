using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Cli.Terminal;

/// <summary>What several commands say in the same words.</summary>
internal static class Messages
{
    private const int MostDifferences = 20;

    public static void Verification(this Printer printer, Verification? verification)
    {
        if (verification is null)
        {
            return;
        }

        foreach (var check in verification.Checks)
        {
            printer.Line(
                $"{(check.Status == CheckStatus.Failed ? "FAILED" : check.Status.Word()), -10} {check.Name, -12} {check.Claim}"
            );
            var rest = check.Differences.Count - MostDifferences;
            foreach (
                var difference in check
                    .Differences.Take(MostDifferences)
                    .Concat(rest > 0 ? [$"and {rest:N0} more, which --json lists"] : [])
            )
            {
                printer.Line($"{"", -10} - {difference}");
            }
        }

        printer.Line(
            verification.Status switch
            {
                CheckStatus.Passed => "Verified: every check passed.",
                CheckStatus.Failed =>
                    $"Verification failed: {Words.List(verification.Checks.Where(check => check.Status == CheckStatus.Failed).Select(check => check.Name))}.",
                _ => "Not verified: nothing failed, but the proof is not complete.",
            }
        );
    }

    public static void Refusal(this Printer printer, InvalidInputException refusal)
    {
        printer.Warnings(refusal.Warnings);
        foreach (var fault in refusal.Faults)
        {
            printer.Line($"error: {fault}");
        }

        printer.Line($"Refused, with {Words.Count(refusal.Faults.Count, "fault")}.");
    }

    public static void Warnings(this Printer printer, IEnumerable<Fault> warnings)
    {
        foreach (var warning in warnings)
        {
            printer.Line($"warning: {warning}");
        }
    }

    public static void Fitted(this Printer printer, IReadOnlyList<FittedPrice> changes) =>
        printer.Line(
            $"Fitted to the caps: {Words.Count(changes.Count(change => change.Step is not null), "offer price")} "
                + $"and {Words.Count(changes.Count(change => change.Step is null), "USPC")} changed."
        );

    /// <param name="folder">Null if --out was not given.</param>
    public static void Saved(this Printer printer, string? folder) =>
        printer.Line(
            folder is null
                ? "Add --out FOLDER to save the results in full, with a report."
                : $"Results are in {folder}. Open report.html there."
        );

    /// <param name="next">A command to try on what was written.</param>
    public static void Wrote(
        this Printer printer,
        string folder,
        IReadOnlyList<OutputFile> files,
        bool json,
        string? next = null
    )
    {
        if (json)
        {
            printer.Json(new JsonObject { ["folder"] = folder, ["files"] = files.ToJson(file => file.Name) });
            return;
        }

        printer.Line($"Wrote {Words.List(files.Select(file => file.Name))} into {folder}.");
        if (next is not null)
        {
            printer.Line($"Next: {next}");
        }
    }
}

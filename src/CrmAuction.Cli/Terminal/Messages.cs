using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Cli.Terminal;

/// <summary>What several commands say in the same words.</summary>
internal static class Messages
{
    private const int MaxDifferences = 20;

    public static void Verification(this Printer printer, Verification? verification)
    {
        if (verification is not null)
        {
            printer.Checks(verification.Checks, notes: []);
        }
    }

    /// <param name="notes">What was not checked.</param>
    public static void Checks(this Printer printer, IReadOnlyList<Check> checks, IEnumerable<string> notes)
    {
        foreach (var check in checks)
        {
            PrintCheck(printer, check);
        }

        foreach (var note in notes)
        {
            printer.Line(note);
        }

        var failed = checks.Where(check => check.Status == CheckStatus.Failed);
        var conclusion = Check.StatusOf(checks) switch
        {
            CheckStatus.Passed => "Verified: every check passed.",
            CheckStatus.Failed => $"Verification failed: {Words.List(failed.Select(check => check.Name))}.",
            _ => "Not verified: nothing failed, but the proof is not complete.",
        };
        printer.Line(conclusion);
    }

    /// <returns>False if some faults or warnings were left out.</returns>
    public static bool Refusal(this Printer printer, InvalidInputException refusal)
    {
        var warnings = FaultGroups.FirstOfEachKind(refusal.Warnings);
        var faults = FaultGroups.FirstOfEachKind(refusal.Faults);
        warnings.ForEach(warning => printer.Line($"warning: {warning}"));
        faults.ForEach(fault => printer.Line($"error: {fault}"));

        var isWhole = warnings.Count == refusal.Warnings.Count && faults.Count == refusal.Faults.Count;
        printer.Line(
            $"Refused, with {Words.Count(refusal.Faults.Count, "fault")}.{(isWhole ? "" : " --json lists them all.")}"
        );
        return isWhole;
    }

    public static void Warnings(this Printer printer, IEnumerable<Fault> warnings)
    {
        foreach (var warning in warnings)
        {
            printer.Line($"warning: {warning}");
        }
    }

    public static void Fitted(this Printer printer, IReadOnlyList<FittedPrice> changes)
    {
        var prices = Words.Count(changes.Count(change => change.Step is not null), "offer price");
        var uspcs = Words.Count(changes.Count(change => change.Step is null), "USPC");
        printer.Line($"Fitted to the caps: {prices} and {uspcs} changed.");
    }

    /// <summary>Names each --set, if there is any.</summary>
    public static void Changes(this Printer printer, IReadOnlyList<string> settings)
    {
        if (settings.Count > 0)
        {
            printer.Line($"Changed for this run: {string.Join(", ", settings)}");
        }
    }

    public static void Inputs(this Printer printer, Provenance provenance)
    {
        printer.Line($"Read {Words.List(provenance.Files.Select(file => file.Name))}.");
        printer.Changes(provenance.Settings);
        printer.Line($"Input SHA-256: {provenance.Auction.Sha256}");
    }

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
        string? next = null,
        IReadOnlyList<string>? settings = null
    )
    {
        if (json)
        {
            var written = new JsonObject { ["folder"] = folder, ["files"] = files.ToJson(file => file.Name) };
            if (settings is not null)
            {
                written["settings"] = settings.ToJson(setting => setting);
            }

            printer.Json(written);
            return;
        }

        printer.Changes(settings ?? []);
        printer.Line($"Wrote {Words.List(files.Select(file => file.Name))} into {folder}.");
        if (next is not null)
        {
            printer.Line($"Next: {next}");
        }
    }

    private static void PrintCheck(Printer printer, Check check)
    {
        var status = check.Status == CheckStatus.Failed ? "FAILED" : check.Status.Word();
        printer.Line($"{status, -10} {check.Name, -12} {check.Claim}");
        foreach (var difference in check.Differences.Take(MaxDifferences))
        {
            printer.Line($"{"", -10} - {difference}");
        }

        var rest = check.Differences.Count - MaxDifferences;
        if (rest > 0)
        {
            printer.Line($"{"", -10} - and {rest:N0} more, which --json lists");
        }
    }
}

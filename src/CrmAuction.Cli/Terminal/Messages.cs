using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Files;

namespace CrmAuction.Cli.Terminal;

/// <summary>What several commands say in the same words.</summary>
internal static class Messages
{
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

    public static void Fitted(this Printer printer, IReadOnlyList<FittedPrice> changes) => printer.Line(
        $"Fitted to the caps: {Words.Count(changes.Count(change => change.Step is not null), "offer price")} "
        + $"and {Words.Count(changes.Count(change => change.Step is null), "USPC")} changed.");

    /// <param name="next">A command to try on what was written.</param>
    public static void Wrote(this Printer printer, string folder, IReadOnlyList<OutputFile> files, bool json, string next)
    {
        if (json)
        {
            printer.Json(new JsonObject { ["folder"] = folder, ["files"] = new JsonArray([.. files.Select(file => JsonValue.Create(file.Name))]) });
            return;
        }

        printer.Line($"Wrote {Words.List(files.Select(file => file.Name))} into {folder}.");
        printer.Line($"Next: {next}");
    }
}

using System.Text.Json.Serialization;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Results;

/// <summary>The shape of run.json: what may differ between two runs of one auction.</summary>
/// <param name="Engine">The one that proved the result; without a proof, the one that found it.</param>
internal sealed record RunRecord(
    int FormatVersion,
    string Version,
    string Engine,
    string? VerifiedBy,
    string Status,
    string InputSha256,
    DateTimeOffset StartedAt,
    Dictionary<string, double> Seconds,
    double? TimeLimitSeconds,
    IReadOnlyList<string> Settings,
    FittedRow[] FittedOffers,
    FaultRow[] Warnings
)
{
    public const string FileName = "run.json";

    [JsonIgnore]
    public OutputFile AsFile => new(FileName, stream => JsonOutput.Write(stream, this, ResultFiles.Json));

    public static RunRecord Of(
        ClearingResult result,
        Verification? verification,
        RunTimer timer,
        TimeSpan? timeLimit,
        IReadOnlyList<string> settings
    ) =>
        new(
            ResultsDocument.CurrentVersion,
            typeof(RunRecord).Assembly.GetName().Version!.ToString(3),
            result.Winners.Engine
                ?? throw new ArgumentException("The result was not cleared in this run.", nameof(result)),
            verification?.Status == CheckStatus.Passed ? verification.Engine : null,
            result.Status.Word(),
            result.Auction.Sha256,
            timer.Start,
            timer.Seconds,
            timeLimit?.TotalSeconds,
            settings,
            [.. result.Auction.Fitted.Select(FittedRow.Of)],
            [.. result.Auction.Warnings.Select(FaultRow.Of)]
        );
}

internal sealed record FittedRow(string Unit, int? Step, string Currency, decimal FromPerMw, decimal ToPerMw)
{
    public static FittedRow Of(FittedPrice change) =>
        new(change.Unit, change.Step, change.Currency.Code(), change.From.PerMegawatt, change.To.PerMegawatt);
}

internal sealed record FaultRow(string File, int? Line, string Message, string? Rule)
{
    public static FaultRow Of(Fault fault) => new(fault.Place.Source, fault.Place.Line, fault.Message, fault.Rule);
}

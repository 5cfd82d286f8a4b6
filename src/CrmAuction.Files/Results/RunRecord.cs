using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Results;

/// <summary>The shape of run.json: what may differ between two runs of one auction.</summary>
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
    FaultRow[] Warnings)
{
    public const string FileName = "run.json";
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

using System.Text.Json.Serialization;
using CrmAuction.Core.Awards;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Results;

/// <summary>Writes an auction's results.</summary>
public static class ResultFiles
{
    internal const string ResultsName = "results.json";

    internal static ResultsJson Json { get; } = new(JsonOutput.Options());

    /// <summary>Writes results.json: the same bytes for the same auction, if the result is optimal.</summary>
    public static void WriteJson(ClearingResult result, Stream stream) => JsonOutput.Write(stream, ResultsDocument.Of(result), Json);

    internal static IEnumerable<OutputFile> Of(ClearingResult result, RunRecord run) =>
    [
        new("awards.csv", ResultTables.Awards(result).WriteCsv),
        new("zones.csv", ResultTables.Zones(result).WriteCsv),
        new(RunRecord.FileName, stream => JsonOutput.Write(stream, run, Json)),
        new(ResultsName, stream => WriteJson(result, stream)),
    ];
}

[JsonSerializable(typeof(ResultsDocument))]
[JsonSerializable(typeof(RunRecord))]
internal sealed partial class ResultsJson : JsonSerializerContext;

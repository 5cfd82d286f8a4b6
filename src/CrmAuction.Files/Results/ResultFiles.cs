using System.Text.Json.Serialization;
using CrmAuction.Core.Awards;
using CrmAuction.Files.Json;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Results;

/// <summary>Writes an auction's results.</summary>
public static class ResultFiles
{
    internal const string ResultsName = "results.json";

    internal static ResultsJson Json { get; } = new(JsonOutput.Options());

    /// <summary>Writes results.json: the same bytes for the same auction, if the result is optimal.</summary>
    public static void WriteJson(ClearingResult result, Stream stream) =>
        WriteJson(result, stream, zoneCosts: null, settings: []);

    internal static void WriteJson(
        ClearingResult result,
        Stream stream,
        IReadOnlyList<ZoneCost>? zoneCosts,
        IReadOnlyList<string> settings
    )
    {
        var document = ResultsDocument.Of(result, zoneCosts) with { Settings = settings.Count > 0 ? settings : null };
        JsonOutput.Write(stream, document, Json);
    }

    internal static OutputFile ResultsFile(ClearingResult result) =>
        new(ResultsName, stream => WriteJson(result, stream));

    internal static IEnumerable<OutputFile> Of(
        ClearingResult result,
        RunRecord run,
        IReadOnlyList<ZoneCost>? zoneCosts
    ) =>
        [
            new("awards.csv", ResultTables.Awards(result).WriteCsv),
            new("zones.csv", ResultTables.Zones(result, zoneCosts).WriteCsv),
            new("results.xlsx", stream =>
                WorkbookWriter.Write(stream, ResultTables.Sheets(result, zoneCosts, run.Settings))
            ),
            run.AsFile,
            ResultsFile(result),
        ];
}

[JsonSerializable(typeof(ResultsDocument))]
[JsonSerializable(typeof(RunRecord))]
internal sealed partial class ResultsJson : JsonSerializerContext;

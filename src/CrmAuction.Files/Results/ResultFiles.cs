using System.Text.Json.Serialization;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Results;

/// <summary>Writes an auction's results.</summary>
public static class ResultFiles
{
    internal const string ResultsName = "results.json";

    internal static ResultsJson Json { get; } = new(JsonOutput.Options());

    /// <summary>
    /// Writes results.json, in UTF-8: the same bytes for the same auction, if the result is optimal. It shows every
    /// offer.
    /// </summary>
    /// <param name="result">The outcome, proven or not.</param>
    /// <param name="stream">Written from its position, and left open.</param>
    /// <exception cref="ArgumentNullException">The result or the stream is null.</exception>
    /// <exception cref="ArgumentException">The stream is not writable.</exception>
    /// <exception cref="IOException">The stream failed.</exception>
    public static void WriteJson(ClearingResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream is closed, or is not for writing.", nameof(stream));
        }

        using var culture = InvariantCultureScope.Enter();
        WriteJson(result, stream, zoneCosts: null, settings: []);
    }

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

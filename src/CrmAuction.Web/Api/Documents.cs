using System.Text.Json.Nodes;
using CrmAuction.Core.Awards;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Api;

internal static class Documents
{
    /// <summary>In the shape of results.json.</summary>
    public static IResult Of(ClearingResult result) =>
        Results.Bytes(ResultFiles.ResultsFile(result).ToBytes(), "application/json");

    public static IResult Of(JsonReport report) =>
        Results.Bytes(new OutputFile("study.json", report.Write).ToBytes(), "application/json");

    public static IResult Of(JsonNode document) => Results.Json(document);
}

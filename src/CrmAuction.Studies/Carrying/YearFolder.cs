using System.Text.Json.Nodes;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Carrying;

/// <summary>Writes a year as an auction's folder, with the record of its running awards.</summary>
internal static class YearFolder
{
    /// <param name="caveats">Of the parameters that are carried over, and so still true of them.</param>
    public static List<OutputFile> Files(AuctionYear year, JsonObject madeFrom, IReadOnlyList<JsonItem> caveats)
    {
        var parameters = AuctionWriter.Parameters(year.Auction.Parameters);
        if (caveats.Count > 0)
        {
            var texts = caveats.DistinctBy(caveat => caveat.Key);
            parameters[Derivation.CaveatsKey] = new JsonObject(
                texts.Select(caveat => KeyValuePair.Create(caveat.Key, (JsonNode?)caveat.Text))
            );
        }

        var json = OutputFile.Text(text => text.WriteLine(parameters.ToJsonString(JsonOutput.Options())));
        var tables = AuctionWriter.Files(year.Auction.Input).Where(file => file.Name != ParametersFile.FileName);
        return [new(ParametersFile.FileName, json), .. tables, RunningAwardsFile.Write(year, madeFrom)];
    }
}

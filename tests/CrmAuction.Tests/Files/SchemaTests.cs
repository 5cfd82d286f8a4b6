using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Tests.Support;
using Json.Schema;

namespace CrmAuction.Tests.Files;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Path.Combine(Repository.Example, "auction.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void The_schema_has_exactly_the_keys_that_are_read()
    {
        var keys = JsonNode.Parse(Text)!["properties"]!;
        (JsonKeys Read, JsonNode? Listed)[] objects =
        [
            (ParametersFile.Keys, keys),
            (ParametersFile.DeliveryKeys, keys["delivery"]!["properties"]),
            (ParametersFile.PointKeys, keys["demand_curve"]!["items"]!["properties"]),
            (ParametersFile.ZoneKeys, keys["zones"]!["items"]!["properties"]),
        ];

        Assert.All(objects, pair =>
            Assert.Equal(
                pair.Read.All.SelectMany(key => key.Names).Order(),
                pair.Listed!.AsObject().Select(member => member.Key).Order()
            )
        );
    }

    [Fact]
    public void It_accepts_every_valid_case_and_flags_a_misspelt_key_and_two_rates()
    {
        Assert.All(Directory.GetDirectories(Repository.Case("rules")).Append(Repository.Example), folder =>
            Assert.True(Accepts(folder), folder)
        );
        Assert.False(Accepts(Repository.Case("refused/misspelt-key")));
        Assert.False(Accepts(Repository.Case("refused/two-rates")));
    }

    private static bool Accepts(string folder)
    {
        var text = File.ReadAllText(Path.Combine(folder, "auction.json"));
        var json = JsonElement.Parse(text, new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip });
        return Schema.Evaluate(json).IsValid;
    }
}

using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>The auctions in fixtures/cases, each against its expected.json.</summary>
public class CaseTests
{
    public static TheoryData<string> Cases => Repository.Cases("rules", "refused", "as-saved", "crowded");

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_case_gives_its_expected_result(string name)
    {
        var expectedText = await File.ReadAllTextAsync(Path.Combine(Repository.Case(name), "expected.json"));
        var expected = JsonNode.Parse(expectedText)!.AsObject();

        var run = await Run.Of("clear", Repository.Case(name), "--json");

        Assert.Equal((int?)expected["exit"] ?? 0, run.Exit);
        Assert.Equal(run, await Run.Of("clear", Repository.Case(name), "--json", "--engine", "search"));
        Assert.Equal(run, await Run.Of("clear", Repository.Case(name), "--json", "--engine", "mip"));
        if (expected["mentions"] is JsonArray words)
        {
            Assert.Empty(run.Output);
            Assert.All(words, word => Assert.Contains((string)word!, run.Error, StringComparison.OrdinalIgnoreCase));
        }
        else
        {
            expected.Remove("why");
            AssertHolds(expected, run.Json);
        }
    }

    private static void AssertHolds(JsonNode? expected, JsonNode? found)
    {
        switch (expected)
        {
            case JsonObject members:
                Assert.All(members, member => Assert.True(found!.AsObject().ContainsKey(member.Key), member.Key));
                Assert.All(members, member => AssertHolds(member.Value, found![member.Key]));
                break;
            case JsonArray rows:
                Assert.Equal(rows.Count, found!.AsArray().Count);
                foreach (var row in rows)
                {
                    var match = Assert.Single(found.AsArray(), other => NameOf(other!) == NameOf(row!));
                    AssertHolds(row, match);
                }

                break;
            default:
                Assert.True(
                    JsonNode.DeepEquals(expected, found),
                    $"{found?.GetPath()} is {found}, expected {expected}"
                );
                break;
        }
    }

    private static string NameOf(JsonNode row) => $"{row["name"]}{row["unit"]} {row["step"]}";
}

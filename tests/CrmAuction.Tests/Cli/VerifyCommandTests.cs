using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

public sealed class VerifyCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("mip", "search")]
    [InlineData("search", "mip")]
    public async Task Results_are_proved_by_the_engine_that_did_not_clear(string engine, string other)
    {
        await Run.Done("clear", Repository.Example, "--engine", engine, "--out", scratch.Folder);

        var run = await Run.Done("verify", Repository.Example, scratch["results.json"], "--json");

        Assert.Equal(other, (string?)run.Json["proved_by"]);
        Assert.Equal(7, run.Json["checks"]!.AsArray().Count(check => (string?)check!["status"] == "passed"));
    }

    [Fact]
    public async Task A_change_to_any_single_value_of_the_file_fails()
    {
        var folder = Repository.Case("rules/nested-zones");
        var json = (await Run.Done("clear", folder, "--json", "--zone-costs")).Output;
        for (var i = 0; i < Leaves(JsonNode.Parse(json)).Count(); i++)
        {
            var altered = JsonNode.Parse(json)!;
            var leaf = Leaves(altered).ElementAt(i);
            var path = leaf.GetPath();
            leaf.ReplaceWith(SmallestChange(leaf));
            scratch.With("results.json", altered.ToJsonString());

            Assert.True((await Run.Of("verify", folder, scratch["results.json"])).Exit == 4, path);
        }

        static JsonNode SmallestChange(JsonValue leaf)
        {
            if (leaf.TryGetValue<decimal>(out var number))
            {
                return number - (number.Scale == 3 ? 0.001m : 0.01m);
            }

            if (leaf.TryGetValue<bool>(out var flag))
            {
                return !flag;
            }

            return $"{leaf}x";
        }

        static IEnumerable<JsonValue> Leaves(JsonNode? node) =>
            node switch
            {
                JsonObject members => members.SelectMany(member => Leaves(member.Value)),
                JsonArray items => items.SelectMany(Leaves),
                JsonValue value => [value],
                _ => [],
            };
    }

    [Fact]
    public async Task One_kilowatt_one_cent_and_a_missing_step_are_named()
    {
        Assert.Contains(
            "GU_D step 1 clears 100.001 MW in the file, and 100 MW in that choice",
            await Altered("nested-zones", results => results["awards"]![1]!["cleared_mw"] = 100.001m)
        );
        Assert.Contains(
            "annual_cost_eur is 62500000.01, but should be 62500000.00",
            await Altered("nested-zones", results => results["annual_cost_eur"] = 62_500_000.01m)
        );
        Assert.Contains(
            "GU_I step 1 is missing",
            await Altered("nested-zones", results => results["awards"]!.AsArray().RemoveAt(2))
        );
        Assert.Contains(
            "under its minimum",
            await Altered("nested-zones", results => results["awards"]![1]!["cleared_mw"] = 99.999m)
        );
        Assert.Contains("bonus does not belong", await Altered("nested-zones", results => results["bonus"] = 1));
    }

    [Fact]
    public async Task A_swapped_tie_fails_though_everything_adds_up()
    {
        var folder = Repository.Case("rules/tie-by-lot-a");
        var otherParameters = await File.ReadAllTextAsync(Repository.Case("rules/tie-by-lot-b/auction.json"));
        var otherSeed = JsonNode.Parse(otherParameters)!["lot_seed"];
        var other = await Run.Done("clear", folder, "--json", "--set", $"lot_seed={otherSeed}");

        var report = await Altered("tie-by-lot-a", results => results["awards"] = other.Json["awards"]!.DeepClone());

        Assert.Contains("a tie went the wrong way", report);
        Assert.Matches("passed +constraints", report);
    }

    [Fact]
    public async Task Results_of_another_auction_fail_until_its_settings_are_given()
    {
        await Run.Done("clear", Repository.Example, "--set", "lot_seed=other", "--out", scratch.Folder);

        Assert.Equal(4, (await Run.Of("verify", Repository.Example, scratch["results.json"])).Exit);
        await Run.Done("verify", Repository.Example, scratch["results.json"], "--set", "lot_seed=other");
    }

    [Fact]
    public async Task A_proof_that_runs_out_of_time_is_neither_a_pass_nor_a_failure()
    {
        await Run.Done("clear", Repository.Example, "--out", scratch.Folder, "--verify");

        Assert.Equal(
            3,
            (await Run.Of("verify", Repository.Example, scratch["results.json"], "--time-limit", "0")).Exit
        );
        scratch.With("costs.json", (await Run.Done("clear", Repository.Example, "--zone-costs", "--json")).Output);
        Assert.Equal(3, (await Run.Of("verify", Repository.Example, scratch["costs.json"], "--time-limit", "0")).Exit);
        Assert.Contains("\"verified_by\": \"search\"", await File.ReadAllTextAsync(scratch["run.json"]));
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("[1]", "not a results.json")]
    [InlineData("{\"awards\": [], \"awards\": []}", "awards")]
    [InlineData("{\"awards\": [{\"unit\": \"\\ud800\"}]}", "whole character")]
    [InlineData("{\"format_version\": 2}", "later")]
    public async Task A_file_that_is_no_results_file_is_refused(string text, string words)
    {
        var run = await Run.Of("verify", Repository.Example, scratch.With("results.json", text)["results.json"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains(words, run.Error);
    }

    public void Dispose() => scratch.Dispose();

    private async Task<string> Altered(string name, Action<JsonNode> alter)
    {
        var results = (await Run.Done("clear", Repository.Case($"rules/{name}"), "--json")).Json;
        alter(results);
        var run = await Run.Of(
            "verify",
            Repository.Case($"rules/{name}"),
            scratch.With("results.json", results.ToJsonString())["results.json"]
        );
        Assert.Equal(4, run.Exit);
        return run.Output;
    }
}

using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Web.Description;

/// <summary>Holds real answers against the description. A new route is called without being listed here.</summary>
public sealed class DescribedAnswersTests : IAsyncLifetime, IDisposable
{
    private Hosted it = null!;
    private Described described = null!;
    private ServiceClient stranger = null!;
    private string ashReceipt = "none";

    private ServiceClient[] Everyone => [stranger, it.Ash, it.Beech, it.Monitor, it.Operator];

    public async Task InitializeAsync()
    {
        it = await Hosted.Safeguarded();
        described = await Described.By(it);
        stranger = new ServiceClient(it.Address);
    }

    public async Task DisposeAsync() => await it.DisposeAsync();

    public void Dispose() => stranger.Dispose();

    [Fact]
    public async Task Every_answer_in_a_whole_auction_is_as_described()
    {
        await ReadEverything();
        await ManageAccounts();
        await ManagePeople();
        await Offer();
        await ReadEverything();
        await HoldAndRelease();
        await Publish();
        await ReadEverything();
        await CopyAndCancel();
        await ReadEverything();

        var succeeded = described.Seen.Where(seen => seen.Status < 300).Select(seen => seen.Operation);
        var reads = described.Operations.Where(operation => operation.Method == "GET");
        Assert.Empty(reads.Except(succeeded).Select(operation => $"{operation} never succeeded."));
        Assert.Superset(Statuses(200, 202, 401, 403, 404, 409, 410, 412, 422), SeenStatuses());
    }

    [Theory]
    [InlineData(null, "", 400)]
    [InlineData("application/json", "{", 400)]
    [InlineData("application/json", "{}", 422)]
    [InlineData("text/plain", "nonsense", 415)]
    public async Task Every_answer_to_a_careless_change_is_as_described(string? type, string body, int expected)
    {
        var changes = described.Operations.Where(operation => operation.Method != "GET" && operation.Id != "signOut");
        foreach (var operation in changes)
        {
            foreach (var person in Everyone)
            {
                using var content = type is null ? null : new StringContent(body, Encoding.UTF8, type);
                described.Check(await person.Send(operation.Method, PathOf(operation), content));
            }
        }

        Assert.Superset(Statuses(200, 401, 403, 404, 409, expected), SeenStatuses());
    }

    [Fact]
    public async Task The_refusals_at_the_limits_are_as_described()
    {
        var offers = $"{it.Auction}/offers";
        Assert.Equal(413, described.Check(await it.Ash.Api("PUT", offers, new string('x', 3 << 20))).Status);

        it.FillDisk();
        Assert.Equal(507, described.Check(await it.SubmitUntilRefused(it.Ash, Hosted.AshOffers)).Status);
        it.FreeDisk();

        var flood = await Task.WhenAll(Enumerable.Range(0, 200).Select(_ => it.Beech.Api("PUT", offers, "")));
        Assert.Contains(429, flood.Select(answer => described.Check(answer).Status));
    }

    [Theory]
    [InlineData("id", "\"1\"")]
    [InlineData("name", "null")]
    [InlineData("role", "\"auditor\"")]
    [InlineData("undescribed", "1")]
    public async Task An_answer_that_differs_from_its_description_is_noticed(string key, string value)
    {
        var answer = described.Check(await it.Ash.Api("GET", "/me"));
        var changed = answer.Json;
        changed[key] = JsonNode.Parse(value);

        var failure = Record.Exception(() => described.Check(answer with { Text = changed.ToJsonString() }));

        Assert.Contains($"/{key}: ", failure?.Message);
    }

    private static HashSet<int> Statuses(params int[] statuses) => [.. statuses];

    private HashSet<int> SeenStatuses() => [.. described.Seen.Select(seen => seen.Status)];

    private string PathOf(Operation operation)
    {
        var path = operation.Path.Replace("{id}", "1").Replace("{hash}", ashReceipt);
        var query = path.EndsWith("/explanation", StringComparison.Ordinal) ? "?unit=A2" : "";
        return Regex.Replace(path, "{[^}]+}", "999") + query;
    }

    private async Task ReadEverything()
    {
        stranger.Address = it.Address;
        foreach (var operation in described.Operations.Where(operation => operation.Method == "GET"))
        {
            foreach (var person in Everyone)
            {
                described.Check(await person.Send("GET", PathOf(operation)));
            }
        }
    }

    /// <param name="path">Within the auction, unless it begins with a slash.</param>
    private async Task<Answer> Try(ServiceClient person, string method, string path, object? body = null) =>
        described.Check(await person.Api(method, path.StartsWith('/') ? path : $"{it.Auction}/{path}", body));

    private async Task<Answer> Do(ServiceClient person, string method, string path, object? body = null) =>
        (await Try(person, method, path, body)).Ok();

    private async Task ManageAccounts()
    {
        var link = (string?)(await Do(it.Ash, "POST", "/me/links")).Json["link"];
        await Do(stranger, "POST", "/sign-in", new { link });
        Assert.Equal(401, (await Try(stranger, "POST", "/sign-in", new { link })).Status);
        await Do(it.Ash, "POST", "/me/tokens");
        await Do(it.Ash, "DELETE", "/me/tokens");

        var second = (await Do(it.Operator, "POST", "/operators", new { name = "Night desk" })).Json;
        await Do(it.Operator, "DELETE", $"/operators/{second["user"]!["id"]}");
        Assert.InRange((await Try(it.Operator, "DELETE", $"/operators/{await it.Operator.Id()}")).Status, 400, 499);
    }

    private async Task ManagePeople()
    {
        var reader = (await Do(it.Ash, "POST", "colleagues", new { name = "Reader", rights = "reader" })).Json["user"]!;
        await Do(it.Ash, "POST", $"colleagues/{reader["id"]}/link");
        await Do(it.Ash, "DELETE", $"colleagues/{reader["id"]}");

        var invited = (await Do(it.Operator, "POST", "invitations", new { role = "monitor", name = "Two" })).Json;
        var invitation = $"invitations/{invited["user"]!["id"]}";
        var link = (string)(await Do(it.Operator, "POST", $"{invitation}/link")).Json["link"]!;
        using var monitor = await ServiceClient.SignIn(it.Address, link);
        Assert.Equal(403, (await Try(monitor, "GET", it.Auction)).Status);
        described.Check(await it.Monitor.Decide(it.Auction, "approval")).Ok();

        Assert.Equal(202, (await Do(it.Operator, "DELETE", invitation)).Status);
        described.Check(await it.Monitor.Decide(it.Auction, "refusal")).Ok();
        await Do(monitor, "POST", "/sign-out");
        await Do(it.Operator, "POST", "invitations/all");
        await Do(it.Operator, "POST", "notices", new { text = "Welcome." });
    }

    private async Task Offer()
    {
        await Do(it.Ash, "POST", "offers/check", Hosted.AshOffers);
        await Do(it.Ash, "PUT", "practice/offers", Hosted.AshOffers);
        await Do(it.Ash, "POST", "practice/what-if", new { });
        await Do(it.Ash, "POST", "practice/what-to-offer", WhatToOfferPracticeTests.AshQuestion);
        ashReceipt = (string)(await Do(it.Ash, "PUT", "offers", Hosted.AshOffers)).Json["hash"]!;
        await Do(it.Beech, "PUT", "offers", Hosted.BeechOffers);

        var faulty = await Try(it.Ash, "PUT", "offers", Hosted.AshOffers.Replace("1000", "999"));
        Assert.NotEmpty(faulty.Json["faults"]!.AsArray());

        it.Ash.Headers["If-None-Match"] = "*";
        var stale = await Try(it.Ash, "PUT", "offers", Hosted.AshOffers);
        Assert.NotEmpty(stale.Json["changes"]!.AsArray());
        it.Ash.Headers.Clear();
    }

    private async Task HoldAndRelease()
    {
        await it.GoDownFor(TimeSpan.FromHours(2));
        await Do(it.Operator, "POST", "reopening", new { minutes = 10 });
        await Do(it.Operator, "POST", "release");
        described.Check(await it.Monitor.Decide(it.Auction, "approval")).Ok();
        Assert.Equal("confirmed", await it.Operator.Cleared(it.Auction));
    }

    private async Task Publish()
    {
        await Do(it.Monitor, "POST", "what-if", new { set = new { net_cone_per_kw = 90 } });
        foreach (var unit in new[] { "A1", "B1", "B2" })
        {
            await Do(it.Monitor, "GET", $"explanation?unit={unit}");
        }

        await Do(it.Monitor, "POST", "sign-off");
        await Do(it.Monitor, "POST", "objections", new { reason = "A doubt." });
        await Do(it.Operator, "POST", "publication", new { stage = "provisional" });
    }

    private async Task CopyAndCancel()
    {
        var draft = (await Do(it.Operator, "POST", "/auctions", new { name = "Next", kind = "mock" })).Json;
        var copy = $"/auctions/{(await Do(it.Operator, "POST", "copy")).Json["id"]}";
        Assert.Equal(409, (await Try(it.Operator, "GET", $"/auctions/{draft["id"]}/register")).Status);
        await Do(it.Operator, "PUT", copy, new { name = "Again", kind = "mock" });
        await Do(it.Operator, "PUT", $"{copy}/register", "nonsense");
        await Do(it.Operator, "PUT", $"{copy}/register", Hosted.Units);

        var parameters = JsonNode.Parse(Hosted.Parameters)!;
        parameters["delivery"] = new JsonObject { ["start"] = "2030-10-01", ["end"] = "2031-09-30" };
        await Do(it.Operator, "PUT", $"{copy}/parameters", parameters);
        await Do(it.Operator, "PUT", $"{copy}/times", new { closes_at = it.GetUtcNow().AddHours(1) });
        await Do(it.Ash, "GET", $"{copy}/terms");
        await Do(it.Operator, "POST", "cancellation", new { reason = "It is held again." });
    }
}

using System.IO.Compression;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Web;

namespace CrmAuction.Tests.Release;

/// <summary>A program written against the first release's API, which holds a whole auction by every route.</summary>
public sealed class FirstRoutesTests : IAsyncLifetime, IDisposable
{
    private const string Auction = "/auctions/1";

    private readonly Transcript transcript = new();
    private Hosted it = null!;
    private ServiceClient visitor = null!;
    private ServiceClient desk = null!;
    private ServiceClient monitor = null!;
    private ServiceClient ash = null!;
    private ServiceClient beech = null!;

    public async Task InitializeAsync()
    {
        it = await Hosted.Empty();
        visitor = new ServiceClient(it.Address);
        desk = await ServiceClient.SignIn(it.Address, it.OperatorLink());
    }

    public async Task DisposeAsync() => await it.DisposeAsync();

    public void Dispose() => Array.ForEach([visitor, desk, monitor, ash, beech], client => client?.Dispose());

    [Fact]
    public async Task Each_route_answers_with_the_same_status_and_keys()
    {
        await Prepare();
        await Invite();
        await Offer();
        await Practise();
        await Oversee();
        await Publish();
        await SignOut();

        transcript.Keeps("fixtures/release-1.0.0/route-answers.txt");
    }

    private async Task Prepare()
    {
        await Ask(desk, "POST", "/auctions", new { name = "Draft", kind = "mock" });
        await Ask(desk, "PUT", Auction, new { name = "Trial", kind = "real" });
        await Ask(desk, "PUT", $"{Auction}/parameters", "{}", note: "with faults");
        await Ask(desk, "PUT", $"{Auction}/parameters", Hosted.Parameters);
        await Ask(desk, "PUT", $"{Auction}/register", Hosted.Units);
        await Ask(desk, "PUT", $"{Auction}/times", new { closes_at = it.GetUtcNow().AddHours(1) });
        await Ask(desk, "GET", "/auctions");
        await Ask(desk, "GET", $"{Auction}/terms");
        await Ask(visitor, "GET", Auction, note: "without a token");
    }

    private async Task Invite()
    {
        monitor = await desk.Invite(Auction, null);
        ash = await desk.Invite(Auction, "Ash");
        beech = await desk.Invite(Auction, "Beech");
        var second = JsonNode.Parse("""{"role": "participant", "name": "Second", "participant": "Ash"}""");
        var invitation = (await Ask(desk, "POST", $"{Auction}/invitations", second)).Json;
        await Ask(visitor, "POST", "/sign-in", new { link = (string)invitation["link"]! });
        await Ask(desk, "GET", $"{Auction}/invitations");
        await Ask(desk, "DELETE", $"{Auction}/invitations/5");
        await Ask(ash, "GET", "/me");
    }

    private async Task Offer()
    {
        var steps = JsonNode.Parse("""[{"unit": "B1", "mw": 200, "price_per_kw": 27, "flexible": true}]""");
        await Ask(beech, "POST", $"{Auction}/offers/check", steps);
        await Ask(beech, "PUT", $"{Auction}/offers", steps, note: "as JSON");
        await Ask(ash, "PUT", $"{Auction}/offers", Hosted.AshOffers, note: "as CSV");
        await Ask(ash, "PUT", $"{Auction}/offers", Hosted.BeechOffers, note: "for a rival's unit");
        await Ask(beech, "GET", $"{Auction}/offers");
        await Ask(desk, "GET", $"{Auction}/receipts");
        await Ask(desk, "GET", $"{Auction}/results", note: "while sealed");
    }

    private async Task Practise()
    {
        await Ask(ash, "PUT", $"{Auction}/practice/offers", Hosted.AshOffers);
        await Ask(ash, "POST", $"{Auction}/practice/what-if", new { rivals = 2 });
        await Ask(ash, "GET", $"{Auction}/practice/explanation?unit=A2&rivals=2");
    }

    private async Task Oversee()
    {
        it.Skip(TimeSpan.FromHours(1));
        await desk.Cleared(Auction);
        await Ask(ash, "PUT", $"{Auction}/offers", Hosted.AshOffers, note: "after the gate");
        await Ask(desk, "POST", $"{Auction}/clearing", new { time_limit_seconds = 600 });
        await desk.Cleared(Auction);
        await Ask(monitor, "GET", Auction);
        await Ask(monitor, "GET", $"{Auction}/results");
        await Ask(monitor, "POST", $"{Auction}/what-if", new { set = new { net_cone_per_kw = 90 } });
        await Ask(monitor, "GET", $"{Auction}/explanation?unit=A2");
        await Ask(monitor, "GET", $"{Auction}/audit");

        var bundle = await Ask(monitor, "GET", $"{Auction}/bundle");
        using var archive = new ZipArchive(await bundle.Raw.Content.ReadAsStreamAsync());
        foreach (var entry in archive.Entries)
        {
            using var reader = new StreamReader(entry.Open());
            transcript.Add(entry.FullName, await reader.ReadToEndAsync());
        }
    }

    private async Task Publish()
    {
        await Ask(desk, "POST", $"{Auction}/publication", new { stage = "provisional" }, note: "provisional");
        await Ask(monitor, "POST", $"{Auction}/sign-off");
        await Ask(desk, "POST", $"{Auction}/publication", new { stage = "final" }, note: "final");
        await Ask(beech, "GET", $"{Auction}/awards");
        await Ask(visitor, "GET", "/results");
        await Ask(visitor, "GET", "/results/1");
    }

    private async Task SignOut()
    {
        await Ask(ash, "POST", "/me/links");
        await Ask(ash, "POST", "/me/tokens");
        await Ask(ash, "DELETE", "/me/tokens");
        await Ask(ash, "POST", "/sign-out");
        await Ask(ash, "GET", "/me", note: "after signing out");
    }

    private async Task<Answer> Ask(
        ServiceClient client,
        string method,
        string path,
        object? body = null,
        string note = ""
    )
    {
        var answer = await client.Api(method, path, body);
        transcript.Begin($"{method} {path} {note}".TrimEnd(), $"status {answer.Status}");
        if (answer.Raw.Content.Headers.ContentType?.MediaType is "application/json" or "application/problem+json")
        {
            transcript.Add("answer.json", answer.Text);
        }

        return answer;
    }
}

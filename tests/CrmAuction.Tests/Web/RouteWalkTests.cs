using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Web;

/// <summary>Calls every route as every kind of person, and looks for Ash's prices in each answer.</summary>
public partial class RouteWalkTests
{
    [Fact]
    public async Task The_table_has_every_route()
    {
        await using var it = await Hosted.Empty();

        var mapped = it
            .App.Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(
                route => route.Metadata.GetMetadata<IHttpMethodMetadata>()!.HttpMethods,
                (route, method) => $"{method} /{route.RoutePattern.RawText!.Replace(":long", "").Trim('/')}"
            );

        Assert.Equal(RouteTable.Routes.Keys.Order(), mapped.Order());
    }

    [Fact]
    public async Task Without_safeguards_no_route_gives_sealed_offers_to_any_role_that_may_not_have_them()
    {
        await using var it = await Hosted.Open("real");
        var walk = await Walk.AfterOffers(it);
        using var stranger = new ServiceClient(it.Address);
        Walker[] people = [new("S", stranger), new("PTL", it.Beech), new("M", it.Monitor), new("O", it.Operator)];

        // The operator may invite itself as Ash. That must not unseal anything.
        using var impostor = await it.Operator.Invite(it.Auction, "Ash");
        await walk.WhileOpen([new("PTL", impostor), .. people]);
        await walk.OncePublished(people);
    }

    [Fact]
    public async Task With_safeguards_each_role_gets_its_routes_and_no_sealed_offer()
    {
        await using var it = await Hosted.Safeguarded();
        var walk = await Walk.AfterOffers(it);
        using var stranger = new ServiceClient(it.Address);
        using var trader = await it.Beech.Admit(it.Auction, "Trader", "trader");
        using var reader = await it.Beech.Admit(it.Auction, "Reader", "reader");
        Walker[] people =
        [
            new("S", stranger),
            new("PGTL", it.Beech),
            new("PGT", trader),
            new("PG", reader),
            new("M", it.Monitor),
            new("O", it.Operator),
        ];

        await walk.WhileOpen(people);
        await walk.OncePublished(people);
    }

    [Fact]
    public async Task One_who_awaits_approval_gets_nothing_from_any_route_of_the_auction()
    {
        await using var it = await Hosted.Safeguarded();
        var walk = await Walk.AfterOffers(it);
        using var asAsh = await it.Operator.Invite(it.Auction, "Ash");
        using var asMonitor = await it.Operator.Invite(it.Auction, null);
        await it.Close();

        foreach (var person in new[] { asAsh, asMonitor })
        {
            await foreach (var (route, answer) in walk.AllRoutes(person))
            {
                Assert.True(!route.Contains("/auctions/{id}") || answer.Status == 403, $"{route}: {answer.Status}");
                Assert.DoesNotMatch(Sealed(), answer.Text);
            }
        }
    }

    [Theory]
    [InlineData("held")]
    [InlineData("cancelled")]
    public async Task Offers_stay_sealed_on_every_route_of_an_auction_that_is(string state)
    {
        await using var it = await Hosted.Safeguarded();
        var walk = await Walk.AfterOffers(it);
        if (state == "held")
        {
            await it.GoDownFor(TimeSpan.FromHours(2));
        }
        else
        {
            await it.Close();
            (await it.Monitor.Api("GET", $"{it.Auction}/results")).Ok();
            (await it.Operator.Api("POST", $"{it.Auction}/cancellation", new { reason = "A test" })).Ok();
        }

        foreach (var person in new[] { it.Beech, it.Monitor, it.Operator })
        {
            await foreach (var (route, answer) in walk.AllRoutes(person))
            {
                Assert.True(answer.Status < 500 && !Sealed().IsMatch(answer.Text), $"{route}: {answer.Status}");
                Assert.NotEqual("application/zip", answer.Raw.Content.Headers.ContentType?.MediaType);
            }
        }

        Assert.Equal(state, await it.State());
    }

    /// <summary>Ash's two prices, per kW or per MW, and also in pounds.</summary>
    [GeneratedRegex(@"\b(13[.,]?570?|68[.,]?420?|12[.,]213|61[.,]578)(\.00|0*)\b")]
    private static partial Regex Sealed();

    /// <param name="Letters">Those of <see cref="RouteTable"/> that stand for this person.</param>
    private sealed record Walker(string Letters, ServiceClient Client);

    private sealed class Walk(Hosted it, string ashReceipt)
    {
        private static readonly (string, string)[] FormFields =
        [
            ("kind", "mock"),
            ("rights", "reader"),
            ("closes", "2001-01-01T00:00"),
            ("user", "999"),
            ("seconds", "1"),
            ("minutes", "0"),
            ("action", "draft"),
        ];

        public static async Task<Walk> AfterOffers(Hosted it)
        {
            var receipt = (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok().Json["hash"];
            (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
            var refused = await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers.Replace("1000", "999"));
            Assert.Equal(422, refused.Status);
            Assert.Matches(Sealed(), (await it.Ash.Api("GET", $"{it.Auction}/offers")).Text);
            return new Walk(it, $"{receipt}");
        }

        public Task WhileOpen(Walker[] people) =>
            Task.WhenAll(people.Select(person => Check(person, published: false)));

        public async Task OncePublished(Walker[] people)
        {
            // A restart gives everyone a fresh allowance of requests.
            await it.GoDownFor(TimeSpan.Zero);
            Assert.Equal("confirmed", await it.Close());
            (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
            await Task.WhenAll(people.Select(person => Check(person, published: true)));

            Assert.Matches(Sealed(), (await it.Monitor.Api("GET", $"{it.Auction}/results")).Text);
            Assert.All(it.Log, line => Assert.DoesNotMatch(Sealed(), line));
            Assert.DoesNotContain(it.Log, line => line.Contains(it.Ash.Bearer!) || line.Contains("failed with"));
        }

        public async IAsyncEnumerable<(string Route, Answer Answer)> AllRoutes(ServiceClient person)
        {
            var isSignedIn = person.Bearer is not null;
            if (isSignedIn)
            {
                await person.SignInToPages();
            }

            foreach (var route in RouteTable.Routes.Keys.Where(route => !(isSignedIn && RevokesTokens(route))))
            {
                var answer = await Call(person, route);
                for (var tries = 0; answer.Status == 429 && tries < 10; tries++)
                {
                    // The walk makes more changes than one person may at once.
                    await Task.Delay(500);
                    answer = await Call(person, route);
                }

                yield return (route, answer);
            }
        }

        private static bool RevokesTokens(string route) =>
            route is "POST /api/v1/sign-out" or "DELETE /api/v1/me/tokens";

        private static object BodyFor(string lastSegment) =>
            lastSegment switch
            {
                "sign-in" => new { link = "x" },
                "me" or "operators" => new { name = "" },
                "times" => new { closes_at = "2001-01-01T00:00:00Z" },
                "invitations" => new { role = "monitor", name = "" },
                "colleagues" => new { rights = "reader", name = "" },
                "clearing" => new { time_limit_seconds = 1 },
                "publication" => new { stage = "draft" },
                "acceptance" or "objections" or "cancellation" => new { reason = "" },
                "notices" => new { text = "" },
                "reopening" => new { minutes = 0 },
                "what-if" => new { },
                "what-to-offer" => new { unit = "", costs = Array.Empty<object>() },
                "offers" or "check" or "parameters" or "register" or "all" => "nonsense",
                _ => new { name = "", kind = "mock" },
            };

        private async Task Check(Walker person, bool published)
        {
            var maySeeOffers = published && person.Letters is "M" or "O";
            await foreach (var (route, answer) in AllRoutes(person.Client))
            {
                var allowed = published ? RouteTable.Routes[route].Published : RouteTable.Routes[route].WhileOpen;
                var admitted = route.StartsWith("GET", StringComparison.Ordinal)
                    ? answer.Status < 400
                    : answer.Status is not (400 or 401 or 403 or 404);
                Assert.True(
                    answer.Status is < 500 and not 429 && admitted == allowed.Intersect(person.Letters).Any(),
                    $"{route} as {person.Letters}: {answer.Status} {answer.Text}"
                );
                Assert.True(maySeeOffers || !Sealed().IsMatch(answer.Text), $"{route} leaks to {person.Letters}");
            }
        }

        private Task<Answer> Call(ServiceClient person, string route)
        {
            var method = route.Split(' ')[0];
            var path = route
                .Split(' ')[1]
                .Replace("{id}", "1")
                .Replace("{documentName}", "v1")
                .Replace("{token}", "x")
                .Replace("{invited}", "999")
                .Replace("{proposal}", "999")
                .Replace("{hash}", ashReceipt);
            var last = path.Split('/')[^1];
            if (last == "explanation")
            {
                var unit = path.Contains("practice") ? "Invented rival 1" : "A2";
                return person.Send(method, $"{path}?unit={unit}");
            }

            if (method is "GET" or "HEAD")
            {
                return person.Send(method, path);
            }

            return path.StartsWith("/api", StringComparison.Ordinal)
                ? person.Api(method, path["/api/v1".Length..], BodyFor(last))
                : person.Form(path, "/account", FormFields);
        }
    }
}

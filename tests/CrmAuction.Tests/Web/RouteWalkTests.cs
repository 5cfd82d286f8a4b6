using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Web;

public partial class RouteWalkTests
{
    // Who gets an answer while the auction is open, and once results are out: Stranger, Participant, Monitor, Operator.
    // A route that changes things is called so that it cannot succeed, and lists who gets past the check of roles.
    private static readonly Dictionary<string, string> Routes = """
        GET /healthz = SPMO SPMO
        GET /openapi/{documentName}.json = SPMO SPMO
        GET /site.css = SPMO SPMO
        GET /site.js = SPMO SPMO
        GET /favicon.ico = SPMO SPMO
        GET / = SPMO SPMO
        GET /results/{id} = - SPMO
        GET /sign-in/{token} = - -
        POST /sign-in/{token} = - -
        GET /account = PMO PMO
        POST /account = PMO PMO
        POST /auctions = O O
        GET /auctions/{id} = PMO PMO
        POST /auctions/{id}/invitations = O O
        GET /auctions/{id}/audit = MO MO
        GET /auctions/{id}/offers = P P
        POST /auctions/{id}/offers = P P
        GET /auctions/{id}/offers.csv = P P
        GET /auctions/{id}/practice = PMO PMO
        POST /auctions/{id}/practice = P P
        GET /auctions/{id}/results = - PMO
        GET /auctions/{id}/bundle.zip = - MO
        GET /auctions/{id}/practice/what-if = PMO PMO
        GET /auctions/{id}/practice/explanation = PMO PMO
        GET /auctions/{id}/what-if = - MO
        GET /auctions/{id}/explanation = - M
        POST /auctions/{id}/description = O O
        POST /auctions/{id}/files = O O
        POST /auctions/{id}/times = O O
        POST /auctions/{id}/revocation = - -
        POST /auctions/{id}/clearing = O O
        POST /auctions/{id}/clearing/stop = O O
        POST /auctions/{id}/acceptance = M M
        POST /auctions/{id}/publication = O O
        POST /auctions/{id}/sign-off = M M
        POST /api/v1/sign-in = - -
        GET /api/v1/me = PMO PMO
        POST /api/v1/me/tokens = PMO PMO
        POST /api/v1/me/links = PMO PMO
        DELETE /api/v1/me/tokens = PMO PMO
        POST /api/v1/sign-out = PMO PMO
        GET /api/v1/results = SPMO SPMO
        GET /api/v1/results/{id} = - SPMO
        GET /api/v1/auctions = PMO PMO
        POST /api/v1/auctions = O O
        GET /api/v1/auctions/{id} = PMO PMO
        PUT /api/v1/auctions/{id} = O O
        GET /api/v1/auctions/{id}/terms = PMO PMO
        PUT /api/v1/auctions/{id}/parameters = O O
        PUT /api/v1/auctions/{id}/register = O O
        PUT /api/v1/auctions/{id}/times = O O
        POST /api/v1/auctions/{id}/invitations = O O
        GET /api/v1/auctions/{id}/invitations = MO MO
        DELETE /api/v1/auctions/{id}/invitations/{invited} = - -
        POST /api/v1/auctions/{id}/clearing = O O
        DELETE /api/v1/auctions/{id}/clearing = O O
        POST /api/v1/auctions/{id}/acceptance = M M
        POST /api/v1/auctions/{id}/publication = O O
        GET /api/v1/auctions/{id}/offers = P P
        PUT /api/v1/auctions/{id}/offers = P P
        POST /api/v1/auctions/{id}/offers/check = P P
        PUT /api/v1/auctions/{id}/practice/offers = P P
        GET /api/v1/auctions/{id}/awards = - P
        GET /api/v1/auctions/{id}/receipts = MO MO
        GET /api/v1/auctions/{id}/audit = MO MO
        GET /api/v1/auctions/{id}/results = - MO
        GET /api/v1/auctions/{id}/bundle = - MO
        POST /api/v1/auctions/{id}/sign-off = M M
        POST /api/v1/auctions/{id}/practice/what-if = PMO PMO
        GET /api/v1/auctions/{id}/practice/explanation = PMO PMO
        POST /api/v1/auctions/{id}/what-if = MO MO
        GET /api/v1/auctions/{id}/explanation = - M
        """.Split('\n').ToDictionary(line => line.Split(" = ")[0], line => line.Split(" = ")[1]);

    [Fact]
    public async Task No_route_gives_sealed_offers_to_any_role_that_may_not_have_them()
    {
        await using var it = await Hosted.Open("real");
        var mapped = it
            .App.Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(
                route => route.Metadata.GetMetadata<IHttpMethodMetadata>()!.HttpMethods,
                (route, method) => $"{method} /{route.RoutePattern.RawText!.Replace(":long", "").Trim('/')}"
            );
        Assert.Equal(Routes.Keys.Order(), mapped.Order());

        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        (await it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Ok();
        Assert.Equal(
            422,
            (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers.Replace("1000", "999"))).Status
        );
        Assert.Matches(Sealed(), (await it.Ash.Api("GET", $"{it.Auction}/offers")).Text);

        // The operator may invite itself as Ash. That must not unseal anything.
        using var impostor = await it.Operator.Invite(it.Auction, "Ash");
        await Walk(
            it,
            closed: false,
            ('S', new ServiceClient(it.Address)),
            ('P', it.Beech),
            ('P', impostor),
            ('M', it.Monitor),
            ('O', it.Operator)
        );

        Assert.Equal("confirmed", await it.Close());
        (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
        await Walk(
            it,
            closed: true,
            ('S', new ServiceClient(it.Address)),
            ('P', it.Beech),
            ('M', it.Monitor),
            ('O', it.Operator)
        );

        Assert.Matches(Sealed(), (await it.Monitor.Api("GET", $"{it.Auction}/results")).Text);
        Assert.All(it.Log, line => Assert.DoesNotMatch(Sealed(), line));
        Assert.DoesNotContain(it.Log, line => line.Contains(it.Ash.Bearer!) || line.Contains("failed with"));
    }

    private static async Task Walk(Hosted it, bool closed, params (char Role, ServiceClient Client)[] people)
    {
        foreach (var (role, person) in people)
        {
            var isSignedIn = role != 'S';
            if (isSignedIn)
            {
                await person.SignInToPages();
            }

            foreach (var (route, allowed) in Routes.Where(route => !(isSignedIn && RevokesTokens(route.Key))))
            {
                var answer = await Call(person, route, it.Auction.Split('/')[^1]);
                for (var tries = 0; answer.Status == 429 && tries < 10; tries++)
                {
                    // The walk makes more changes than one person may at once.
                    await Task.Delay(500);
                    answer = await Call(person, route, it.Auction.Split('/')[^1]);
                }

                var admitted = route.StartsWith("GET", StringComparison.Ordinal)
                    ? answer.Status < 400
                    : answer.Status is not (400 or 401 or 403 or 404);
                Assert.True(
                    answer.Status is < 500 and not 429 && admitted == allowed.Split(' ')[closed ? 1 : 0].Contains(role),
                    $"{route} as {role}: {answer.Status} {answer.Text}"
                );
                Assert.False(
                    (!closed || role is 'S' or 'P') && Sealed().IsMatch(answer.Text),
                    $"{route} leaks to {role}"
                );
            }
        }
    }

    private static bool RevokesTokens(string route) => route is "POST /api/v1/sign-out" or "DELETE /api/v1/me/tokens";

    private static Task<Answer> Call(ServiceClient person, string route, string id)
    {
        var method = route.Split(' ')[0];
        var path = route
            .Split(' ')[1]
            .Replace("{id}", id)
            .Replace("{documentName}", "v1")
            .Replace("{token}", "x")
            .Replace("{invited}", "999");
        var last = path.Split('/')[^1];
        object? body = last switch
        {
            "sign-in" => new { link = "x" },
            "times" => new { closes_at = "2001-01-01T00:00:00Z" },
            "invitations" => new { role = "monitor", name = "" },
            "clearing" => new { time_limit_seconds = 1 },
            "publication" => new { stage = "draft" },
            "acceptance" => new { reason = "" },
            "what-if" => new { },
            "offers" or "check" or "parameters" or "register" => "nonsense",
            _ => new { name = "", kind = "mock" },
        };
        if (last == "explanation")
        {
            var unit = path.Contains("practice") ? "Invented rival 1" : "A2";
            return person.Send(method, $"{path}?unit={unit}");
        }

        if (method == "GET")
        {
            return person.Send(method, path);
        }

        if (path.StartsWith("/api", StringComparison.Ordinal))
        {
            return person.Api(method, path["/api/v1".Length..], body);
        }

        return person.Form(
            path,
            "/account",
            ("kind", "mock"),
            ("closes", "2001-01-01T00:00"),
            ("user", "999"),
            ("seconds", "1"),
            ("action", "draft")
        );
    }

    [GeneratedRegex(@"\b(13[.,]?570?|68[.,]?420?)(\.00|0*)\b")]
    private static partial Regex Sealed();
}

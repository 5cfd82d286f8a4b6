using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Web;

public class AuthorizationTests
{
    [Theory]
    [InlineData("/undeclared")]
    [InlineData("/api/v1/undeclared")]
    public async Task A_route_that_does_not_say_who_may_use_it_is_refused_to_everyone(string path)
    {
        await using var it = await Hosted.Open();
        await it.Stop();
        await it.Start("data", addRoutes: app => app.MapGet(path, () => "reached"));
        using var stranger = new ServiceClient(it.Address);

        Assert.Equal(401, (await stranger.Send("GET", path)).Status);
        foreach (var person in new[] { it.Operator, it.Monitor, it.Ash })
        {
            await person.SignInToPages();
            var answer = await person.Send("GET", path);
            Assert.Equal(403, answer.Status);
            Assert.Contains("No one may use this address.", answer.Text);
        }
    }

    [Fact]
    public async Task Every_route_either_has_a_policy_or_is_open_to_anyone()
    {
        await using var it = await Hosted.Empty();

        var routes = it.App.Services.GetRequiredService<EndpointDataSource>().Endpoints;

        Assert.All(routes, route =>
        {
            var hasPolicy = route.Metadata.GetMetadata<AuthorizationPolicy>() is not null;
            var isOpen = route.Metadata.GetMetadata<IAllowAnonymous>() is not null;
            Assert.NotEqual(hasPolicy, isOpen);
        });
    }

    [Fact]
    public async Task The_wrong_role_is_told_the_right_ones_and_an_outsider_finds_nothing()
    {
        await using var it = await Hosted.Open();
        var other = await it.Operator.OpenAuction("mock", Hosted.Parameters, Hosted.Units, it.GetUtcNow().AddDays(1));

        var wrongRole = await it.Ash.Api("POST", $"{it.Auction}/what-if", new { });
        var outsider = await it.Ash.Api("POST", $"{other}/what-if", new { });

        Assert.Equal(403, wrongRole.Status);
        Assert.Equal("This is only for the operator and monitor.", (string?)wrongRole.Json["detail"]);
        Assert.Equal(404, outsider.Status);
    }
}

using System.Text;
using System.Text.Json.Nodes;

namespace CrmAuction.Tests.Web;

public class MistakenRequestTests
{
    [Theory]
    [InlineData("POST", "/api/v1/sign-in", "application/json; charset=foo", 415)]
    [InlineData("POST", "/account", "application/x-www-form-urlencoded; charset=utf-7", 415)]
    [InlineData("POST", "/api/v1/sign-in", "application/x-www-form-urlencoded", 415)]
    [InlineData("POST", "/api/v1/auctions/1/offers", "text/csv", 405)]
    public async Task A_wrong_method_or_content_type_is_named(string method, string path, string type, int status)
    {
        await using var hosted = await Hosted.Open();
        using var content = new ByteArrayContent("{}"u8.ToArray());
        content.Headers.TryAddWithoutValidation("Content-Type", type);

        Assert.Equal(status, (int)(await hosted.Ash.Send(method, path, content)).Status);
    }

    [Theory]
    [InlineData("""{"set":{"demand_curve":[{"mw":0,"price_per_kw":100},{"mw":9000,"price_per_kw":0}]}}""", 200)]
    [InlineData("""{"set":{"name":"\ud800"}}""", 422)]
    public async Task A_what_if_takes_any_json_value(string body, int status)
    {
        await using var hosted = await Hosted.Open();
        using var content = new StringContent(body, Encoding.UTF8, "application/json");

        Assert.Equal(
            status,
            (int)(await hosted.Ash.Send("POST", "/api/v1/auctions/1/practice/what-if", content)).Status
        );
    }

    [Fact]
    public async Task An_auction_is_of_exactly_one_kind()
    {
        await using var hosted = await Hosted.Open();

        var answer = await hosted.Operator.Api(
            "POST",
            "/auctions",
            new JsonObject { ["name"] = "A", ["kind"] = "mock, real" }
        );

        Assert.Contains("must be mock or real", answer.Text, StringComparison.Ordinal);
        Assert.Contains(
            "\"mock\"",
            (await hosted.Operator.Send("GET", "/openapi/v1.json")).Text,
            StringComparison.Ordinal
        );
    }
}

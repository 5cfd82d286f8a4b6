using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Api.Description;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace CrmAuction.Tests.Web.Description;

public class DescriptionTests
{
    private const string ProblemType = "application/problem+json";

    [Fact]
    public async Task Every_operation_has_an_id_of_its_own_a_success_and_typed_refusals()
    {
        var described = await Description();

        Assert.Empty(described.Operations.Where(operation => operation.Id is null).Select(Unnamed));
        Assert.Empty(described.Operations.CountBy(operation => operation.Id!).Where(id => id.Value > 1).ToList());
        Assert.All(described.Operations, operation =>
        {
            Assert.Matches("^[a-z][A-Za-z0-9]+$", operation.Id);
            Assert.Contains(operation.Responses, response => response.Key[0] == '2');
            Assert.Contains(operation.Responses, response => response.Key[0] == '4');
            Assert.All(operation.Responses.Where(response => response.Key[0] >= '4'), refusal =>
                Assert.EndsWith("/Problem", (string?)refusal.Value!["content"]?[ProblemType]?["schema"]?["$ref"])
            );
        });

        static string Unnamed(Operation operation) => $"{operation} needs a named handler, or WithName.";
    }

    [Fact]
    public async Task The_ids_are_those_reviewed()
    {
        var operations = (await Description()).Operations.OrderBy(operation => operation.Id, StringComparer.Ordinal);

        Golden.Matches(
            "docs/public-operations.txt",
            string.Concat(operations.Select(operation => $"{operation.Id} {operation}\n"))
        );
    }

    [Fact]
    public async Task A_new_route_is_described_from_its_metadata()
    {
        await using var it = new Hosted();
        await it.Start("data", addRoutes: app =>
        {
            app.MapGet("/api/v1/auctions/{id:long}/greeting.csv", Greet).RequireAuthorization();
            app.MapGet("/api/v1/greeting", Greet).AllowAnonymous().ProducesProblem(StatusCodes.Status409Conflict);
            app.MapGet("/api/v1/welcome", Greet).WithName("Welcome");
            app.MapGet("/api/v1/lambda", () => "Hello");
        });

        var described = await Described.By(it);

        var inAuction = described["greetInAuctionsGreetingCsv"];
        Assert.Equal(
            ["200", "401", "403", "404", "409", "429", "503", "507", "5XX"],
            inAuction.Responses.Select(one => one.Key)
        );
        Assert.Equal("integer", (string?)inAuction.Json["parameters"]![0]!["schema"]!["type"]);
        var conflict = described["greetInGreeting"].Responses["409"]!;
        Assert.EndsWith("/Problem", (string?)conflict["content"]![ProblemType]!["schema"]!["$ref"]);
        Assert.Equal("/api/v1/welcome", described["welcome"].Path);
        Assert.Equal("/api/v1/lambda", Assert.Single(described.Operations, operation => operation.Id is null).Path);
    }

    [Fact]
    public async Task A_token_is_demanded_exactly_where_the_service_demands_one()
    {
        await using var it = await Hosted.Empty();
        var described = await Described.By(it);
        using var stranger = new ServiceClient(it.Address);

        Assert.Null(described.Document["security"]);
        foreach (var operation in described.Operations)
        {
            var answer = await stranger.Send(operation.Method, Regex.Replace(operation.Path, "{[^}]+}", "1"));
            var isDemanded = operation.Json["security"]?.AsArray().Count > 0;
            Assert.True(isDemanded == (answer.Status == 401), $"{operation}: {answer.Status}");
        }
    }

    [Fact]
    public async Task Every_parameter_of_a_path_is_listed_and_every_reference_leads_somewhere()
    {
        var described = await Description();

        Assert.All(described.Operations, operation =>
            Assert.Equal(
                Regex.Matches(operation.Path, "{([^}]+)}").Select(match => match.Groups[1].Value).Order(),
                (operation.Json["parameters"]?.AsArray() ?? [])
                    .Where(parameter => (string?)parameter!["in"] == "path")
                    .Select(parameter => (string)parameter!["name"]!)
                    .Order()
            )
        );
        Assert.All(Within(described.Document, "$ref"), reference =>
            Assert.NotNull(described.Document["components"]!["schemas"]![$"{reference}".Split('/')[^1]])
        );
    }

    [Fact]
    public async Task No_number_is_described_as_text_but_one_in_quotes_is_still_read()
    {
        await using var it = await Hosted.Open();
        var types = Within((await Described.By(it)).Document, "type").OfType<JsonArray>().ToList();

        Assert.NotEmpty(types);
        Assert.All(types, type => Assert.Single(type.GetValues<string>(), name => name != "null"));

        var quoted = await it.Ash.Api("POST", $"{it.Auction}/practice/what-if", new { rivals = "2" });
        var plain = await it.Ash.Api("POST", $"{it.Auction}/practice/what-if", new { rivals = 2 });
        Assert.Equal(plain.Ok().Text, quoted.Ok().Text);
    }

    [Fact]
    public async Task The_type_of_each_body_is_named_as_a_request_and_no_answers_is()
    {
        var operations = (await Description()).Operations;
        var read = operations.SelectMany(operation => Within(operation.Json["requestBody"], "$ref"));
        var written = operations.SelectMany(operation => Within(operation.Responses, "$ref"));

        Assert.All(read, name => Assert.Matches($"({ObjectTransformer.RequestSuffix}|/OfferedStep)$", $"{name}"));
        Assert.All(written, name => Assert.DoesNotMatch($"{ObjectTransformer.RequestSuffix}$", $"{name}"));
    }

    [Theory]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":27,"flexible":true}]""", true)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":27,"flexible":true,"years":1}]""", true)]
    [InlineData("checkOffers", """[{"unit":"B1","cumulative_mw":200,"price_per_mw":27,"flexible":false}]""", true)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":2,"flexible":true,"currency":"GBP"}]""", true)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"flexible":true}]""", false)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":27}]""", false)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":2,"price_per_mw":2,"flexible":true}]""", false)]
    [InlineData("checkOffers", """[{"unit":"B1","mw":200,"price_per_kw":27,"flexible":true,"term":1}]""", false)]
    [InlineData("copyAuction", "{}", true)]
    [InlineData("copyAuction", """{"name":null,"kind":null}""", true)]
    [InlineData("copyAuction", """{"kind":"real"}""", true)]
    [InlineData("copyAuction", """{"kind":"pretend"}""", false)]
    [InlineData("copyAuction", """{"monitors":null}""", false)]
    [InlineData("invite", """{"role":"monitor","name":"Second","rights":null}""", true)]
    [InlineData("invite", """{"role":null,"name":"Second"}""", false)]
    [InlineData("createDraft", """{"name":"Trial","kind":null}""", false)]
    [InlineData("createDraft", """{"name":"Trial"}""", false)]
    [InlineData("askWhatIfInPractice", """{"set":{"net_cone_per_kw":90}}""", true)]
    public async Task The_description_and_the_service_agree_on_a_body(string id, string body, bool isTaken)
    {
        await using var it = await Hosted.Open();
        var described = await Described.By(it);
        var operation = described[id];
        var sender = id == "checkOffers" ? it.Beech : it.Operator;
        var schema = operation.Json["requestBody"]!["content"]!["application/json"]!["schema"]!;

        var path = operation.Path.Replace("/api/v1", "").Replace("/auctions/{id}", it.Auction);
        var answer = described.Check(await sender.Api(operation.Method, path, JsonNode.Parse(body)));

        Assert.Equal((isTaken, isTaken), (answer.Status == 200, described.Faults(schema, body).Count == 0));
    }

    [Fact]
    public async Task Offers_may_be_a_list_a_table_or_a_workbook_and_may_depend_on_a_tag()
    {
        var submit = (await Description())["submitOffers"].Json;

        var forms = submit["requestBody"]!["content"]!.AsObject().Select(form => form.Value!["schema"]!);
        Assert.Equal(
            ["array", "string", "string binary"],
            forms.Select(form => $"{form["type"]} {form["format"]}".Trim())
        );
        Assert.Equal(
            ["id", "If-Match", "If-None-Match"],
            submit["parameters"]!.AsArray().Select(one => $"{one!["name"]}")
        );
    }

    [Theory]
    [InlineData("PublicResultsView", "own_awards", true)]
    [InlineData("PublicResultsView", "only_proof_by", true)]
    [InlineData("ResultsDocument", "clearing_price_gbp_per_mw", true)]
    [InlineData("ResultsDocument", "gap_eur", false)]
    [InlineData("AuctionRequest", "safeguards", false)]
    public async Task A_key_is_required_if_it_is_always_there(string type, string key, bool isRequired)
    {
        var schema = (await Description()).Document["components"]!["schemas"]![type]!;

        Assert.Null(schema["properties"]![key]!["default"]);
        Assert.Equal(isRequired, schema["required"]!.AsArray().GetValues<string>().Contains(key));
    }

    [Fact]
    public async Task A_key_is_explained_by_its_comment_and_its_default()
    {
        var copy = (await Description()).Document["components"]!["schemas"]!["CopyRequest"]!;

        Assert.Matches(
            "^False to leave them out.* It is true if left out.$",
            (string?)copy["properties"]!["monitors"]!["description"]
        );
    }

    private static string Greet() => "Hello";

    private static async Task<Described> Description()
    {
        await using var it = await Hosted.Empty();
        return await Described.By(it);
    }

    /// <summary>The values of a key, at any depth.</summary>
    private static IEnumerable<JsonNode?> Within(JsonNode? node, string key) =>
        node switch
        {
            JsonObject keys => keys.SelectMany(one => one.Key == key ? [one.Value] : Within(one.Value, key)),
            JsonArray items => items.SelectMany(item => Within(item, key)),
            _ => [],
        };
}

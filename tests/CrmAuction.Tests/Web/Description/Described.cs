using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace CrmAuction.Tests.Web.Description;

internal sealed record Operation(string Method, string Path, JsonNode Json)
{
    public string? Id => (string?)Json["operationId"];

    public JsonObject Responses => Json["responses"]!.AsObject();

    public bool IsFor(HttpRequestMessage request) =>
        request.Method.Method == Method
        && Regex.IsMatch(request.RequestUri!.AbsolutePath, $"^{Regex.Replace(Path, "{[^}]+}", "[^/.]+")}$");

    public override string ToString() => $"{Method} {Path}";
}

/// <summary>The description that a running service gives of itself, against which its answers can be held.</summary>
internal sealed class Described(JsonNode document)
{
    private readonly Dictionary<string, JsonSchema> schemas = [];

    public JsonNode Document => document;

    public List<Operation> Operations { get; } =
    [
        .. document["paths"]!
            .AsObject()
            .SelectMany(
                path => path.Value!.AsObject(),
                (path, method) => new Operation(method.Key.ToUpperInvariant(), path.Key, method.Value!)
            ),
    ];

    /// <summary>What <see cref="Check"/> has seen.</summary>
    public HashSet<(Operation Operation, int Status)> Seen { get; } = [];

    public Operation this[string id] => Operations.Single(operation => operation.Id == id);

    public static async Task<Described> By(Hosted service)
    {
        using var stranger = new ServiceClient(service.Address);
        return new Described((await stranger.Send("GET", "/openapi/v1.json")).Ok().Json);
    }

    /// <summary>Fails unless the answer's status, headers, type and body are described.</summary>
    public Answer Check(Answer answer)
    {
        var operation = Operations.Single(operation => operation.IsFor(answer.Raw.RequestMessage!));
        var place = $"{operation} answered {answer.Status}";
        var response = operation.Responses[$"{answer.Status}"];
        Assert.True(response is not null, $"{place}, which is not described: {answer.Text}");
        CheckHeaders(place, response, answer);
        CheckBody(place, response, answer);
        Seen.Add((operation, answer.Status));
        return answer;
    }

    /// <summary>Stricter than the schema itself, in that a key which is not described is a fault.</summary>
    public List<string> Faults(JsonNode schema, string json)
    {
        var options = new EvaluationOptions { OutputFormat = OutputFormat.List, RequireFormatValidation = true };
        var result = Compiled(schema).Evaluate(JsonElement.Parse(json), options);
        var faults = (result.Details ?? []).SelectMany(
            detail => detail.Errors ?? [],
            (detail, error) => $"{detail.InstanceLocation}: {error.Value}"
        );
        return result.IsValid ? [] : [.. faults.DefaultIfEmpty("It is not valid.")];
    }

    private static void CheckHeaders(string place, JsonNode response, Answer answer)
    {
        foreach (var (name, header) in response["headers"]?.AsObject() ?? [])
        {
            Assert.True((bool?)header!["required"] != true || answer.Raw.Headers.Contains(name), $"{place}: no {name}");
        }

        Assert.True(answer.Raw.Headers.ETag is null || response["headers"]?["ETag"] is not null, $"{place}: an ETag");
    }

    private void CheckBody(string place, JsonNode response, Answer answer)
    {
        if (answer.Raw.Content.Headers.ContentType?.MediaType is not { } type)
        {
            Assert.True(response["content"] is null, $"{place} with no body, though one is described.");
            return;
        }

        var schema = response["content"]?[type]?["schema"];
        Assert.True(schema is not null, $"{place} with {type}, which is not described. Use Produces on the route.");
        var faults = type.EndsWith("json", StringComparison.Ordinal) ? Faults(schema, answer.Text) : [];
        Assert.True(faults.Count == 0, $"{place}:\n{string.Join('\n', faults)}\n{answer.Text}");
    }

    private JsonSchema Compiled(JsonNode schema)
    {
        var key = schema.ToJsonString();
        if (!schemas.TryGetValue(key, out var compiled))
        {
            var whole = schema.DeepClone();
            whole["$defs"] = ClosedComponents();
            var text = whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal);
            var options = new BuildOptions { Dialect = Dialect.Draft202012, SchemaRegistry = new SchemaRegistry() };
            schemas[key] = compiled = JsonSchema.FromText(text, options);
        }

        return compiled;
    }

    private JsonObject ClosedComponents()
    {
        var components = document["components"]!["schemas"]!.DeepClone().AsObject();
        foreach (var (_, component) in components.Where(component => component.Value!["properties"] is not null))
        {
            component!["additionalProperties"] = false;
        }

        return components;
    }
}

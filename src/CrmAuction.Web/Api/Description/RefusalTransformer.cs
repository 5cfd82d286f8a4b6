using System.Net.Mime;
using Microsoft.Net.Http.Headers;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Lists the refusals that a route of its kind can give. <c>ProducesProblem</c> adds any other.</summary>
internal sealed class RefusalTransformer : RouteTransformer
{
    private static readonly Rule[] Rules =
    [
        new("400", "The body, a parameter or a header cannot be read.", route => route.HasBody || route.HasQuery),
        new("401", "The token is missing, has expired or was revoked.", route => !route.IsAnonymous),
        new("401", "The link has been used, has expired or was revoked.", IsSignIn),
        new("403", "Your role or rights do not allow this.", route => route.Roles.Count > 0),
        new("403", "Your invitation awaits approval.", route => route.IsInAuction),
        new("403", "The service uses company sign-in, so a link alone gives no token.", IsSignIn),
        new("404", "There is nothing here, or nothing that you may see.", route => route.PathParameters.Count > 0),
        new("409", "Not as things now stand.", route => route.IsInAuction || (route.IsChange && !route.IsAnonymous)),
        new("410", "The auction was cancelled, and its provisional results are void.", IsPublicResult),
        new("412", "Your view of the offers is out of date.", route => route.HasEntityTag && route.IsChange),
        new("413", "The body is too large.", route => route.HasBody),
        new("415", "The Content-Type or its charset is not taken.", route => route.HasBody),
        new("422", "The input was read, and is refused.", route => route.HasBody || route.HasQuery),
        new("429", "Too many requests or calculations.", _ => true),
        new("503", "The service cannot use its database.", _ => true),
        new("507", "The disk is full, so nothing was changed.", route => route.IsChange || route.IsInAuction),
        new("5XX", "The service failed.", _ => true),
    ];

    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        var responses = operation.Responses ??= [];
        var problem = ProblemSchema.In(document);
        foreach (var (status, declared) in responses.Where(response => response.Key is ['4' or '5', ..]).ToList())
        {
            if (declared.Content?.ContainsKey(MediaTypeNames.Application.ProblemJson) == true)
            {
                responses[status] = Response(status, declared.Description, problem);
            }
        }

        foreach (var rules in Rules.Where(rule => rule.AppliesTo(route)).GroupBy(rule => rule.Status))
        {
            var meaning = string.Join(" Or: ", rules.Select(rule => rule.Meaning));
            responses.TryAdd(rules.Key, Response(rules.Key, meaning, problem));
        }
    }

    private static bool IsSignIn(DescribedRoute route) => route.BodyType == typeof(SignInRequest);

    private static bool IsPublicResult(DescribedRoute route) =>
        route.IsAnonymous && route.PathParameters.Contains("id");

    private static OpenApiResponse Response(string status, string? meaning, IOpenApiSchema problem) =>
        new()
        {
            Description = meaning,
            Headers = status switch
            {
                "401" => Header(HeaderNames.WWWAuthenticate, Schemas.OneWordOf(["Bearer"])),
                "429" => Header(HeaderNames.RetryAfter, Schemas.Of(JsonSchemaType.Integer, "Seconds to wait.")),
                _ => null,
            },
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [MediaTypeNames.Application.ProblemJson] = new() { Schema = problem },
            },
        };

    private static Dictionary<string, IOpenApiHeader> Header(string name, OpenApiSchema schema) =>
        new()
        {
            [name] = new OpenApiHeader { Required = true, Schema = schema },
        };

    private sealed record Rule(string Status, string Meaning, Func<DescribedRoute, bool> AppliesTo);
}

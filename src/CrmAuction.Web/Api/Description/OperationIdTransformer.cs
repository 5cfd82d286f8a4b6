using System.Text.Json;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>
/// Names an operation after its handler, as in submitOffers. Routes whose handlers share a name add the parts of their
/// paths that they do not all share, as in askWhatIfInPractice. <c>WithName</c> overrides both.
/// </summary>
internal sealed class OperationIdTransformer(IServiceProvider services) : RouteTransformer
{
    private readonly ILookup<string?, DescribedRoute> byHandler = DescribedRoute
        .All(services)
        .Where(route => route.Name is null)
        .ToLookup(route => route.HandlerName);

    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        if ((route.Name ?? NameByHandler(route)) is { } name)
        {
            operation.OperationId = JsonNamingPolicy.CamelCase.ConvertName(name);
        }
    }

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private string? NameByHandler(DescribedRoute route)
    {
        if (route.HandlerName is not { } handler)
        {
            return null;
        }

        var ownWords = route
            .FixedSegments.Where(segment => !byHandler[handler].All(other => other.FixedSegments.Contains(segment)))
            .SelectMany(segment => segment.Split(['-', '.'], StringSplitOptions.RemoveEmptyEntries));
        var place = string.Concat(ownWords.Select(Capitalised));
        return place.Length == 0 ? handler : $"{handler}In{place}";
    }
}

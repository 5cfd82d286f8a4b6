using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Says what the parameters mean. A name means the same on every route.</summary>
internal sealed class ParameterTransformer : RouteTransformer
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["id"] = "The auction's id.",
        ["invited"] = "The invited user's id.",
        ["proposal"] = "The proposal's id.",
        ["hash"] = "The receipt's hash.",
        ["unit"] = "The unit's name.",
        ["rivals"] = "Which set of invented rivals, for practice. 1 if left out.",
        ["replace"] = "Also replace the unused links that are still good. False if left out.",
    };

    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        // The framework lists only those that the handler takes, but a client must fill in the whole path.
        var listed = operation.Parameters?.Select(parameter => parameter.Name) ?? [];
        foreach (var name in route.PathParameters.Where(name => !listed.Contains(name)).ToList())
        {
            (operation.Parameters ??= []).Add(InPath(name));
        }

        foreach (var parameter in operation.Parameters ?? [])
        {
            parameter.Description ??= Meanings.GetValueOrDefault(parameter.Name ?? "");
        }
    }

    private static OpenApiParameter InPath(string name) =>
        new()
        {
            Name = name,
            In = ParameterLocation.Path,
            Required = true,
            Schema = Schemas.Of(name == "id" ? JsonSchemaType.Integer : JsonSchemaType.String),
        };
}

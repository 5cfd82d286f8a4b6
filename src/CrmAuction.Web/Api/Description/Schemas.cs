using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Pieces for the schemas that no C# type gives.</summary>
internal static class Schemas
{
    public static OpenApiSchema Of(JsonSchemaType type, string? description = null) =>
        new() { Type = type, Description = description };

    public static OpenApiSchema OneWordOf(IEnumerable<string> words, string? description = null) =>
        new()
        {
            Type = JsonSchemaType.String,
            Enum = [.. words.Select(word => (JsonNode)word)],
            Description = description,
        };

    public static OpenApiSchema ListOf(IOpenApiSchema item, string? description = null) =>
        new()
        {
            Type = JsonSchemaType.Array,
            Items = item,
            Description = description,
        };

    /// <summary>Puts a schema among the components, so that a client has one named type for it.</summary>
    public static OpenApiSchemaReference Share(this OpenApiDocument document, string name, OpenApiSchema schema)
    {
        document.AddComponent(name, schema);
        return new OpenApiSchemaReference(name, document);
    }
}

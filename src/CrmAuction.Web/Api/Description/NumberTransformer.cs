using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>
/// Describes a number as a number. The service also reads one in quotes, as its first release did, but never writes it.
/// </summary>
internal sealed class NumberTransformer : IOpenApiSchemaTransformer
{
    public Task TransformAsync(
        OpenApiSchema schema,
        OpenApiSchemaTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        if (schema.Type is { } type && (type.HasFlag(JsonSchemaType.Integer) || type.HasFlag(JsonSchemaType.Number)))
        {
            schema.Type = type & ~JsonSchemaType.String;
            schema.Pattern = null;
        }

        return Task.CompletedTask;
    }
}

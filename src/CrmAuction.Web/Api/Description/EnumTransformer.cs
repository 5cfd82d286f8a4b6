using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Lists an enum's words, which the framework cannot see through <see cref="WordConverter"/>.</summary>
internal sealed class EnumTransformer : IOpenApiSchemaTransformer
{
    /// <summary>The framework's mark on a schema that it will move to the components.</summary>
    private const string ComponentName = "x-schema-id";

    public Task TransformAsync(
        OpenApiSchema schema,
        OpenApiSchemaTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        var underNullable = Nullable.GetUnderlyingType(context.JsonTypeInfo.Type);
        var type = underNullable ?? context.JsonTypeInfo.Type;
        if (!type.IsEnum)
        {
            return Task.CompletedTask;
        }

        // A component is shared with properties that are never null, so the framework puts null beside the reference.
        var isComponent =
            schema.Metadata?.TryGetValue(ComponentName, out var name) == true && name is string and not "";
        var words = Schemas.OneWordOf(WordConverter.WordsOf(type));
        if (underNullable is null || isComponent)
        {
            schema.Type = words.Type;
            schema.Enum = words.Enum;
        }
        else
        {
            schema.OneOf = [Schemas.Of(JsonSchemaType.Null), words];
        }

        return Task.CompletedTask;
    }
}

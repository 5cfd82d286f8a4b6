using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Says which keys an object has. The framework describes every type as if it were to be read.</summary>
internal sealed class ObjectTransformer : IOpenApiSchemaTransformer
{
    /// <summary>Ends the name of each type that the API reads. It only writes the others.</summary>
    public const string RequestSuffix = "Request";

    public Task TransformAsync(
        OpenApiSchema schema,
        OpenApiSchemaTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        var type = context.JsonTypeInfo;
        if (type.Kind == JsonTypeInfoKind.Dictionary)
        {
            // Without this, generators take it for an object that is always empty.
            schema.AdditionalProperties ??= new OpenApiSchema();
        }
        else if (schema.Properties is { } keys && type.Type.Name.EndsWith(RequestSuffix, StringComparison.Ordinal))
        {
            PutDefaultsInWords(keys.Values.OfType<OpenApiSchema>());
        }
        else if (schema.Properties is not null)
        {
            DescribeAnswer(schema, type);
        }

        return Task.CompletedTask;
    }

    // Generators take a key with a default to be always there, and so would make their users send it.
    private static void PutDefaultsInWords(IEnumerable<OpenApiSchema> values)
    {
        foreach (var value in values)
        {
            if (value.Default is { } fallback && !fallback.IsJsonNullSentinel())
            {
                value.Description = $"{value.Description} It is {fallback.ToJsonString()} if left out.".Trim();
            }

            value.Default = null;
        }
    }

    private static void DescribeAnswer(OpenApiSchema schema, JsonTypeInfo type)
    {
        schema.Required = new HashSet<string>();
        foreach (var property in type.Properties.Where(property => schema.Properties!.ContainsKey(property.Name)))
        {
            if (!MayBeLeftOut(property))
            {
                schema.Required.Add(property.Name);
            }
            else if (schema.Properties![property.Name] is OpenApiSchema leftOutWhenNull)
            {
                leftOutWhenNull.Type &= ~JsonSchemaType.Null;
            }
        }

        // A client that checks answers must go on working when a later release adds a key.
        schema.AdditionalPropertiesAllowed = true;
    }

    private static bool MayBeLeftOut(JsonPropertyInfo property) =>
        property
            .AttributeProvider?.GetCustomAttributes(typeof(JsonIgnoreAttribute), inherit: true)
            .Cast<JsonIgnoreAttribute>()
            .Any(ignore => ignore.Condition != JsonIgnoreCondition.Never) == true;
}

using Microsoft.Net.Http.Headers;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Describes the headers that <see cref="EntityTags"/> reads and writes.</summary>
internal sealed class EntityTagTransformer : RouteTransformer
{
    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        if (!route.HasEntityTag)
        {
            return;
        }

        var tag = new OpenApiHeader
        {
            Description = "The standing receipt's hash, in double quotes. Absent until the firm has submitted.",
            Required = route.IsChange,
            Schema = Schemas.Of(JsonSchemaType.String),
        };
        var success = (OpenApiResponse)operation.Responses![$"{StatusCodes.Status200OK}"];
        success.Headers = new Dictionary<string, IOpenApiHeader> { [HeaderNames.ETag] = tag };

        if (route.IsChange)
        {
            operation.Parameters = [.. operation.Parameters ?? [], IfMatch(), IfNoneMatch()];
        }
    }

    private static OpenApiParameter IfMatch() =>
        new()
        {
            Name = HeaderNames.IfMatch,
            In = ParameterLocation.Header,
            Description = "The ETag of the offers that these replace.",
            Schema = Schemas.Of(JsonSchemaType.String),
        };

    private static OpenApiParameter IfNoneMatch() =>
        new()
        {
            Name = HeaderNames.IfNoneMatch,
            In = ParameterLocation.Header,
            Description = "For the firm's first submission. It may not be sent with If-Match.",
            Schema = Schemas.OneWordOf(["*"]),
        };
}

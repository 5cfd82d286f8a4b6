using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Completes an operation from what is known of its route.</summary>
internal abstract class RouteTransformer : IOpenApiOperationTransformer
{
    public Task TransformAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        var document = context.Document ?? throw new ArgumentException("There is no document.", nameof(context));
        Transform(operation, new DescribedRoute(context.Description), document);
        return Task.CompletedTask;
    }

    protected abstract void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document);
}

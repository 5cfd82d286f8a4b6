using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>The OpenAPI description. Its transformers read each route's metadata, so they cover a new route.</summary>
internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options)
    {
        options.AddSchemaTransformer<NumberTransformer>();
        options.AddSchemaTransformer<EnumTransformer>();
        options.AddSchemaTransformer<ObjectTransformer>();
        options.AddOperationTransformer<OperationIdTransformer>();
        options.AddOperationTransformer<ParameterTransformer>();
        options.AddOperationTransformer<UploadTransformer>();
        options.AddOperationTransformer<EntityTagTransformer>();
        options.AddOperationTransformer<RefusalTransformer>();
        options.AddOperationTransformer<SecurityTransformer>();
        options.AddDocumentTransformer(Introduce);
    }

    private static Task Introduce(
        OpenApiDocument document,
        OpenApiDocumentTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        document.Info = new OpenApiInfo
        {
            Title = "crm-auction",
            Version = "1",
            Description =
                "Runs a sealed-bid capacity auction. "
                + "Trade a sign-in link's token for a bearer token at POST /api/v1/sign-in. "
                + "A refusal is an RFC 9457 problem; one for bad input lists its faults by file and line. "
                + "A later release may add keys to any answer.",
        };
        return Task.CompletedTask;
    }
}

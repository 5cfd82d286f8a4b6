using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api;

internal static class ApiDescription
{
    public static void Configure(OpenApiOptions options) =>
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info = new OpenApiInfo
                {
                    Title = "crm-auction",
                    Version = "1",
                    Description =
                        "Runs a sealed-bid capacity auction. "
                        + "Trade a sign-in link's token for a bearer token at POST /api/v1/sign-in. "
                        + "A refusal is an RFC 9457 problem; one for bad input lists its faults by file and line.",
                };
                document.Components ??= new OpenApiComponents();
                document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
                {
                    ["bearer"] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" },
                };
                document.Security =
                [
                    new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("bearer", document)] = [] },
                ];
                return Task.CompletedTask;
            }
        );
}

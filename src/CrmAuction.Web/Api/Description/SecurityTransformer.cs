using CrmAuction.Core.Input;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Asks for a bearer token on every route that does not allow anonymous use, and names its roles.</summary>
internal sealed class SecurityTransformer : RouteTransformer
{
    private const string Scheme = "bearer";

    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        operation.Security = [];
        if (route.IsAnonymous)
        {
            return;
        }

        document.AddComponent(Scheme, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = Scheme });
        var token = new OpenApiSecuritySchemeReference(Scheme, document);
        operation.Security.Add(new OpenApiSecurityRequirement { [token] = [] });
        if (route.Roles.Count > 0)
        {
            operation.Description = $"For the role {Words.List(route.Roles, "or")}. {operation.Description}".Trim();
        }
    }
}

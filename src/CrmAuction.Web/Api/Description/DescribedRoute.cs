using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Infrastructure;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing.Patterns;
using Endpoint = Microsoft.AspNetCore.Mvc.ApiExplorer.ApiDescription;

namespace CrmAuction.Web.Api.Description;

/// <summary>What the metadata of one route says of it.</summary>
internal sealed partial class DescribedRoute(Endpoint endpoint)
{
    public string Method => endpoint.HttpMethod ?? HttpMethods.Get;

    /// <summary>Without constraints, as in /api/v1/auctions/{id}.</summary>
    public string Path => Constraint().Replace($"/{endpoint.RelativePath?.Trim('/')}", "");

    public IReadOnlyList<string> FixedSegments =>
        [.. Path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(segment => !segment.StartsWith('{'))];

    public IReadOnlyList<string> PathParameters =>
        [.. RoutePatternFactory.Parse(Path).Parameters.Select(parameter => parameter.Name)];

    /// <summary>Given by <c>WithName</c>.</summary>
    public string? Name => Metadata<IEndpointNameMetadata>().LastOrDefault()?.EndpointName;

    /// <summary>Null for a lambda, whose name the compiler makes up.</summary>
    public string? HandlerName =>
        Metadata<MethodInfo>().Select(handler => handler.Name).FirstOrDefault(name => !name.StartsWith('<'));

    public bool IsAnonymous => Metadata<IAllowAnonymous>().Any();

    public bool IsChange => !HttpMethods.IsGet(Method) && !HttpMethods.IsHead(Method);

    public bool IsInAuction => Path.StartsWith($"{ApiRoutes.Prefix}/auctions/{{id}}", StringComparison.Ordinal);

    public bool HasEntityTag => Path == EntityTags.Route;

    public bool HasQuery => endpoint.ParameterDescriptions.Any(parameter => parameter.Source == BindingSource.Query);

    public bool HasBody => BodyType is not null;

    public Type? BodyType => Metadata<IAcceptsMetadata>().LastOrDefault()?.RequestType;

    /// <summary>The roles that its policy admits, in lower case. Empty if it asks for none.</summary>
    public IReadOnlyList<string> Roles =>
        [
            .. Metadata<AuthorizationPolicy>()
                .SelectMany(policy => policy.Requirements.OfType<RolesAuthorizationRequirement>())
                .TakeLast(1)
                .SelectMany(requirement => requirement.AllowedRoles)
                .Select(role => role.ToLowerInvariant()),
        ];

    public static List<DescribedRoute> All(IServiceProvider services)
    {
        var groups = services.GetRequiredService<IApiDescriptionGroupCollectionProvider>().ApiDescriptionGroups;
        return [.. groups.Items.SelectMany(group => group.Items).Select(endpoint => new DescribedRoute(endpoint))];
    }

    [GeneratedRegex(":[^/}]+(?=})")]
    private static partial Regex Constraint();

    private IEnumerable<T> Metadata<T>() => endpoint.ActionDescriptor.EndpointMetadata.OfType<T>();
}

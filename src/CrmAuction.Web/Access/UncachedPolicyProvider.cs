using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;

namespace CrmAuction.Web.Access;

/// <summary>
/// The framework's cache of policies would build every route an extra time before the service listens.
/// </summary>
internal sealed class UncachedPolicyProvider(IOptions<AuthorizationOptions> options)
    : DefaultAuthorizationPolicyProvider(options)
{
    public override bool AllowsCachingPolicies => false;
}

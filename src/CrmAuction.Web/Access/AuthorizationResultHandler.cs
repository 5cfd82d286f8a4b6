using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Infrastructure;
using Microsoft.AspNetCore.Authorization.Policy;

namespace CrmAuction.Web.Access;

/// <summary>Words the refusal of a signed-in user by the requirement that it failed.</summary>
internal sealed class AuthorizationResultHandler : IAuthorizationMiddlewareResultHandler
{
    private readonly AuthorizationMiddlewareResultHandler standard = new();

    public Task HandleAsync(
        RequestDelegate next,
        HttpContext context,
        AuthorizationPolicy policy,
        PolicyAuthorizationResult authorizeResult
    )
    {
        var failed = authorizeResult.AuthorizationFailure?.FailedRequirements ?? [];
        if (failed.OfType<AuctionMemberRequirement>().Any())
        {
            return context.Refuse(Refusal.NotFound());
        }

        if (failed.OfType<RolesAuthorizationRequirement>().FirstOrDefault() is { } roles)
        {
            return context.Refuse(User.OnlyFor(roles.AllowedRoles.Select(Enum.Parse<Role>)));
        }

        return standard.HandleAsync(next, context, policy, authorizeResult);
    }
}

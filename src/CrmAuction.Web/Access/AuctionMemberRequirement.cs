using Microsoft.AspNetCore.Authorization;

namespace CrmAuction.Web.Access;

/// <summary>The user belongs to the auction whose id is in the address.</summary>
internal sealed class AuctionMemberRequirement
    : AuthorizationHandler<AuctionMemberRequirement, HttpContext>,
        IAuthorizationRequirement
{
    protected override Task HandleRequirementAsync(
        AuthorizationHandlerContext context,
        AuctionMemberRequirement requirement,
        HttpContext resource
    )
    {
        if (resource.AuctionId() is { } id && resource.SignedInUser()?.BelongsTo(id) == true)
        {
            context.Succeed(requirement);
        }

        return Task.CompletedTask;
    }
}

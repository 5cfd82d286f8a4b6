using CrmAuction.Web.Auctions;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.Authorization;

namespace CrmAuction.Web.Access;

/// <summary>Keeps someone whose invitation awaits approval from every route of that auction.</summary>
internal sealed class AdmissionMiddleware(RequestDelegate next, Database database)
{
    public Task InvokeAsync(HttpContext context)
    {
        var isForMembers = context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null;
        if (
            isForMembers
            && context.SignedInUser() is { AwaitsApproval: true } user
            && user.Auction == context.AuctionId()
        )
        {
            database.Read(db => AuctionRecord.Find(db, user.Auction ?? 0))?.RequireNotCancelled();
            throw Refusal.Forbidden(
                $"You are signed in, but have no access until {Roster.ApproversOf(user)} approves your invitation. "
                    + "Tell them that you have used your link. "
                    + "If you expected to be the first person invited, tell the monitor at once."
            );
        }

        return next(context);
    }
}

using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace CrmAuction.Web.Access;

/// <summary>Each user has an allowance of its own, so no one can use up another's. Strangers have one for each address.</summary>
internal static class RateLimits
{
    public static void Configure(RateLimiterOptions options)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(context =>
        {
            // Reading and submitting are counted apart, so that a busy slider never holds up an offer.
            var who = context.Features.Get<User>() is { } user
                ? $"user {user.Id}"
                : $"{context.Connection.RemoteIpAddress}";
            var (kind, burst, eachSecond) =
                HttpMethods.IsGet(context.Request.Method) ? ("read", 200, 30)
                : context.Features.Get<User>()?.Role is Role.Operator or null ? ("write", 1_000, 20)
                : (
                    context.Request.Path.Value?.EndsWith("/offers", StringComparison.Ordinal) == true
                        ? "offers"
                        : "write",
                    60,
                    2
                );
            return RateLimitPartition.GetTokenBucketLimiter($"{who} {kind}", _ => new TokenBucketRateLimiterOptions
            {
                TokenLimit = burst,
                TokensPerPeriod = eachSecond,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            });
        });
        options.OnRejected = (rejected, _) =>
            new ValueTask(
                Answers.Refuse(
                    rejected.HttpContext,
                    Refusal.Busy("Too many requests. Nothing was changed. Wait a second and try again.")
                )
            );
    }
}

using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace CrmAuction.Web.Access;

/// <summary>
/// Each user has an allowance of its own, so no one can use up another's. Strangers have one for each address.
/// </summary>
internal static class RateLimits
{
    public static void Configure(RateLimiterOptions options)
    {
        options.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, string>(PartitionOf);
        options.OnRejected = async (rejected, _) =>
        {
            var refusal = Refusal.Busy("Too many requests. Nothing was changed. Wait a second and try again.");
            await rejected.HttpContext.Refuse(refusal);
        };
    }

    public static bool OnlyReads(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    private static RateLimitPartition<string> PartitionOf(HttpContext context)
    {
        var user = context.SignedInUser();
        var who = user is null ? $"{context.Connection.RemoteIpAddress}" : $"user {user.Id}";
        var allowance = AllowanceFor(context.Request, user);
        return RateLimitPartition.GetTokenBucketLimiter($"{who} {allowance.Kind}", _ => allowance.Bucket());
    }

    // Reading and submitting are counted apart, so that a busy slider never holds up an offer.
    private static Allowance AllowanceFor(HttpRequest request, User? user)
    {
        if (request.OnlyReads())
        {
            return new("read", Burst: 200, EachSecond: 30);
        }

        if (user is null || user.Role == Role.Operator)
        {
            return new("write", Burst: 1_000, EachSecond: 20);
        }

        var isOffers = request.Path.Value?.EndsWith("/offers", StringComparison.Ordinal) == true;
        return new(isOffers ? "offers" : "write", Burst: 60, EachSecond: 2);
    }

    private sealed record Allowance(string Kind, int Burst, int EachSecond)
    {
        public TokenBucketRateLimiterOptions Bucket() =>
            new()
            {
                TokenLimit = Burst,
                TokensPerPeriod = EachSecond,
                ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            };
    }
}

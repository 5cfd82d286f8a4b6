using CrmAuction.Web.Offering;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace CrmAuction.Web.Api;

/// <summary>The entity tag of a firm's offers is the hash of its standing receipt.</summary>
internal static class EntityTags
{
    /// <summary>The route whose answers carry the tag, and whose changes may depend on it.</summary>
    public const string Route = $"{ApiRoutes.Prefix}/auctions/{{id}}/offers";

    public static void TagWith(this HttpResponse response, Receipt? standing)
    {
        if (standing is not null)
        {
            response.Headers.ETag = $"\"{standing.Hash}\"";
        }
    }

    /// <summary>A header that cannot be read is refused, since ignoring it would replace offers unseen.</summary>
    public static Precondition Precondition(this HttpRequest request)
    {
        var hasIfMatch = request.Headers.TryGetValue(HeaderNames.IfMatch, out var ifMatch);
        if (request.Headers.TryGetValue(HeaderNames.IfNoneMatch, out var ifNoneMatch))
        {
            return !hasIfMatch && ifNoneMatch == "*"
                ? Offering.Precondition.NothingSubmitted
                : throw Unreadable("If-None-Match may only be *, and may not be sent with If-Match.");
        }

        return hasIfMatch ? Matching(ifMatch) : Offering.Precondition.Always;
    }

    private static Precondition Matching(StringValues header)
    {
        if (!EntityTagHeaderValue.TryParseStrictList([.. header.OfType<string>()], out var tags))
        {
            throw Unreadable("If-Match must be the hash of your standing receipt, in double quotes.");
        }

        var hashes = tags.Select(tag => tag.Tag.ToString().Trim('"'));
        return new Precondition([.. hashes], AllowsAny: tags.Contains(EntityTagHeaderValue.Any));
    }

    private static Refusal Unreadable(string message) =>
        new(StatusCodes.Status400BadRequest, $"{message} Nothing was changed.");
}

using CrmAuction.Files;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

/// <param name="Link">The token at the end of a sign-in link.</param>
internal sealed record SignInRequest(string Link);

internal sealed record AuctionRequest(string Name, AuctionKind Kind);

/// <summary>Times are ISO 8601 with an offset, such as 2027-01-15T12:00:00Z. Null means now.</summary>
internal sealed record TimesRequest(string? ClosesAt, string? OpensAt = null)
{
    // Without its offset, a time would silently be read in the server's zone.
    public static DateTimeOffset? Moment(string? text) =>
        text is null ? null
        : DateTimeOffset.TryParseExact(
            text.Replace("Z", "+00:00", StringComparison.Ordinal),
            ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mmzzz"],
            null,
            default,
            out var moment
        )
            ? moment
        : throw Refusal.Invalid(
            $"{Core.Input.Names.Quote(text)} must be a time with its offset, such as 2027-01-15T12:00:00Z."
        );
}

internal sealed record InvitationRequest(Role Role, string Name, string? Participant = null);

internal sealed record ClearingRequest(long TimeLimitSeconds);

/// <param name="Reason">Why one proof is enough. It goes into the audit log.</param>
internal sealed record AcceptanceRequest(string Reason);

internal sealed record PublicationRequest(AuctionState Stage);

/// <param name="Set">Keys as for --set, with their values.</param>
/// <param name="Rivals">Which set of invented rivals, for practice.</param>
internal sealed record WhatIfRequest(Dictionary<string, System.Text.Json.JsonElement>? Set = null, long Rivals = 1)
{
    public WhatIf Changes() =>
        new((Set ?? []).ToDictionary(setting => setting.Key, setting => setting.Value.GetRawText()), AsJson: true);
}

internal static class Uploads
{
    /// <summary>Named for what it is: a workbook is told from text by its first bytes.</summary>
    public static async Task<InputFile> Body(this HttpRequest request, string stem, string ending = ".csv")
    {
        using var bytes = new MemoryStream();
        await request.Body.CopyToAsync(bytes, request.HttpContext.RequestAborted);
        return new InputFile(
            stem + (ending == ".csv" && bytes.GetBuffer() is [(byte)'P', (byte)'K', 3, 4, ..] ? ".xlsx" : ending),
            bytes.ToArray()
        );
    }

    public static async Task<OfferSource> Offers(this HttpRequest request) =>
        request.HasJsonContentType()
            ? OfferSource.Json(await request.Body("offers", ".json"))
            : OfferSource.File(await request.Body("offers"));
}

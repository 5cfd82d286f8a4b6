using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Api;

/// <param name="Link">The token at the end of a sign-in link.</param>
internal sealed record SignInRequest(string Link);

/// <param name="Safeguards">Chosen at creation. Off unless it is asked for, as in the first release.</param>
internal sealed record AuctionRequest(string Name, AuctionKind Kind, bool? Safeguards = null);

/// <summary>What is left out is as in the original.</summary>
/// <param name="Monitors">False to leave them out, so that others can be invited without approval.</param>
internal sealed record CopyRequest(string? Name = null, AuctionKind? Kind = null, bool Monitors = true);

internal sealed record NameRequest(string Name);

/// <param name="Email">With company sign-in: the only verified address that may use the invitation.</param>
internal sealed record OperatorRequest(string Name, string? Email = null);

/// <summary>Times are ISO 8601 with an offset, such as 2027-01-15T12:00:00Z. Null means now.</summary>
internal sealed record TimesRequest(string? ClosesAt, string? OpensAt = null)
{
    private static readonly string[] Formats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", "yyyy-MM-dd'T'HH:mmzzz"];

    // Without its offset, a time would silently be read in the server's zone.
    public static DateTimeOffset? Moment(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var withOffset = text.Replace("Z", "+00:00", StringComparison.Ordinal);
        if (!DateTimeOffset.TryParseExact(withOffset, Formats, null, default, out var moment))
        {
            throw Refusal.Invalid($"{Names.Quote(text)} must be a time with its offset, such as 2027-01-15T12:00:00Z.");
        }

        return moment;
    }
}

/// <param name="Email">With company sign-in: the only verified address that may use the invitation.</param>
internal sealed record InvitationRequest(
    Role Role,
    string Name,
    string? Participant = null,
    Rights? Rights = null,
    string? Email = null
);

/// <param name="Email">With company sign-in: the only verified address that may use the invitation.</param>
internal sealed record ColleagueRequest(string Name, Rights Rights, string? Email = null);

internal sealed record NoticeRequest(string Text);

/// <param name="Minutes">Counted from the monitor's approval.</param>
internal sealed record ReopeningRequest(long Minutes);

internal sealed record ClearingRequest(long TimeLimitSeconds);

/// <param name="Reason">Why one proof is enough. It goes into the audit log.</param>
internal sealed record AcceptanceRequest(string Reason);

/// <param name="Reason">It goes into the audit log.</param>
internal sealed record ReasonRequest(string Reason);

internal sealed record PublicationRequest(AuctionState Stage);

/// <param name="Set">Keys as for --set, with their values.</param>
/// <param name="Rivals">Which set of invented rivals, for practice.</param>
internal sealed record WhatIfRequest(Dictionary<string, JsonElement>? Set = null, long Rivals = 1)
{
    public WhatIf Changes() =>
        new((Set ?? []).ToDictionary(setting => setting.Key, setting => setting.Value.GetRawText()), AsJson: true);
}

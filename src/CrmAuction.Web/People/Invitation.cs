using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.People;

/// <param name="Link">Stored only as a hash, so it can be shown only now.</param>
internal sealed record Invitation(User User, IssuedToken Link)
{
    /// <summary>Where to send it, if a file of contacts said so. Only company sign-in stores it.</summary>
    public string? Email { get; init; }

    public IEnumerable<string> Warnings(AuctionRecord auction)
    {
        if (User.AwaitsApproval)
        {
            yield return $"{User.Name} has no access until {Roster.ApproversOf(User)} approves.";
        }

        if (Link.ExpiresAt < auction.OpensAt)
        {
            yield return $"The link expires on {Link.ExpiresAt.Irish()}, before the auction opens. "
                + "It must be used by then, or be replaced.";
        }
    }
}

/// <summary>The invitations that one request has just made.</summary>
/// <param name="AsFile">They are too many to show, and are downloaded.</param>
internal sealed record NewLinks(IReadOnlyList<Invitation> Invitations, bool AsFile = false)
{
    /// <summary>About the table of contacts.</summary>
    public IReadOnlyList<Fault> Warnings { get; init; } = [];
}

/// <summary>Someone invited to an auction.</summary>
/// <param name="WayInEnds">
/// When the person's last link, session or token expires. Null if none is left, and the end of time for someone who
/// signs in at a company.
/// </param>
/// <param name="MustConnect">It has not been here since company sign-in was switched on.</param>
internal sealed record Member(User User, DateTimeOffset? WayInEnds, bool MustConnect);

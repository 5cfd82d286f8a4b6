using CrmAuction.Core;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Overview;

/// <param name="Waiting">The proposals that wait, of those that the user may see.</param>
internal sealed record OverviewModel(User User, AuctionRecord Auction, IReadOnlyList<Proposal> Waiting)
    : IAuctionPageModel
{
    /// <summary>Null while the files are not yet for this user to see.</summary>
    public Setup? Setup { get; init; }

    /// <summary>Everyone, for those who oversee; and for a firm, its own people.</summary>
    public IReadOnlyList<Member> Members { get; init; } = [];

    /// <summary>For the operator and the monitor.</summary>
    public IReadOnlyList<Objection> Objections { get; init; } = [];

    /// <summary>For a participant, once the auction has opened.</summary>
    public Position? Position { get; init; }

    /// <summary>The parameters and the register, if they are valid and this user may see them.</summary>
    public Auction? Terms => Setup?.WithoutOffers;

    /// <summary>Who signed off and when. A participant is told only with the results.</summary>
    public string? SignOff
    {
        get
        {
            var mayKnow = Auction.IsPublished || User.Oversees;
            return mayKnow && Auction.SignedAt is { } signedAt ? $"{Auction.SignedBy}, {signedAt.Irish()}" : null;
        }
    }

    /// <summary>The user's own firm, or the monitors: those who have access.</summary>
    public IEnumerable<User> Colleagues =>
        Members.Select(member => member.User).Where(user => user.HasAccess && user.IsColleagueOf(User));
}

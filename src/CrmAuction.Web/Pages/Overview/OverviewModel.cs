using CrmAuction.Core;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages.Offers;

namespace CrmAuction.Web.Pages.Overview;

internal sealed record OverviewModel(User User, AuctionRecord Auction) : IAuctionPageModel
{
    /// <summary>Null while the files are not yet for this user to see.</summary>
    public Setup? Setup { get; init; }

    /// <summary>For the operator and the monitor.</summary>
    public PeopleModel? People { get; init; }

    /// <summary>For the operator and the monitor, while the engines are at work.</summary>
    public RunningClearing? Running { get; init; }

    /// <summary>For a participant, while the auction is open.</summary>
    public StandingOffersModel? Standing { get; init; }

    /// <summary>An invitation that the operator has just made.</summary>
    public NewInvitation? NewInvitation { get; init; }

    /// <summary>The parameters and the register, if they are valid and this user may see them.</summary>
    public Auction? Terms => Setup?.WithoutOffers;

    /// <summary>Who signed off and when. A participant is told only with the results.</summary>
    public string? SignOff
    {
        get
        {
            var mayKnow = Auction.IsPublished || User.Role != Role.Participant;
            return mayKnow && Auction.SignedAt is { } signedAt ? $"{Auction.SignedBy}, {signedAt.Irish()}" : null;
        }
    }
}

internal sealed record NewInvitation(string Name, string Link);

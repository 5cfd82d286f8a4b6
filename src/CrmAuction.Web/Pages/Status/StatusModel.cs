using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Procedure;

namespace CrmAuction.Web.Pages.Status;

/// <summary>What stands above every page of an auction, and is kept up to date while the page is open.</summary>
/// <param name="User">Null for the public, who see only the public results.</param>
internal sealed record StatusModel(AuctionRecord Auction, User? User, DateTimeOffset Now)
{
    /// <summary>The latest first.</summary>
    public IReadOnlyList<PostedNotice> Notices { get; init; } = [];

    /// <summary>Firms and the public are told of these only with the results, and never why.</summary>
    public IReadOnlyList<Objection> Objections { get; init; } = [];

    /// <summary>The proposals that wait, of those that the user may see.</summary>
    public IReadOnlyList<Proposal> Waiting { get; init; } = [];

    /// <summary>For those who oversee, until the offers are unsealed.</summary>
    public Turnout? Turnout { get; init; }

    /// <summary>For those who oversee, while the engines are at work.</summary>
    public RunningClearing? Running { get; init; }

    /// <summary>For a firm.</summary>
    public Receipt? Standing { get; init; }

    /// <summary>When the user's last way in expires.</summary>
    public DateTimeOffset? SignInEnds { get; init; }

    public bool Oversees => User?.Oversees == true;

    /// <summary>Changes whenever the rest of a page may be out of date.</summary>
    public string Version
    {
        get
        {
            var forAll =
                $"{Auction.State} {Auction.ClosesAt?.UtcTicks} "
                + $"{string.Join(',', Waiting.Select(one => (one.Id, one.AwaitsSignIn)))}";
            return Oversees
                ? $"{forAll} {Auction.Revision} {Auction.MonitoredSince is null} {Auction.Solve} "
                    + $"{Auction.SignedAt?.UtcTicks} {Objections.Count}"
                : $"{forAll} {Standing?.Hash}";
        }
    }

    public int SecondsBetweenRefreshes => Oversees && Auction.IsClearing ? 1 : 5;

    /// <summary>The next time that the auction waits for.</summary>
    public (string Event, DateTimeOffset At)? Countdown =>
        Auction switch
        {
            { State: AuctionState.Draft, OpensAt: { } opens } when opens > Now => ("The auction opens", opens),
            { State: AuctionState.Open, ClosesAt: { } closes } => ("The gate closes", closes),
            _ => null,
        };

    public IEnumerable<Proposal> ToDecide =>
        Waiting.Where(proposal => User is not null && proposal.MayBeDecidedBy(User));
}

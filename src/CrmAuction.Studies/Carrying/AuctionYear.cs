using CrmAuction.Core;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Carrying;

/// <summary>One year's auction, and the earlier awards that it is net of.</summary>
internal sealed record AuctionYear(Auction Auction, RunningAwards Running)
{
    /// <summary>The register as it would be if no award were running.</summary>
    public IEnumerable<Unit> WholeUnits =>
        UnitParts.Joined([.. Auction.Units, .. Running.Awards.Select(award => award.Part)]);
}

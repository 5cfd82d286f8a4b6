using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Pages.Audit;

/// <param name="Entries">The latest first.</param>
/// <param name="Breaks">Where the chain of hashes does not hold.</param>
internal sealed record AuditModel(
    AuctionRecord Auction,
    IReadOnlyList<AuditEntry> Entries,
    IReadOnlyList<string> Breaks
) : IAuctionPageModel;

using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Home;

/// <param name="User">Null for a stranger.</param>
internal sealed record HomeModel(User? User, IReadOnlyList<AuctionRecord> Own, IReadOnlyList<AuctionRecord> Published);

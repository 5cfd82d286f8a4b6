using CrmAuction.Core;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Auctions;

/// <summary>An auction is a folder: auction.json, the units and the offers.</summary>
public static class AuctionFolder
{
    /// <param name="settings">Changes to auction.json, each as KEY=VALUE.</param>
    /// <param name="fitOffers">See <see cref="Auction.CreateFitted"/>.</param>
    /// <exception cref="InvalidInputException">With every fault of every file.</exception>
    public static Auction Read(string path, IEnumerable<string>? settings = null, bool fitOffers = false) =>
        Read(path, settings, fitOffers, new Findings());

    private static Auction Read(string path, IEnumerable<string>? settings, bool fitOffers, Findings findings) =>
        AuctionFiles.In(path, findings).Read(settings ?? [], fitOffers, findings).Auction;
}

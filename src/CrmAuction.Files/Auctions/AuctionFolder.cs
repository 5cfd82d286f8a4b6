using CrmAuction.Core;
using CrmAuction.Core.Input;

namespace CrmAuction.Files.Auctions;

/// <summary>An auction is a folder: auction.json, the units and the offers.</summary>
public static class AuctionFolder
{
    /// <summary>
    /// Reads and checks the auction in a folder, as the command line does. <see cref="Auction.Warnings"/> says how the
    /// files were read.
    /// </summary>
    /// <param name="path">The folder. Each table in it is delimited text or a workbook, of at most 64 MB.</param>
    /// <param name="settings">
    /// Changes to auction.json, each as KEY=VALUE, as for <c>--set</c>. By default there are none.
    /// </param>
    /// <param name="fitOffers">
    /// Whether to fit prices to the caps, as <see cref="Auction.CreateFitted"/> does. By default a price over its cap
    /// is a fault.
    /// </param>
    /// <exception cref="ArgumentNullException">The path is null.</exception>
    /// <exception cref="ArgumentException">A setting is null.</exception>
    /// <exception cref="InvalidInputException">
    /// With every fault of every file, and also if the folder or a file is missing or cannot be read.
    /// </exception>
    public static Auction Read(string path, IEnumerable<string>? settings = null, bool fitOffers = false)
    {
        ArgumentNullException.ThrowIfNull(path);
        var changes = settings is null ? [] : Require.NoNulls(settings);
        using var culture = InvariantCultureScope.Enter();
        var findings = new Findings();
        return AuctionFiles.In(path, findings).Read(changes, fitOffers, findings).Auction;
    }
}

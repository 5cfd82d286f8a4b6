using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;

namespace CrmAuction.Files.Auctions;

/// <summary>An auction is a folder: auction.json, the units and the offers.</summary>
public static class AuctionFolder
{
    /// <param name="settings">Changes to auction.json, each as KEY=VALUE.</param>
    /// <param name="fitOffers">See <see cref="Auction.CreateFitted"/>.</param>
    /// <exception cref="InvalidInputException">With every fault of every file.</exception>
    public static Auction Read(string path, IEnumerable<string>? settings = null, bool fitOffers = false)
    {
        var (findings, gaps) = (new Findings(), new Gaps());
        var folder = new FolderContents(path, findings, UnitsTable.Schema, OffersTable.Schema);
        var document = folder.Parameters() is { } file ? JsonItem.Read(file, findings) : null;
        var changes = (settings ?? []).Select(setting => Setting.Parse(setting, findings)).OfType<JsonItem>().ToList();
        var parameters = ParametersFile.Read(document is null ? null : Setting.Apply(document, changes, findings), findings, gaps);
        var units = UnitsTable.Read(folder.Table(UnitsTable.Schema), gaps);
        var offers = OffersTable.Read(folder.Table(OffersTable.Schema), units, gaps);
        return Auction.Create(new AuctionInput(parameters, units, offers), fitOffers, findings, gaps);
    }
}

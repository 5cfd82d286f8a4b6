using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Auctions;

/// <summary>An auction's three files, from a folder or from anywhere else. One is null if it was refused.</summary>
internal sealed record AuctionFiles(InputFile? Parameters, InputFile? Units, InputFile? Offers)
{
    public static AuctionFiles In(string folder, Findings findings)
    {
        var contents = new FolderContents(folder, findings, UnitsTable.Schema, OffersTable.Schema);
        return new(contents.Parameters(), contents.Table(UnitsTable.Schema), contents.Table(OffersTable.Schema));
    }

    /// <exception cref="InvalidInputException">With every fault of every file.</exception>
    public AuctionAsRead Read(IEnumerable<string> settings, bool fitOffers, Findings findings) =>
        ReadChanged(
            settings.Select(setting => Setting.Parse(setting, findings)).OfType<JsonItem>(),
            fitOffers,
            findings
        );

    /// <inheritdoc cref="Read"/>
    public AuctionAsRead ReadChanged(IEnumerable<JsonItem> settings, bool fitOffers, Findings findings)
    {
        var gaps = new Gaps();
        var document = Parameters is null ? null : JsonItem.Read(Parameters, findings);
        var changes = settings.ToList();
        if (document is not null)
        {
            document = Setting.Apply(document, changes, findings);
        }

        var parameters = ParametersFile.Read(document, findings, gaps);
        RefuseLookalikeZones(parameters, findings);
        var unitRows = Units is null ? null : TableReader.Read(Units, UnitsTable.Schema, findings);
        var units = UnitsTable.Read(unitRows, gaps);
        Derivation.Check(document, parameters, unitRows is null ? null : units, findings);
        var offerRows = Offers is null ? null : TableReader.Read(Offers, OffersTable.Schema, findings);
        var offers = OffersTable.Read(offerRows, units, gaps);
        var input = new AuctionInput(parameters, units, offers);
        var auction = Auction.Create(input, fitOffers, findings, gaps);
        return new AuctionAsRead(auction, input, document!);
    }

    private static void RefuseLookalikeZones(AuctionParameters parameters, Findings findings)
    {
        var lookalikes = new Lookalikes("zone", findings);
        foreach (var zone in parameters.Zones)
        {
            lookalikes.Check(zone.Name, zone.Place);
        }
    }
}

/// <param name="Input">Before any fitting.</param>
/// <param name="Document">auction.json with its settings applied, from which to make variants.</param>
internal sealed record AuctionAsRead(Auction Auction, AuctionInput Input, JsonItem Document);

using System.IO.Compression;
using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Library;

public class StreamTests
{
    private static readonly object[][] UnitRows =
    [
        ["unit", "participant", "zone", "currency", "kind", "existing_mw", "new_mw"],
        ["GU_A", "P1", "", "EUR", "generator", 1200m, 0m],
        ["GU_N", "P2", "", "GBP", "generator", 0m, 200m],
    ];

    private static readonly object[][] OfferRows =
    [
        ["unit", "mw", "price_per_kw", "flexible"],
        ["GU_A", 1200m, 40m, "yes"],
    ];

    private static MemoryStream Parameters => Text(Scratch.Parameters);

    [Fact]
    public void Streams_give_the_auction_that_their_folder_gives_and_stay_open()
    {
        string[] settings = ["net_cone_per_kw=60"];
        using var parameters = File.OpenRead(Path.Combine(Repository.Example, "auction.json"));
        using var units = File.OpenRead(Path.Combine(Repository.Example, "units.csv"));
        using var offers = File.OpenRead(Path.Combine(Repository.Example, "offers.csv"));

        var auction = AuctionStreams.Read(parameters, units, offers, settings, fitOffers: true);

        Assert.Equal(AuctionFolder.Read(Repository.Example, settings, fitOffers: true).Sha256, auction.Sha256);
        Assert.NotEmpty(auction.Fitted);
        Assert.True(parameters.CanRead && units.CanRead && offers.CanRead);
    }

    [Fact]
    public void A_workbook_is_told_by_its_bytes_in_a_stream_that_cannot_seek()
    {
        using var offers = Unseekable(SavedForms.Workbook(("Sheet1", OfferRows)));

        Assert.Equal(Scratch.Read().Sha256, AuctionStreams.Read(Parameters, Text(Scratch.Units), offers).Sha256);
    }

    [Fact]
    public void One_workbook_may_hold_both_tables()
    {
        using var book = Unseekable(SavedForms.Workbook(("offers", OfferRows), ("units", UnitRows)));

        Assert.Equal(Scratch.Read().Sha256, AuctionStreams.Read(Parameters, book, book).Sha256);
    }

    [Fact]
    public void Faults_are_those_of_a_folder()
    {
        const string offers = Scratch.OffersHeader + "\nGU_A,1200,41,yes\nGU_X,1,1,no\n";

        var faults = FaultsOf(Text(offers));

        Assert.Equal(Scratch.Faults(offers: offers), faults);
        Assert.StartsWith("offers.csv, line 2: ", faults[0]);
    }

    [Fact]
    public void A_stream_that_was_not_rewound_is_refused()
    {
        var offers = Text(Scratch.Offers);
        offers.Seek(0, SeekOrigin.End);

        Assert.Equal(["offers: the stream is empty, or is already at its end."], FaultsOf(offers));
    }

    [Fact]
    public void A_stream_past_the_limit_is_refused() =>
        Assert.Equal(
            ["offers: the stream is longer than the limit of 64 MB."],
            FaultsOf(new MemoryStream(new byte[InputFile.MaxBytes + 1]))
        );

    [Fact]
    public void An_old_workbook_is_refused_as_one() =>
        Assert.Contains("old .xls form", Assert.Single(FaultsOf(new MemoryStream([0xD0, 0xCF, 0x11, 0xE0, 0, 0]))));

    private static string[] FaultsOf(Stream offers)
    {
        var refusal = Assert.Throws<InvalidInputException>(() =>
            AuctionStreams.Read(Parameters, Text(Scratch.Units), offers)
        );
        return [.. refusal.Faults.Select(fault => fault.ToString())];
    }

    private static MemoryStream Text(string text) => new(Encoding.UTF8.GetBytes(text));

    private static GZipStream Unseekable(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packer.Write(bytes);
        }

        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}

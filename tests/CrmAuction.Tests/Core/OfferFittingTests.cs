using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Core;

public class OfferFittingTests
{
    private const string Units =
        $"{Scratch.UnitsHeader},uspc_per_kw\n"
        + "A,P,,EUR,generator,300,100,\n"
        + "B,P,,GBP,generator,50,0,200\n"
        + "C,P,,EUR,generator,50,0,10";

    [Fact]
    public void Prices_come_down_to_their_caps_a_cent_apart_after_the_uspcs_have_moved()
    {
        using var folder = Scratch.WithAuction(
            units: Units,
            offers: $"{Scratch.OffersHeader}\n"
                + "A,100,30,no\nA,100,45,no\nA,100,50,no\nA,100,130,no\nB,50,150,no\nC,50,35,no"
        );

        var auction = AuctionFolder.Read(folder.Folder, fitOffers: true);

        Assert.Equal([30m, 39.99999m, 40m, 120m, 108m, 35m], auction.Steps.Select(step => step.Price.PerKilowatt));
        Assert.Equal([null, 108m, 40m], auction.Units.Select(unit => unit.Uspc?.PerKilowatt));
        Assert.Equal(6, auction.Fitted.Count);
    }

    [Theory]
    [InlineData("A,150,45,no\nA,150,45,no", "same price")]
    [InlineData("A,300,-1,no", "negative")]
    [InlineData("A,100,45,no", "must offer")]
    public void Fitting_hides_no_other_fault(string offers, string fault)
    {
        using var folder = Scratch.WithAuction(units: Units, offers: $"{Scratch.OffersHeader}\n{offers}");

        Assert.Contains(
            fault,
            Assert.Throws<InvalidInputException>(() => AuctionFolder.Read(folder.Folder, fitOffers: true)).Message
        );
    }

    [Fact]
    public void Any_net_cone_and_rate_give_a_valid_auction_that_needs_no_more_fitting()
    {
        var example = AuctionFolder.Read(Repository.Example).Input;
        Seeded.ForAll(Gen.Zip(Gen.Choose(100, 20_000_000), Gen.Choose(50, 300)), 100, given =>
        {
            var parameters = example.Parameters with
            {
                NetCone = Price.FromCentsPerMegawatt(given.Item1),
                Rate = ExchangeRate.FromGbpPerEur(given.Item2 / 100m),
            };
            var fitted = Auction.CreateFitted(example with { Parameters = parameters });

            Assert.Equal(fitted.Sha256, Auction.Create(fitted.Input).Sha256);
            Assert.Empty(Auction.CreateFitted(fitted.Input).Fitted);
        });
    }
}

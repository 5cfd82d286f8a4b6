using CrmAuction.Core.Awards;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Solvers;

public class MipEngineTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_mip_equals_brute_force_with_and_without_the_relaxation(bool useRelaxation) => Seeded.ForAll(TinyAuctions.Any, 600, sample =>
    {
        var oracle = new BruteForce(sample.Auction);
        var result = new MipEngine { UseRelaxation = useRelaxation }.Clear(sample.Auction);

        Assert.Equal(ClearingStatus.Optimal, result.Status);
        Assert.Equal(oracle.Price, result.Price.Euro.CentsPerMegawatt);
        Assert.Equal(oracle.Scheduled, result.Awards.OrderBy(a => a.Step.Rank).Select(a => a.Scheduled.Kilowatts));
        Assert.Equal(oracle.Best(), result.InMeritOrder());
    });

    [Fact]
    public void With_no_time_the_result_is_not_proven_and_its_gap_covers_the_optimum() => Seeded.ForAll(TinyAuctions.Any, 200, sample =>
    {
        var oracle = new BruteForce(sample.Auction);
        var result = new MipEngine().Clear(sample.Auction, TimeSpan.Zero);

        Assert.Equal(ClearingStatus.NotProven, result.Status);
        Assert.Contains(result.Notices, notice => notice.Kind == NoticeKind.NotProven);
        Assert.InRange(oracle.Welfare(oracle.Best()), result.Welfare.KilowattCents, (result.Welfare + result.Gap).KilowattCents);
    });

    [Fact]
    public void A_cancelled_run_is_never_optimal()
    {
        var result = new MipEngine().Clear(AuctionFolder.Read(Repository.Example), cancellation: new CancellationToken(canceled: true));

        Assert.Equal(ClearingStatus.NotProven, result.Status);
    }

    [Fact]
    public void An_auction_at_every_limit_clears_without_overflow()
    {
        var auction = Scratch.Read(
            """
            {"capacity_requirement_mw": 600000, "net_cone_per_kw": 10000, "apc_multiple": 1, "zero_crossing_multiple": 3.3, "format": "combinatorial",
             "zones": [{"name": "Z", "minimum_mw": 300000.001}]}
            """,
            $"{Scratch.UnitsHeader}\nA,P,Z,EUR,dsu,300000,0\nB,P,Z,EUR,dsu,300000,0\nC,P,,EUR,dsu,400000,0",
            $"{Scratch.OffersHeader}\nA,300000,10000,no\nB,300000,9999.99999,no\nC,400000,0.00001,no");

        Assert.Equal(1_000_000m, new MipEngine().Clear(auction).Cleared.Megawatts);
    }
}

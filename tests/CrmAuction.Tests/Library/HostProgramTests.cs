using System.Globalization;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Explaining;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Library;

/// <summary>A program that uses the library has its own culture and its own threads.</summary>
public class HostProgramTests
{
    [Fact]
    public void The_callers_culture_changes_nothing_and_is_kept()
    {
        var expected = Outputs();
        var before = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        commas.NumberFormat.NumberGroupSeparator = ".";
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Equal(expected, Outputs());
            Assert.Same(commas, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Threads_may_share_an_auction_and_the_engines()
    {
        var expected = new SearchEngine().Clear(AuctionFolder.Read(Repository.Example)).Json();
        var auction = AuctionFolder.Read(Repository.Example);
        ClearingEngine[] engines = [new SearchEngine(), new MipEngine()];

        var results = Enumerable
            .Range(0, 16)
            .AsParallel()
            .WithDegreeOfParallelism(8)
            .Select(i => engines[i % 2].Clear(auction).Json());

        Assert.Equal(Enumerable.Repeat(expected, 16), results);
    }

    private static string[] Outputs()
    {
        var engine = new MipEngine();
        var auction = AuctionFolder.Read(Repository.Example);
        var result = engine.Clear(auction);
        var tooSteep = auction.Input with { Parameters = auction.Parameters with { ZeroCrossingMultiple = 0.5m } };
        return
        [
            $"{auction} {auction.Parameters.Rate} {auction.Parameters.Apc}",
            $"{result} {result.Welfare} {result.AnnualCost}",
            result.Json(),
            AuctionReport.Full(result, ZoneCost.Of(result, engine)),
            AuctionReport.Public(result),
            AuctionReport.ForParticipant(result, "Larch Power"),
            $"{UnitExplanation.Of(SmallAuction.Result.Auction, "Battery", new SearchEngine())}",
            Assert.Throws<InvalidInputException>(() => Auction.Create(tooSteep)).Message,
            Assert.Throws<InvalidInputException>(() => Scratch.Read(settings: "zero_crossing_multiple=0.5")).Message,
        ];
    }
}

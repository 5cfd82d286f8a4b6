using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Power;
using CrmAuction.Studies.Running;
using CrmAuction.Tests.Support;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Studies;

public class MarketPowerProperties
{
    private const string Firm = "Firm";

    private static readonly StudySolver Solver = new(new SearchEngine(), new MipEngine(), StudySolver.UsualLimit);

    [Fact]
    public void Each_withholding_row_equals_a_clearing_with_that_unit_opted_out() =>
        Seeded.ForAll(Gen.OneOf(TinyAuctions.Any, TinyAuctions.RealSized), 200, sample =>
        {
            var auction = sample.Auction;
            var before = new SearchEngine().Clear(auction);

            var rows = Study(auction, [], mixLimit: 1).Withholdings;

            Assert.Equal(
                auction.Units.Select(unit => unit.Name),
                rows.Select(row => row.Unit.Name).Order(StringComparer.Ordinal)
            );
            foreach (var (unit, effect) in rows)
            {
                var after = FirmBruteForce.Clear(auction, new Dictionary<string, OfferStep[]> { [unit.Name] = [] });
                Assert.Equal(unit.Participant, effect.Participant);
                AssertSame(before, after, effect, []);
            }
        });

    [Fact]
    public void An_exhaustive_search_equals_brute_force_on_tiny_firms()
    {
        var paying = 0;
        Seeded.ForAll(
            WithFirm(mostUnits: 3)
                .Where(market => market.Auction.Steps.Count(step => step.Unit.Participant == Firm) <= 3),
            80,
            market =>
            {
                var bruteForce = new FirmBruteForce(market.Auction, Firm, market.Costs);
                foreach (var mix in Search(market, limit: 1_000_000))
                {
                    var gains = bruteForce.Gains(mix.Zone);
                    Assert.True(mix.Coverage.IsExhaustive);
                    Assert.Equal(gains.Count, mix.Coverage.Tried);
                    Assert.Equal(gains.Max(), mix.Effect.Gain.Cents);
                    Assert.True(mix.Effect.Pays || mix.Moves.Count == 0);
                    paying += mix.Effect.Pays ? 1 : 0;
                }
            }
        );

        Assert.True(paying >= 30, $"Only {paying} mixes paid, which proves little.");
    }

    [Fact]
    public void A_partial_search_says_so_and_its_moves_give_its_figures() =>
        Seeded.ForAll(WithFirm(mostUnits: 8), 100, market =>
        {
            var before = new SearchEngine().Clear(market.Auction);

            var mixes = Search(market, limit: 60);

            foreach (var mix in mixes)
            {
                var offers = mix.Moves.ToDictionary(move => move.Offer.Unit.Name, OfferOf);
                AssertSame(before, FirmBruteForce.Clear(market.Auction, offers), mix.Effect, market.Costs);
                Assert.Equal(mix.Coverage.Tried == mix.Coverage.Possible, mix.Coverage.IsExhaustive);
                Assert.InRange(mix.Coverage.Tried, 1, 60 + market.Auction.Units.Count);
                Assert.InRange(mix.Effect.Gain.Cents, 0, mixes.Single(island => island.Zone is null).Effect.Gain.Cents);
            }
        });

    private static OfferStep[] OfferOf(Move move) =>
        [.. move.Prices.Select((price, i) => move.Offer.Steps[i].AsOffered() with { Price = price })];

    private static void AssertSame(
        ClearingResult before,
        ClearingResult after,
        Effect effect,
        Dictionary<string, Price> costs
    )
    {
        Assert.Equal(RowStatus.Optimal, effect.Status);
        Assert.Equal(after.Price.Euro, effect.Price);
        Assert.Equal(after.Price.Euro.PerMegawatt - before.Price.Euro.PerMegawatt, effect.PriceChange.PerMegawatt);
        Assert.Equal(after.AnnualCost - before.AnnualCost, effect.CostChange);
        Assert.Equal(OwnChange(unit => unit.Cleared.Kilowatts), effect.OwnClearedChange.Kilowatts);
        Assert.Equal(OwnChange(unit => unit.AnnualCost.Cents), effect.OwnRevenueChange.Cents);
        Assert.Equal(new FirmBruteForce(before.Auction, effect.Participant, costs).Gain(after), effect.Gain.Cents);

        long OwnChange(Func<UnitAward, long> figure) => Own(after).Sum(figure) - Own(before).Sum(figure);

        IEnumerable<UnitAward> Own(ClearingResult result) =>
            result.Units.Where(unit => unit.Unit.Participant == effect.Participant);
    }

    private static MarketPower Study(Auction auction, Dictionary<string, Price> costs, int mixLimit)
    {
        var options = new PowerOptions(Solver, Threads: 1, Checks: 0) { Costs = costs, MixLimit = mixLimit };
        return MarketPower.Of(auction, options, CancellationToken.None);
    }

    private static List<FoundMix> Search(Market market, int limit) =>
        [.. Study(market.Auction, market.Costs, limit).Mixes.Where(mix => mix.Effect.Participant == Firm)];

    /// <summary>
    /// The firm takes the first units, and has the cost of some. Every other unit is a firm of its own.
    /// </summary>
    private static Gen<Market> WithFirm(int mostUnits) =>
        from sample in TinyAuctions.RealSized
        from count in Gen.Choose(1, mostUnits)
        from eighths in Gen.Elements<int?>(null, null, 0, 1, 3, 6).ArrayOf(count)
        let owned = sample.Input.Units.Take(count).ToList()
        let units = sample.Input.Units.Select((unit, i) => unit with { Participant = i < count ? Firm : unit.Name })
        select new Market(
            Auction.Create(sample.Input with { Units = [.. units] }),
            owned
                .Zip(eighths)
                .Where(pair => pair.Second is not null)
                .ToDictionary(
                    pair => pair.First.Name,
                    pair => sample.Input.Parameters.NetCone.Times(pair.Second!.Value / 8m)
                ),
            sample
        );

    /// <param name="Sample">Printed when a property fails.</param>
    private sealed record Market(Auction Auction, Dictionary<string, Price> Costs, TinyAuctions.Sample Sample);
}

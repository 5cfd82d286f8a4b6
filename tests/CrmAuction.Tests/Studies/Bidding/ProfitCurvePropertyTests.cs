using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Planning;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Studies.Bidding;

/// <summary>A curve is held against a simulation's draws, cleared as any other auction.</summary>
public sealed class ProfitCurvePropertyTests
{
    private static readonly Auction Example = AuctionFolder.Read(Repository.Example);
    private static readonly Price Cost = Price.FromPerKilowatt(21.5m);

    [Fact]
    public void A_point_equals_clearing_the_same_drawn_auctions_with_that_offer()
    {
        var cases =
            from unit in Gen.Elements(Example.Units.Where(IsOneStep))
            from seed in Gen.Choose(-1_000, 1_000)
            from point in Gen.Choose(0, 1_000)
            from format in Gen.Elements("additive", "combinatorial")
            select (unit.Name, seed, point, format);

        Seeded.ForAll(cases, 30, given => Check(given.Name, given.seed, given.point, given.format));
    }

    private static bool IsOneStep(Unit unit) =>
        CostsTable.CanOffer(unit) && (unit.Capped == Capacity.Zero || unit.Capped == unit.Size);

    private static void Check(string name, int seed, int pointNumber, string format)
    {
        var auction = AuctionFolder.Read(Repository.Example, [$"format={format}"]);
        var unit = auction.Units.Single(unit => unit.Name == name);
        var own = auction.Units.Where(other => other.Participant == unit.Participant).ToList();
        var costs = own.Where(CostsTable.CanOffer).Select(held => new UnitCost(held, Cost, 0, Divisible: false));
        var uncertainty = Uncertainty.Usual with { Draws = 3, Seed = seed, Withdrawal = 0.1m };
        var plan = new BiddingPlan(auction, [.. costs], new BiddingQuestion([name], 13, uncertainty, Scarcity.Usual));

        var curve = Assert.Single(BiddingResult.Of(plan, new SearchEngine(), CancellationToken.None).Curves);

        var point = curve.Points[pointNumber % curve.Points.Count];
        var standing = auction.Input.Offers.Where(step => own.Exists(held => held.Name == step.Unit)).ToList();
        var years = standing.Where(step => step.Unit == name).Max(step => (int?)step.Years) ?? 1;
        var trial = new OfferStep(name, unit.Size, point.Price, point.Flexible, years);
        AssertEqualsClear(point.Prospect, [.. standing.Where(step => step.Unit != name), trial]);
        AssertEqualsClear(curve.Standing, standing);

        void AssertEqualsClear(Prospect prospect, List<OfferStep> offers)
        {
            var drawing = new Drawing(auction, uncertainty);
            var results = Enumerable
                .Range(1, 3)
                .Select(draw => Clear(drawing.Draw(draw).Auction, own, offers))
                .ToList();
            var profits = results.ConvertAll(result => Profit(result, unit.Participant));
            var awards = results.ConvertAll(result => result.Units.Single(award => award.Unit.Name == name).Cleared);

            Assert.Equal(Math.Round(profits.Average(), 2), prospect.Expected.Amount);
            Assert.Equal(profits.Min(), prospect.WorstTenth.Amount);
            Assert.Equal(awards.Count(award => award > Capacity.Zero) / 3m, prospect.AwardChance);
            Assert.Equal(Math.Round(awards.Average(award => award.Megawatts), 3), prospect.MeanAward.Megawatts);
        }
    }

    private static ClearingResult Clear(Auction drawn, List<Unit> own, List<OfferStep> ownOffers)
    {
        var rivals = drawn.Units.Where(unit => unit.Participant != own[0].Participant).ToList();
        var rivalOffers = drawn.Input.Offers.Where(step => rivals.Exists(rival => rival.Name == step.Unit));
        var input = drawn.Input with { Units = [.. rivals, .. own], Offers = [.. rivalOffers, .. ownOffers] };
        return new SearchEngine().Clear(Auction.CreateFitted(input));
    }

    private static decimal Profit(ClearingResult result, string participant)
    {
        var own = result.Units.Where(award => award.Unit.Participant == participant).ToList();
        var isMixed = own.Exists(award => award.Unit.Currency == Currency.Eur);
        var profit = 0m;
        foreach (var award in own.Where(award => award.Cleared > Capacity.Zero))
        {
            var open = award.NewCleared > Capacity.Zero ? award.Unit.Size : award.Unit.Existing;
            var amount = award.AnnualPayment.Amount - (open.Kilowatts * Cost.PerKilowatt);
            var poundsPerEuro =
                isMixed && award.Unit.Currency == Currency.Gbp ? result.Auction.Parameters.Rate!.Quote : 1;
            profit += Math.Round(amount / poundsPerEuro, 2, MidpointRounding.AwayFromZero);
        }

        return profit;
    }
}

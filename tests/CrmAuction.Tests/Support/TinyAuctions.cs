using CrmAuction.Core;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Support;

/// <summary>
/// Valid auctions small enough for brute force. Few prices and sizes are used, so that ties and edges are the rule.
/// </summary>
internal static class TinyAuctions
{
    /// <summary>Steps of a few kW at a few cents.</summary>
    public static Gen<Sample> Small => Of(kilowatts: 1, cents: 1, mostSteps: 8);

    /// <summary>
    /// Up to a dozen steps of real size and price, whose products pass 2^31. Flexible ones stay a few kW.
    /// </summary>
    public static Gen<Sample> RealSized => Of(kilowatts: 40_000, cents: 1_000_003, mostSteps: 11);

    /// <summary>Inflexible steps whose sizes share a factor that the curve and the zones do not.</summary>
    public static Gen<Sample> Grained => Gen.OneOf(Of(2, 1, 11, allLumpy: true), Of(5, 100, 11, allLumpy: true));

    public static Gen<Sample> Any => Gen.Frequency((3, Small), (1, RealSized));

    /// <summary>Too large for brute force, for holding one engine against another.</summary>
    public static Gen<Sample> Medium => Gen.OneOf(Of(1, 1, 30), Of(7, 1_000, 24), Of(40_000, 1_000_003, 20));

    private static Gen<Sample> Of(long kilowatts, long cents, int mostSteps, bool allLumpy = false) =>
        from count in Gen.Choose(0, mostSteps)
        from offers in Offer(kilowatts, cents, allLumpy).ArrayOf(count)
        let kept = offers.Where((_, i) => offers.Take(i + 1).Sum(offer => offer.Steps.Length) <= mostSteps).ToArray()
        from parameters in Parameters(
            allLumpy ? 1 : kilowatts,
            cents,
            Math.Max(2, kept.Sum(offer => offer.Steps.Length) * 2) * (allLumpy ? (int)kilowatts : 1)
        )
        select new Sample(
            new AuctionInput(
                parameters,
                [.. kept.Select((offer, i) => offer.Unit with { Name = $"U{i}" })],
                [.. kept.SelectMany((offer, i) => offer.Steps.Select(step => step with { Unit = $"u{i}" }))]
            )
        );

    private static Gen<AuctionParameters> Parameters(long kilowatts, long cents, int supply) =>
        from requirement in Gen.Choose(0, supply)
        from crossing in Gen.Elements(1m, 1.15m, 1.5m, 2m, 3m)
        from points in Gen.Frequency((3, Gen.Constant<DemandPoint[]?>(null)), (1, Points(kilowatts, cents, supply)))
        from shift in Gen.Elements(0, 0, 0, 1, 3)
        from minimums in Gen.Frequency((1, Gen.Constant(0)), (3, Gen.Choose(0, supply / 3)), (1, Gen.Choose(0, supply)))
            .ArrayOf(4)
        from format in Gen.Elements(AuctionFormat.Additive, AuctionFormat.Combinatorial, AuctionFormat.Combinatorial)
        from ratio in Gen.Elements(0m, 0m, 0.5m, 1m)
        from rule in Gen.Elements(PriceRule.MarginalOffer, PriceRule.Intersection)
        from rate in Gen.Elements(0.9m, 1m, 0.5m)
        from seed in Gen.Elements("", "a", "b")
        select new AuctionParameters
        {
            Requirement = Kw(requirement * kilowatts),
            NetCone = Cents(8 * cents),
            ZeroCrossingMultiple = crossing,
            DemandPoints = points,
            NonParticipating = Kw(shift * kilowatts),
            Zones =
            [
                new ZoneMinimum("Outer", Kw(minimums[0] * kilowatts)),
                new ZoneMinimum("Inner", Kw(minimums[1] * kilowatts / 2), "Outer"),
                new ZoneMinimum("Core", Kw(minimums[2] * kilowatts / 3), "Inner"),
                new ZoneMinimum("Apart", Kw(minimums[3] * kilowatts / 2)),
            ],
            Format = format,
            OfferPriceClearanceRatio = ratio,
            PriceRule = rule,
            Rate = ExchangeRate.FromGbpPerEur(rate),
            LotSeed = seed,
        };

    private static Gen<DemandPoint[]?> Points(long kilowatts, long cents, int supply) =>
        from count in Gen.Choose(1, 4)
        from quantities in Gen.Choose(0, supply).ArrayOf(count)
        from prices in Gen.Elements(0, 2, 4, 4, 7, 12).ArrayOf(count)
        select (DemandPoint[]?)
            [
                .. quantities
                    .Order()
                    .Zip(prices.OrderDescending(), (q, p) =>
                        new DemandPoint(QuantityLevel.Of(Kw(q * kilowatts)), PriceLevel.Of(Cents(p * cents)))
                    ),
            ];

    private static Gen<(Unit Unit, OfferStep[] Steps)> Offer(long kilowatts, long cents, bool allLumpy) =>
        from count in Gen.Elements(0, 1, 1, 1, 1, 2, 2, 3)
        from prices in Gen.Elements(0, 0, 2, 4, 4, 4, 5, 6, 8, 12).ArrayOf(count)
        from sizes in Gen.Elements(1, 1, 2, 2, 3, 4).ArrayOf(count)
        from odd in Gen.Elements<long>(allLumpy ? [0] : [0, 0, kilowatts / 3, kilowatts / 7])
        from inflexible in Gen.Elements<int>(allLumpy ? [3] : [0, 1, 3, 3])
        from zone in Gen.Elements<string?>(null, "Outer", "Inner", "Core", "Apart")
        from pounds in Gen.Elements(false, false, false, true)
        from years in Gen.Elements(1, 1, 1, 10).ArrayOf(count)
        from flags in Gen.Elements(false, false, true).ArrayOf(2)
        let steps = prices
            .Distinct()
            .Order()
            .Select(
                (price, i) =>
                    new OfferStep(
                        "",
                        Kw(i < inflexible ? (sizes[i] * kilowatts) + odd : sizes[i]),
                        Cents(price * cents),
                        i >= inflexible,
                        years[i]
                    )
            )
            .ToArray()
        select (
            new Unit
            {
                Name = "",
                Participant = flags[0] ? "P1" : "P2",
                Zone = zone,
                Currency = pounds && steps.All(step => step.Price <= Cents(6 * cents)) ? Currency.Gbp : Currency.Eur,
                Existing = Kw(count == 0 ? 2 : 0),
                New = steps.Total(step => step.Quantity),
                MaxYears = 10,
                Clean = flags[0],
                MultiYearExempt = flags[1],
            },
            steps
        );

    private static Capacity Kw(long kilowatts) => Capacity.FromKilowatts(kilowatts);

    private static Price Cents(long cents) => Price.FromCentsPerMegawatt(cents);

    /// <summary>Prints itself whole when a property fails.</summary>
    internal sealed class Sample(AuctionInput input)
    {
        public AuctionInput Input => input;

        public Auction Auction => field ??= Auction.Create(input);

        public override string ToString() =>
            string.Join<object>(
                '\n',
                [
                    input.Parameters,
                    .. input.Parameters.Zones,
                    .. input.Parameters.DemandPoints ?? [],
                    .. input.Units,
                    .. input.Offers,
                ]
            );
    }
}

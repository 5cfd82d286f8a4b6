using CrmAuction.Core.Demand;
using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Core;

public class DemandCurveTests
{
    private static readonly Gen<(CurvePoint[] Points, int Shift)> Curves =
        from count in Gen.Choose(1, 5)
        from quantities in Gen.OneOf(Gen.Choose(0, 4), Gen.Choose(0, 150)).ArrayOf(count)
        from prices in Gen.OneOf(Gen.Choose(0, 5), Gen.Choose(0, 300), Gen.Choose(0, 1_000_000_000)).ArrayOf(count)
        from shift in Gen.OneOf(Gen.Constant(0), Gen.Elements(quantities), Gen.Choose(0, 160))
        select (
            quantities
                .Order()
                .Zip(prices.OrderDescending(), (q, p) => new CurvePoint(Kw(q), Price.FromCentsPerMegawatt(p)))
                .ToArray(),
            shift
        );

    [Fact]
    public void The_curve_never_rises_and_its_closed_form_equals_the_plain_sum() => Seeded.ForAll(Curves, 500, given =>
        {
            var curve = new DemandCurve(given.Points, Kw(given.Shift));
            var sum = 0L;
            var last = long.MaxValue;
            for (var k = 1; k <= 160; k++)
            {
                var value = PlainValue(given.Points, k + given.Shift);
                Assert.Equal(value, curve.ValueOfNext(Kw(k - 1)).CentsPerMegawatt);
                Assert.True(curve.ValueOfNext(Kw(k - 1)).CentsPerMegawatt <= last);
                sum += value;
                last = value;
                Assert.Equal(sum, curve.ValueOf(Kw(k)).KilowattCents);
            }
        });

    [Fact]
    public void The_quantity_at_a_price_counts_the_kilowatts_worth_it() => Seeded.ForAll(Curves, 300, given =>
        {
            var curve = new DemandCurve(given.Points, Kw(given.Shift));
            var values = Enumerable
                .Range(1, (int)curve.End.Kilowatts)
                .Select(k => PlainValue(given.Points, k + given.Shift))
                .ToList();
            foreach (var price in values.SelectMany(value => new[] { value, value + 1 }).Append(0).Distinct())
            {
                Assert.Equal(
                    values.Count(value => value >= price),
                    curve.QuantityAt(Price.FromCentsPerMegawatt(price)).Kilowatts
                );
            }
        });

    [Fact]
    public void Sem_17_022_6_4_32_moves_the_whole_curve_so_that_it_ends_at_7850_mw()
    {
        const string parameters =
            """{"capacity_requirement_mw": 7000, "net_cone_per_kw": 80,"""
            + """ "non_participating_mw": 200, "gbp_per_eur": 0.9}""";
        var curve = Scratch.Read(parameters).Curve;

        Assert.Equal(
            [(0m, 120m), (6800m, 120m), (6800m, 80m), (7850m, 0m)],
            curve.Points.Select(p => (p.Quantity.Megawatts, p.Price.PerKilowatt))
        );
    }

    [Fact]
    public void The_largest_curve_is_worth_its_triangle()
    {
        var curve = new DemandCurve(
            [new(Kw(0), Price.FromPerKilowatt(10_000)), new(Kw(2_000_000_000), Price.Zero)],
            Capacity.Zero
        );

        Assert.Equal(1_000_000_000_000_000_000, curve.ValueOf(curve.End).KilowattCents);
    }

    private static Capacity Kw(long kilowatts) => Capacity.FromKilowatts(kilowatts);

    private static long PlainValue(CurvePoint[] points, long k)
    {
        var next = Array.FindIndex(points, point => point.Quantity.Kilowatts >= k);
        if (next <= 0)
        {
            return next < 0 ? 0 : points[0].Price.CentsPerMegawatt;
        }

        var from = points[next - 1];
        var to = points[next];
        var fall =
            (from.Price.CentsPerMegawatt - to.Price.CentsPerMegawatt)
            * (k - 0.5m - from.Quantity.Kilowatts)
            / (to.Quantity - from.Quantity).Kilowatts;
        return (long)Math.Round(from.Price.CentsPerMegawatt - fall, MidpointRounding.AwayFromZero);
    }
}

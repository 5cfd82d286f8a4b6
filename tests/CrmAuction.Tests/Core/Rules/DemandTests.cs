using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 4.</summary>
public class DemandTests
{
    [Fact]
    public void The_curve_is_flat_at_the_apc_drops_to_net_cone_and_runs_to_zero_at_115_percent()
    {
        var curve = CurveOf(new AuctionParameters { Requirement = Mw(100), NetCone = PerKw(80) });

        Assert.Equal([(0m, 120m), (100m, 120m), (100m, 80m), (115m, 0m)], CornersOf(curve));
    }

    [Fact]
    public void A_listed_curve_is_flat_up_to_its_first_point_and_its_points_may_be_multiples()
    {
        var halfway = new DemandPoint(QuantityLevel.TimesRequirement(1.1m), PriceLevel.TimesNetCone(0.5m));

        var curve = CurveOf(Terms with { DemandPoints = [Point(90, 100), halfway, Point(130, 0)] });

        Assert.Equal([(0m, 100m), (90m, 100m), (110m, 40m), (130m, 0m)], CornersOf(curve));
    }

    [Fact]
    public void No_value_of_a_point_may_be_negative()
    {
        var byMultiple = Point(0, 10) with { Quantity = QuantityLevel.TimesRequirement(-1) };

        Listing(Point(-0.001m, 10)).AssertRefused("parameters", "4.1", "is -0.001 MW, but may not be negative.");
        Listing(byMultiple).AssertRefused("parameters", "4.1", "is -1, but must lie from 0 to 1,000.");
    }

    [Fact]
    public void The_curve_ends_by_two_million_mw()
    {
        Assert.Equal(Mw(2_000_000), Listing(Point(2_000_000, 10)).Create().Curve.End);
        Listing(Point(2_000_000.001m, 10)).AssertRefused("parameters", null, "past the limit of 2,000,000 MW.");
    }

    [Fact]
    public void The_whole_curve_moves_left_by_what_does_not_take_part_and_what_is_already_awarded()
    {
        var curve = CurveOf(Terms with { NonParticipating = Mw(10), AlreadyAwarded = Mw(5) });

        Assert.Equal([(0m, 120m), (85m, 120m), (85m, 80m), (165m, 0m)], CornersOf(curve));
    }

    [Theory]
    [InlineData(100, 80)]
    [InlineData(130, 50)]
    [InlineData(179.999, 0.001)]
    public void What_falls_left_of_zero_is_dropped(decimal shift, decimal left)
    {
        var curve = CurveOf(Terms with { AlreadyAwarded = Mw(shift) });

        // The slope is a euro for each MW, so the first price equals the MW that are left.
        Assert.Equal([(0m, left), (left, 0m)], CornersOf(curve));
        Assert.Equal(Mw(left), curve.End);
    }

    [Theory]
    [InlineData(180)]
    [InlineData(200)]
    public void A_curve_that_moves_wholly_past_zero_ends_there_and_is_worth_nothing(decimal shift)
    {
        var curve = CurveOf(Terms with { AlreadyAwarded = Mw(shift) });

        Assert.Equal([(0m, 0m)], CornersOf(curve));
        Assert.Equal(Mw(0), curve.End);
        Assert.Equal(0, curve.ValueOf(Mw(10)).KilowattCents);
    }

    // Each row is a straight line, in cents per MW, over as many kW as it has values.
    [Theory]
    [InlineData(2, 0, new long[] { 2, 1 })]
    [InlineData(10, 0, new long[] { 9, 6, 4, 1 })]
    [InlineData(10, 0, new long[] { 9, 8, 6, 5, 4, 2, 1 })]
    [InlineData(5, 2, new long[] { 5, 5, 4, 4, 4, 3, 3, 3, 2, 2 })]
    [InlineData(4, 3, new long[] { 4, 4, 3 })]
    [InlineData(7, 7, new long[] { 7, 7, 7 })]
    public void A_kw_is_worth_the_price_at_its_middle_rounded_and_a_quantity_the_sum_over_its_kw(
        long from,
        long to,
        long[] values
    )
    {
        CurvePoint[] line = [Corner(0, from), Corner(values.Length, to)];

        for (var shift = 0; shift < values.Length; shift++)
        {
            AssertValues(values[shift..], new DemandCurve(line, Capacity.FromKilowatts(shift)));
        }
    }

    [Fact]
    public void Values_run_on_over_flats_drops_and_slopes()
    {
        CurvePoint[] corners = [Corner(2, 20), Corner(2, 16), Corner(4, 12), Corner(5, 12), Corner(5, 6), Corner(8, 0)];

        AssertValues([20, 20, 15, 13, 12, 5, 3, 1], new DemandCurve(corners, Capacity.Zero));
        AssertValues([13, 12, 5, 3, 1], new DemandCurve(corners, Capacity.FromKilowatts(3)));
    }

    private static void AssertValues(long[] values, DemandCurve curve)
    {
        long[] andPastTheEnd = [.. values, 0, 0];
        foreach (var (before, value) in andPastTheEnd.Index())
        {
            var quantity = Capacity.FromKilowatts(before);
            Assert.Equal(value, curve.ValueOfNext(quantity).CentsPerMegawatt);
            Assert.Equal(values.Take(before).Sum(), curve.ValueOf(quantity).KilowattCents);
        }

        for (var cents = 0; cents <= values[0] + 2; cents++)
        {
            var worthIt = values.Count(value => value >= cents);
            Assert.Equal(worthIt, curve.QuantityAt(Price.FromCentsPerMegawatt(cents)).Kilowatts);
        }
    }

    private static CurvePoint Corner(long kilowatts, long cents) =>
        new(Capacity.FromKilowatts(kilowatts), Price.FromCentsPerMegawatt(cents));

    private static DemandPoint Point(decimal mw, decimal price) =>
        new(QuantityLevel.Of(Mw(mw)), PriceLevel.Of(PerKw(price)));

    private static PaperAuction Listing(DemandPoint point) => new(Terms with { DemandPoints = [point] });

    private static DemandCurve CurveOf(AuctionParameters terms) => new PaperAuction(terms).Create().Curve;

    private static (decimal Mw, decimal Price)[] CornersOf(DemandCurve curve) =>
        [.. curve.Points.Select(point => (point.Quantity.Megawatts, point.Price.PerKilowatt))];
}

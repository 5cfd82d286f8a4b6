using System.Collections.Immutable;
using CrmAuction.Core;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Library.SmallAuction;

namespace CrmAuction.Tests.Library;

public class InputInCodeTests
{
    private static readonly DemandPoint Point = new(QuantityLevel.Of(Mw(1000)), PriceLevel.TimesNetCone(1));
    private static readonly ZoneMinimum Dublin = Parameters.Zones[0];

    private static readonly Dictionary<string, AuctionInput> BrokenAt = new()
    {
        ["Parameters"] = Input with { Parameters = null! },
        ["Parameters.Apc"] = With(Parameters with { Apc = null! }),
        ["Parameters.Ecpc"] = With(Parameters with { Ecpc = null! }),
        ["Parameters.LotSeed"] = With(Parameters with { LotSeed = null! }),
        ["Parameters.Format"] = With(Parameters with { Format = (AuctionFormat)7 }),
        ["Parameters.PriceRule"] = With(Parameters with { PriceRule = (PriceRule)(-1) }),
        ["Parameters.Zones"] = With(Parameters with { Zones = null! }),
        ["Parameters.Zones[1]"] = With(Parameters with { Zones = [Dublin, null!] }),
        ["Parameters.Zones[0].Name"] = With(Parameters with { Zones = [Dublin with { Name = null! }] }),
        ["Parameters.Zones[0].Place"] = With(Parameters with { Zones = [Dublin with { Place = null! }] }),
        ["Parameters.DemandPoints"] = With(Parameters with { DemandPoints = default(ImmutableArray<DemandPoint>) }),
        ["Parameters.DemandPoints[0]"] = With((DemandPoint)null!),
        ["Parameters.DemandPoints[0].Quantity"] = With(Point with { Quantity = null! }),
        ["Parameters.DemandPoints[0].Price"] = With(Point with { Price = null! }),
        ["Parameters.DemandPoints[0].Place.Source"] = With(Point with { Place = new Place(null!) }),
        ["Units"] = Input with { Units = null! },
        ["Units[3]"] = With((Unit)null!),
        ["Units[3].Name"] = With(Gas with { Name = null! }),
        ["Units[3].Participant"] = With(Gas with { Participant = null! }),
        ["Units[3].Currency"] = With(Gas with { Currency = (Currency)2 }),
        ["Units[3].Kind"] = With(Gas with { Kind = (UnitKind)5 }),
        ["Units[3].Place"] = With(Gas with { Place = null! }),
        ["Offers"] = Input with { Offers = default(ImmutableArray<OfferStep>) },
        ["Offers[3]"] = With((OfferStep)null!),
        ["Offers[3].Unit"] = With(Input.Offers[0] with { Unit = null! }),
        ["Offers[3].Place.Source"] = With(Input.Offers[0] with { Place = new Place(null!, 4) }),
    };

    public static TheoryData<string> Paths => [.. BrokenAt.Keys];

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_null_or_an_undefined_value_is_refused_at_its_path(string path)
    {
        var plain = Assert.Throws<InvalidInputException>(() => Auction.Create(BrokenAt[path]));
        var fitted = Assert.Throws<InvalidInputException>(() => Auction.CreateFitted(BrokenAt[path]));

        Assert.Equal(path, Assert.Single(plain.Faults).Place.Source);
        Assert.Equal(plain.Message, fitted.Message);
        Assert.NotEmpty(BrokenAt[path].ToString());
    }

    [Fact]
    public void All_such_faults_come_at_once_and_say_what_is_allowed()
    {
        var input = With(Gas with { Name = null! }) with { Parameters = Parameters with { Format = (AuctionFormat)7 } };

        var refusal = Assert.Throws<InvalidInputException>(() => Auction.Create(input));

        Assert.Equal(
            """
            Parameters.Format: this is 7, but must be Additive or Combinatorial.
            Units[3].Name: this is null, but needs a value.
            """,
            refusal.Message
        );
    }

    [Theory]
    [InlineData(long.MinValue + 1)]
    [InlineData(long.MaxValue)]
    public void An_extreme_amount_is_a_fault_and_no_overflow(long extreme)
    {
        var size = Capacity.FromKilowatts(extreme);
        var price = Price.FromCentsPerMegawatt(extreme);
        var other = Gas with { Name = "Other" };
        AuctionInput[] inputs =
        [
            With(Parameters with { Requirement = size }),
            With(Parameters with { NetCone = price }),
            With(Parameters with { Apc = PriceLevel.Of(price) }),
            With(Parameters with { NonParticipating = size, AlreadyAwarded = size }),
            With(Parameters with { Zones = [Dublin with { Minimum = size }] }),
            With(Point with { Quantity = QuantityLevel.Of(size) }),
            With(other with { Existing = size, New = size }),
            With(other with { StatedCapped = size }),
            With(Input.Offers[0] with { Quantity = size }),
            With(Input.Offers[0] with { Price = price }),
        ];

        Assert.All(inputs, input => Assert.Throws<InvalidInputException>(() => Auction.Create(input)));
        Assert.All(inputs, input => Assert.Throws<InvalidInputException>(() => Auction.CreateFitted(input)));
    }

    [Fact]
    public void A_default_quantity_is_zero_and_no_step_may_have_it()
    {
        var input = With(new OfferStep("Gas", default, default, Flexible: true));

        var refusal = Assert.Throws<InvalidInputException>(() => Auction.Create(input));

        Assert.Contains("unit Gas is 0 MW, but must be above zero", refusal.Message);
    }

    [Fact]
    public void A_default_date_gets_a_warning()
    {
        var auction = Auction.Create(With(Parameters with { Delivery = new DeliveryPeriod(default, default) }));

        Assert.Contains("delivery starts on 0001-01-01", Assert.Single(auction.Warnings).Message);
    }

    [Fact]
    public void Changing_the_lists_afterwards_does_not_change_the_auction()
    {
        List<ZoneMinimum> zones = [Dublin];
        List<DemandPoint> points = [Point];
        Unit[] units = [.. Input.Units];
        List<OfferStep> offers = [.. Input.Offers];
        var input = new AuctionInput(Parameters with { Zones = zones, DemandPoints = points }, units, offers);
        var expected = new SearchEngine().Clear(Auction.Create(input)).Json();
        var auction = Auction.Create(input);

        zones.Clear();
        points.Clear();
        Array.Clear(units);
        offers.Clear();

        Assert.Equal([Dublin], auction.Parameters.Zones);
        Assert.Equal([Point], auction.Parameters.DemandPoints);
        Assert.Equal(expected, new SearchEngine().Clear(auction).Json());
        Assert.Equal(expected, new SearchEngine().Clear(Auction.Create(auction.Input)).Json());
    }

    [Fact]
    public void An_auctions_copy_of_its_input_equals_the_original_and_no_other()
    {
        var auction = Auction.Create(Input);

        Assert.Equal(Input, auction.Input);
        Assert.Equal(Input.GetHashCode(), auction.Input.GetHashCode());
        Assert.NotEqual(Input with { Units = [.. Input.Units.Reverse()] }, auction.Input);
        Assert.NotEqual(Parameters with { Zones = [] }, auction.Parameters);
        Assert.NotEqual(Parameters with { DemandPoints = [] }, auction.Parameters);
    }

    private static AuctionInput With(AuctionParameters parameters) => Input with { Parameters = parameters };

    private static AuctionInput With(DemandPoint point) => With(Parameters with { DemandPoints = [point] });

    private static AuctionInput With(Unit unit) => Input with { Units = [.. Input.Units, unit] };

    private static AuctionInput With(OfferStep step) => Input with { Offers = [.. Input.Offers, step] };
}

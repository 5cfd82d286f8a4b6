using System.Runtime.CompilerServices;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Solvers.Search;
using static CrmAuction.Tests.Library.SmallAuction;

namespace CrmAuction.Tests.Library;

public class PrintingTests
{
    [Fact]
    public void No_public_type_prints_as_a_record_dump_or_as_its_type_name()
    {
        var withInstances = PublicApi.Types.Where(type => !type.IsEnum && !(type.IsAbstract && type.IsSealed));

        Assert.All(withInstances, type =>
        {
            var method = type.GetMethod(nameof(ToString), [])!;
            Assert.False(method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false));
            Assert.NotEqual(typeof(object), method.DeclaringType);
        });
    }

    [Fact]
    public void Input_prints_in_words()
    {
        var point = new DemandPoint(QuantityLevel.TimesRequirement(1.15m), PriceLevel.TimesNetCone(0.5m));
        var outright = new DemandPoint(QuantityLevel.Of(Mw(7)), PriceLevel.Of(PerKw(80)));
        var delivery = new DeliveryPeriod(new DateOnly(2018, 5, 23), new DateOnly(2019, 9, 30));

        Assert.Equal("0.5 x Net CONE at 1.15 x the requirement", $"{point}");
        Assert.Equal("€80,000.00/MW at 7 MW", $"{outright}");
        Assert.Equal("2018-05-23 to 2019-09-30", $"{delivery}");
        Assert.Equal("Dublin: at least 50 MW", $"{Parameters.Zones[0]}");
        Assert.Equal("Gas (Ash)", $"{Gas}");
        Assert.Equal("Peaker: 50 MW at 90,000.00/MW, inflexible, 1 year", $"{Input.Offers[2]}");
        Assert.Equal(
            "Gas: up to 900 MW at 30,000.00/MW, flexible, 5 years",
            $"{Input.Offers[0] with { Cumulative = true, Years = 5 }}"
        );
        Assert.Equal("Capacity auction: 1,000 MW required, Net CONE €80,000.00/MW; 3 units, 3 steps", $"{Input}");
    }

    [Fact]
    public void An_auction_prints_in_words()
    {
        var fitted = new FittedPrice("Gas", 2, Currency.Gbp, PerKw(45), PerKw(40));

        Assert.Equal($"{Input}", $"{Result.Auction}");
        Assert.Equal("APC €120,000.00/MW, ECPC €40,000.00/MW", $"{Result.Auction.Caps}");
        Assert.Equal("from €120,000.00/MW at 0 MW to €0.00/MW at 1,150 MW", $"{Result.Auction.Curve}");
        Assert.Equal("Gas step 2: from 45,000.00/MW to 40,000.00/MW in GBP", $"{fitted}");
        Assert.StartsWith("Gas USPC: from", $"{fitted with { Step = null }}");
    }

    [Fact]
    public void A_result_prints_in_words()
    {
        var cost = ZoneCost.Of(Result, new SearchEngine())[0];

        Assert.Equal("1,087.5 MW cleared at €60,000.00/MW, for €66,750,000.00 a year (optimal)", $"{Result}");
        Assert.Equal("Battery step 1: 137.5 MW of 200 MW cleared at €60,000.00/MW (in-merit)", $"{Result.Awards[0]}");
        Assert.Equal("Peaker: 50 MW of 50 MW cleared, at a cost of €4,500,000.00 a year", $"{Result.Units[2]}");
        Assert.Equal("Dublin: 50 MW cleared, for a minimum of 50 MW", $"{Result.Zones[0]}");

        // The peaker asks 4,500,000 for 50 MW that the curve values from 60 down to 33 1/3.
        Assert.Equal("Dublin: its minimum costs €2,166,666.67 of welfare and €4,500,000.00 a year", $"{cost}");
        Assert.Equal(
            "Dublin: its minimum does not bind (not proven)",
            $"{cost with { Binding = false, Proven = false }}"
        );
    }

    [Fact]
    public void An_undefined_value_still_prints()
    {
        Assert.EndsWith("(99)", $"{Result.Awards[0] with { Reason = (AwardReason)99 }}");
        Assert.EndsWith("in 7", $"{new FittedPrice("Gas", 1, (Currency)7, Price.Zero, Price.Zero)}");
    }
}

using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>The zones of rule 7.4, as auction.json gives them.</summary>
public class ZoneTests
{
    private const string FirstZone = "auction.json, line 2";

    [Fact]
    public void Each_zone_comes_before_those_inside_it_and_neighbours_by_name()
    {
        var auction = new PaperAuction()
            .Zone("Dublin", 0, inside: "IRELAND")
            .Zone("North", 0)
            .Zone("Docks", 0, inside: " dublin ")
            .Zone(" Ireland ", 0)
            .Zone("cork", 0, inside: "Ireland")
            .Create();

        Assert.Equal(
            [("Ireland", null), ("cork", "Ireland"), ("Dublin", "Ireland"), ("Docks", "Dublin"), ("North", null)],
            auction.Zones.Select(zone => (zone.Name, zone.Parent))
        );
    }

    [Fact]
    public void A_zone_needs_a_name() =>
        new PaperAuction().Zone(" ", 0).AssertRefused(FirstZone, null, "a zone's name is empty.");

    [Fact]
    public void A_zone_is_listed_once_whatever_its_letter_case() =>
        new PaperAuction()
            .Zone("Z", 1)
            .Zone("z", 2)
            .AssertRefused("auction.json, line 3", null, "zone z is listed twice, first at line 2.");

    [Fact]
    public void A_minimum_may_not_be_negative() =>
        new PaperAuction()
            .Zone("Z", -0.001m)
            .AssertRefused(FirstZone, "7.4", "minimum_mw of zone Z is -0.001 MW, but may not be negative.");

    [Fact]
    public void A_parent_must_be_a_zone_and_a_zone_inside_the_faulty_one_gets_no_fault() =>
        new PaperAuction()
            .Zone("Dublin", 0, inside: "Irland")
            .Zone("Docks", 0, inside: "Dublin")
            .Zone("Ireland", 0)
            .AssertRefused(FirstZone, "7.4", "has the parent \"Irland\", which is not a zone. Did you mean Ireland?");

    [Fact]
    public void A_zone_may_not_be_its_own_parent() =>
        new PaperAuction()
            .Zone("Z", 0, inside: "Z")
            .Zone("Apart", 0)
            .AssertRefused(
                FirstZone,
                "7.4",
                "lies inside itself, through its parent Z. Zones must nest without a loop."
            );

    [Fact]
    public void Each_zone_of_a_loop_is_refused_once_and_a_zone_that_hangs_from_it_is_not()
    {
        var faults = new PaperAuction()
            .Zone("A", 0, inside: "B")
            .Zone("B", 0, inside: "C")
            .Zone("C", 0, inside: "A")
            .Zone("D", 0, inside: "A")
            .Faults();

        Assert.Equal([2, 3, 4], faults.Select(fault => fault.Place.Line));
        Assert.StartsWith("zone B lies inside itself, through its parent C.", faults[1].Message);
    }

    [Fact]
    public void An_auction_has_at_most_1_000_zones()
    {
        var paper = new PaperAuction();
        for (var number = 0; number < 1_000; number++)
        {
            paper.Zone($"Z{number}", 0);
        }

        Assert.Equal(1_000, paper.Create().Zones.Count);

        paper.Zone("One more", -1).With(NewPlant("A", "Unknown"));

        paper.AssertRefused("parameters", null, "there are 1,001 zones, past the limit of 1,000.");
    }
}

using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Support;

/// <summary>
/// An auction that can be cleared on paper, built in memory. Quantities are in MW and prices per kW. Each zone, unit
/// and step gets the next line of its file, from line 2.
/// </summary>
internal sealed class PaperAuction(AuctionParameters? terms = null)
{
    private const int FirstLine = 2;

    private readonly List<ZoneMinimum> zones = [];
    private readonly List<Unit> units = [];
    private readonly List<OfferStep> offers = [];

    /// <summary>
    /// The APC is €120 (£108) and the ECPC €40 (£36). The curve pays €120 up to 100 MW, and at q MW beyond that it
    /// pays €180 less q.
    /// </summary>
    public static AuctionParameters Terms =>
        new()
        {
            Requirement = Mw(100),
            NetCone = PerKw(80),
            ZeroCrossingMultiple = 1.8m,
            Rate = ExchangeRate.FromGbpPerEur(0.9m),
        };

    public AuctionInput Input => new((terms ?? Terms) with { Zones = [.. zones] }, [.. units], [.. offers]);

    public static Capacity Mw(decimal megawatts) => Capacity.FromMegawatts(megawatts);

    public static Price PerKw(decimal amount) => Price.FromPerKilowatt(amount);

    public static Unit Generator(string name, decimal existingMw, decimal newMw = 0) =>
        new()
        {
            Name = name,
            Participant = "P",
            Existing = Mw(existingMw),
            New = Mw(newMw),
        };

    /// <summary>Free to offer up to 500 MW, at up to the APC and for up to ten years.</summary>
    public static Unit NewPlant(string name, string? zone = null) =>
        Generator(name, existingMw: 0, newMw: 500) with
        {
            Zone = zone,
            MaxYears = 10,
        };

    public static Unit InPounds(Unit unit) => unit with { Currency = Currency.Gbp };

    public static OfferStep Flexible(decimal mw, decimal at, int years = 1) => new("", Mw(mw), PerKw(at), true, years);

    public static OfferStep Inflexible(decimal mw, decimal at, int years = 1) =>
        new("", Mw(mw), PerKw(at), false, years);

    /// <summary>A flexible step, given by the unit's running total.</summary>
    public static OfferStep UpTo(decimal mw, decimal at) => Flexible(mw, at) with { Cumulative = true };

    public PaperAuction Zone(string name, decimal minimumMw, string? inside = null)
    {
        var place = new Place("auction.json", FirstLine + zones.Count);
        zones.Add(new ZoneMinimum(name, Mw(minimumMw), inside) { Place = place });
        return this;
    }

    public PaperAuction With(Unit unit, params OfferStep[] steps)
    {
        units.Add(unit with { Place = new Place("units.csv", FirstLine + units.Count) });
        return Offer(unit.Name, steps);
    }

    public PaperAuction Offer(string unit, params OfferStep[] steps)
    {
        foreach (var step in steps)
        {
            offers.Add(step with { Unit = unit, Place = new Place("offers.csv", FirstLine + offers.Count) });
        }

        return this;
    }

    public Auction Create() => Auction.Create(Input);

    public Auction CreateFitted() => Auction.CreateFitted(Input);

    public ClearingResult Clear() => new SearchEngine().Clear(Create());

    public IReadOnlyList<Fault> Faults() => Assert.Throws<InvalidInputException>(Create).Faults;

    /// <summary>Asserts that there is just one fault, at this place and under this rule, and that it ends so.</summary>
    public Fault AssertRefused(string place, string? rule, string ending)
    {
        var fault = Assert.Single(Faults());
        Assert.Equal(place, fault.Place.ToString());
        Assert.Equal(rule, fault.Rule);
        Assert.EndsWith(ending, fault.Message, StringComparison.Ordinal);
        return fault;
    }
}

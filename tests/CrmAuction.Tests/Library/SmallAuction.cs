using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Library;

/// <summary>
/// The curve falls from 80 at 1,000 MW to nothing at 1,150 MW, so it meets the battery's 60 at 1,037.5 MW. Dublin then
/// needs the peaker, which is paid its own 90.
/// </summary>
internal static class SmallAuction
{
    public static AuctionParameters Parameters { get; } =
        new()
        {
            Requirement = Mw(1000),
            NetCone = PerKw(80),
            Zones = [new ZoneMinimum("Dublin", Mw(50))],
        };

    public static Unit Gas { get; } =
        new()
        {
            Name = "Gas",
            Participant = "Ash",
            Existing = Mw(900),
        };

    public static AuctionInput Input { get; } =
        new(
            Parameters,
            [
                Gas,
                new Unit
                {
                    Name = "Battery",
                    Participant = "Elm",
                    New = Mw(200),
                },
                new Unit
                {
                    Name = "Peaker",
                    Participant = "Oak",
                    New = Mw(50),
                    Zone = "Dublin",
                },
            ],
            [
                new OfferStep("Gas", Mw(900), PerKw(30), Flexible: true),
                new OfferStep("Battery", Mw(200), PerKw(60), Flexible: true),
                new OfferStep("Peaker", Mw(50), PerKw(90), Flexible: false),
            ]
        );

    public static ClearingResult Result { get; } = new SearchEngine().Clear(Auction.Create(Input));

    public static Capacity Mw(decimal megawatts) => Capacity.FromMegawatts(megawatts);

    public static Price PerKw(decimal amount) => Price.FromPerKilowatt(amount);
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Studies.Years;

/// <summary>
/// Invents each year's new projects. They have the same names in every scenario, and so the same draws.
/// </summary>
internal sealed class Entrants
{
    private readonly EntryModel model;
    private readonly string prefix = "Entrant";

    /// <param name="netCone">
    /// The study's first, as a scenario's Net CONE changes what is paid and not what plant costs.
    /// </param>
    /// <param name="taken">Names that a project must not have.</param>
    public Entrants(EntryModel model, Price netCone, IReadOnlyCollection<string> taken)
    {
        this.model = model;
        Size = Capacity.FromMegawatts(Math.Round(model.Mw, 3));
        Cheapest = model.PricePerKw is { } stated ? Price.FromPerKilowatt(Math.Round(stated, 5)) : netCone;
        for (var series = 2; taken.Any(HasPrefix); series++)
        {
            prefix = $"Entrant{series}";
        }
    }

    public Capacity Size { get; }

    public Price Cheapest { get; }

    /// <summary>A project that asks more than the APC stays away, as it could never cover its cost.</summary>
    public IEnumerable<(Unit Unit, OfferStep Offer)> Of(int year, IReadOnlyList<ZoneMinimum> zones, Price apc)
    {
        var sites = zones.Select(zone => (string?)zone.Name).DefaultIfEmpty();
        foreach (var (site, zone) in sites.Index())
        {
            for (var project = 0; project < model.Projects; project++)
            {
                var price = Cheapest.Times(1 + (project * model.PriceStep));
                if (price <= apc)
                {
                    var unit = Project($"{year}.{site + 1}.{project + 1}", zone);
                    yield return (unit, new OfferStep(unit.Name, Size, price, Flexible: false, model.AwardYears));
                }
            }
        }
    }

    /// <summary>It is exempt from rule 7.3, or no zone could get new plant while the island has enough.</summary>
    public Unit Project(string number, string? zone) =>
        new()
        {
            Name = $"{prefix} {number}",
            Participant = "Entrants",
            Zone = zone,
            New = Size,
            MaxYears = model.AwardYears,
            MultiYearExempt = true,
            Technology = model.Technology,
            Place = new Place("--entrant-technology"),
        };

    private bool HasPrefix(string name) => name.StartsWith($"{prefix} ", StringComparison.OrdinalIgnoreCase);
}

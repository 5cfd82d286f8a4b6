using CrmAuction.Core;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Web.Pages.Questions;

/// <summary>A parameter that a what-if can move.</summary>
/// <param name="Key">As for --set.</param>
/// <param name="Original">The auction's own value.</param>
internal sealed record Slider(string Label, string Key, decimal Original, decimal Least, decimal Most, decimal Step)
{
    private const int MaxZones = 12;

    /// <summary>As the browser sent it, or null if it sent none.</summary>
    public string? Chosen { get; init; }

    public string Value => Chosen ?? OriginalText;

    public bool IsMoved => Value != OriginalText;

    /// <summary>A browser counts steps from the least value, and the auction's own must be one of them.</summary>
    public decimal Min => Exact.Trim(Original - (Math.Floor((Original - Least) / Step) * Step));

    public decimal Max => Exact.Trim(Most);

    private string OriginalText => $"{Exact.Trim(Original)}";

    public static IEnumerable<Slider> For(Auction auction)
    {
        var parameters = auction.Parameters;
        if (parameters.DemandPoints is null)
        {
            var crossing = parameters.ZeroCrossingMultiple;
            yield return new(
                "Zero crossing, × the requirement",
                "zero_crossing_multiple",
                crossing,
                Least: 1,
                Most: crossing + 0.35m,
                Step: 0.005m
            );
        }

        var netCone = parameters.NetCone.PerKilowatt;
        yield return new(
            "Net CONE, € per kW",
            "net_cone_per_kw",
            netCone,
            Least: netCone / 2,
            Most: netCone * 1.5m,
            Step: 0.5m
        );

        var requirement = parameters.Requirement.Megawatts;
        yield return new(
            "Capacity Requirement, MW",
            "capacity_requirement_mw",
            requirement,
            Least: requirement * 0.7m,
            Most: requirement * 1.3m,
            Step: 10
        );

        var registered = auction.Units.Total(unit => unit.Size).Megawatts;
        foreach (var zone in auction.Zones.Take(MaxZones))
        {
            var minimum = zone.Minimum.Megawatts;
            yield return new(
                $"Minimum in {zone.Name}, MW",
                $"zones.{zone.Name}.minimum_mw",
                minimum,
                Least: 0,
                Most: Math.Max(minimum * 1.4m, registered / 10),
                Step: 10
            );
        }
    }
}

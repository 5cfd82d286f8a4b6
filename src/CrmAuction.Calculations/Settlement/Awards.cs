using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What an auction awarded, and when.</summary>
/// <param name="Units">Every unit of the auction, with or without an award.</param>
/// <param name="Delivery">From the first day of delivery to the end of the longest award.</param>
/// <param name="Earlier">Capacity under options from earlier auctions.</param>
internal sealed record Awards(IReadOnlyList<Holding> Units, Interval Delivery, Capacity Earlier)
{
    /// <summary>Null unless the units are those of this one firm.</summary>
    public string? Firm { get; init; }

    /// <summary>For one firm: the others' published awards, which share the obligation with its own.</summary>
    public IReadOnlyList<ReliabilityOption> OfRivals { get; init; } = [];

    /// <summary>In euro. Null if the results do not state it.</summary>
    public decimal? ClearingPricePerMw { get; init; }

    public IEnumerable<Holding> Holders => Units.Where(unit => unit.Options.Count > 0);

    /// <summary>All the capacity under options, from this auction and earlier ones.</summary>
    public Capacity SizeAt(DateTime clock)
    {
        var ofRivals = OfRivals.Where(option => option.Term.Contains(clock)).Total(option => option.Size);
        return Earlier + ofRivals + Units.Total(unit => unit.SizeAt(clock));
    }
}

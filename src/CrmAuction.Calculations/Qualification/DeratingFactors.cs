using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Qualification;

internal sealed record DeratingBand(string Technology, Capacity UpTo, decimal Factor);

/// <summary>De-rating factors by technology and size.</summary>
internal sealed class DeratingFactors(IReadOnlyList<DeratingBand> bands)
{
    private readonly ILookup<string, DeratingBand> smallestFirst = bands
        .OrderBy(band => band.UpTo)
        .ToLookup(band => band.Technology, Names.Comparer);

    public IReadOnlyList<DeratingBand> Bands => bands;

    public IEnumerable<string> Technologies => bands.Select(band => band.Technology).Distinct(Names.Comparer);

    /// <summary>The factor of the smallest band that holds the size, if there is one.</summary>
    public decimal? For(string technology, Capacity size) =>
        smallestFirst[technology].FirstOrDefault(band => size <= band.UpTo)?.Factor;

    /// <summary>Null if the technology has no factors.</summary>
    public Capacity? LargestSize(string technology) => smallestFirst[technology].LastOrDefault()?.UpTo;
}

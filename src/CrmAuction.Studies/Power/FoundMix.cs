using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>
/// The most profitable mix that a search found for one participant, moving only its units in one area.
/// </summary>
/// <param name="Zone">Null for the whole island.</param>
/// <param name="Moves">By unit. Empty if nothing was found that pays more than the offers as they are.</param>
/// <param name="Shortfall">Summed over the zones.</param>
internal sealed record FoundMix(
    string? Zone,
    Effect Effect,
    IReadOnlyList<Move> Moves,
    Capacity Shortfall,
    Coverage Coverage
)
{
    public string AreaName => Zone ?? Area.Island;

    public int UnitsWithdrawn => Moves.Count(move => move.OptsOut);

    public int UnitsRepriced => Moves.Count - UnitsWithdrawn;

    public Capacity Withdrawn => Moves.Where(move => move.OptsOut).Total(move => move.Offer.Quantity);
}

/// <summary>How many mixes a search cleared, of those that its units' menus allow.</summary>
/// <param name="Possible">Null if there are more than <see cref="MaxCounted"/>.</param>
internal sealed record Coverage(int Tried, long? Possible, bool AllProven)
{
    /// <summary>A spreadsheet still holds it exactly.</summary>
    public const long MaxCounted = 1_000_000_000_000_000;

    public bool IsExhaustive => AllProven && Tried == Possible;
}

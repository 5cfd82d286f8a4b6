using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Carrying;

/// <summary>
/// Cuts awarded capacity out of a unit's row, and puts it back. What is existing, capped or must be offered is a unit's
/// first MW (rule 3.3), so a part takes as much of each as it overlaps.
/// </summary>
internal static class UnitParts
{
    /// <summary>So much of the unit, from so far into it, as a row of existing capacity.</summary>
    public static Unit Part(Unit unit, Capacity start, Capacity size) =>
        unit with
        {
            Existing = size,
            New = Capacity.Zero,
            Generation = Overlap(unit.Generation, start, size),
            StatedCapped = Overlap(unit.StatedCapped, start, size),
            StatedMustOffer = Overlap(unit.StatedMustOffer, start, size),
            MaxYears = 1,
            ExistingMaxYears = 1,
        };

    /// <summary>The unit once all that it won is built, less the parts that won more than a year.</summary>
    /// <param name="isRefurbished">Its existing capacity won more than a year, which it may do only once.</param>
    public static Unit Rest(Unit unit, Capacity won, IEnumerable<Unit> parts, bool isRefurbished)
    {
        var built = Capacity.Max(unit.Existing, won);
        var rest = unit with
        {
            Existing = built,
            New = unit.Size - built,
            MaxYears = built == unit.Size ? 1 : unit.MaxYears,
            ExistingMaxYears = isRefurbished ? 1 : unit.ExistingMaxYears,
        };
        return parts.Aggregate(rest, Without);
    }

    /// <summary>One row for each unit. The first that is given for it keeps its owner, zone and terms.</summary>
    public static IEnumerable<Unit> Joined(IEnumerable<Unit> rows) =>
        rows.GroupBy(row => row.Name, Names.Comparer).Select(parts => parts.Aggregate(With));

    private static Unit Without(Unit unit, Unit part) =>
        unit with
        {
            Existing = unit.Existing - part.Existing,
            Generation = unit.Generation - part.Generation,
            StatedCapped = unit.StatedCapped - part.StatedCapped,
            StatedMustOffer = unit.StatedMustOffer - part.StatedMustOffer,
        };

    private static Unit With(Unit unit, Unit part) =>
        unit with
        {
            Existing = unit.Existing + part.Existing,
            Generation = unit.Generation + part.Generation.GetValueOrDefault(),
            StatedCapped = (unit.StatedCapped ?? part.StatedCapped) is null ? null : unit.Capped + part.Capped,
            StatedMustOffer = (unit.StatedMustOffer ?? part.StatedMustOffer) is null
                ? null
                : unit.MustOffer + part.MustOffer,
        };

    private static Capacity? Overlap(Capacity? first, Capacity start, Capacity size) =>
        first is { } end ? Capacity.Min(size, Capacity.Max(end - start, Capacity.Zero)) : null;
}

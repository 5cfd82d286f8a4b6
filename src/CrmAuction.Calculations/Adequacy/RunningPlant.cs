using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The plant that exists and will run, as an auction counts it.</summary>
/// <param name="NonParticipating">What runs, but is not in the register.</param>
internal sealed record RunningPlant(IReadOnlyList<Unit> Register, Capacity NonParticipating)
{
    public Capacity Total => Running.Total(unit => unit.Existing) + NonParticipating;

    private IEnumerable<Unit> Running => Register.Where(unit => !unit.OptedOut && unit.Existing > Capacity.Zero);

    /// <summary>Units that are counted here, though they add nothing to the fleet's reliability.</summary>
    /// <param name="hasWind">A wind trace stands for the variable units.</param>
    public List<Unit> MissingFrom(IEnumerable<Plant> fleet, bool hasWind)
    {
        var names = fleet.Select(plant => plant.Name).ToHashSet(Names.Comparer);
        var modelled = (Unit unit) => names.Contains(unit.Name) || (hasWind && unit.Kind == UnitKind.Variable);
        return [.. Running.Where(unit => !modelled(unit))];
    }

    /// <summary>Plants of the fleet that no running unit of the register is named after.</summary>
    public List<Plant> Unregistered(IEnumerable<Plant> fleet)
    {
        var names = Running.Select(unit => unit.Name).ToHashSet(Names.Comparer);
        return [.. fleet.Where(plant => !names.Contains(plant.Name))];
    }
}

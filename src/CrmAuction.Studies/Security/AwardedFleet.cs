using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Security;

/// <summary>Turns de-rated awards into the plants that run.</summary>
internal sealed class AwardedFleet
{
    private readonly Dictionary<string, Plant> plants;
    private readonly Dictionary<string, Typical> technologies;
    private readonly bool hasWind;

    /// <param name="hasWind">A wind trace stands for the variable units that the fleet does not name.</param>
    public AwardedFleet(IReadOnlyList<Plant> fleet, IReadOnlyList<Unit> register, bool hasWind)
    {
        this.hasWind = hasWind;
        plants = fleet.ToDictionary(plant => plant.Name, Names.Comparer);
        Outside = [.. fleet.ExceptBy(register.Select(unit => unit.Name), plant => plant.Name, Names.Comparer)];
        technologies = register
            .Where(unit => unit.Technology is not null && unit.Size > Capacity.Zero && plants.ContainsKey(unit.Name))
            .GroupBy(unit => unit.Technology!, Names.Comparer)
            .ToDictionary(units => units.Key, units => TypicalOf([.. units]), Names.Comparer);
    }

    /// <summary>The plants that the register does not name. They run whatever the auction does.</summary>
    public IReadOnlyList<Plant> Outside { get; }

    /// <summary>
    /// Refuses each unit that no plant can stand for, and warns of those that get their technology's mean.
    /// </summary>
    public void Check(IEnumerable<Unit> units, Findings findings)
    {
        foreach (
            var unit in units.Where(unit => !unit.OptedOut && !plants.ContainsKey(unit.Name) && !IsInWindTrace(unit))
        )
        {
            var lack = $"the fleet has no row for unit {Names.Shorten(unit.Name)}";
            var suggestion = Names.Suggest(unit.Name, Outside.Select(plant => plant.Name));
            if (technologies.ContainsKey(unit.Technology ?? "") && suggestion.Length == 0)
            {
                findings.Warn(unit.Place, $"{lack}, so it is taken to be like the other units of its technology.");
            }
            else if (suggestion.Length > 0)
            {
                findings.Refuse(
                    unit.Place,
                    $"{lack}, and would count a plant of a like name as outside the auction.{suggestion}"
                );
            }
            else
            {
                findings.Refuse(unit.Place, $"{lack}, nor for another unit of its technology.");
            }
        }
    }

    public List<Plant> Running(IReadOnlyList<(Unit Unit, Capacity Held)> held)
    {
        var awarded = held.Where(each => each.Held > Capacity.Zero && !IsInWindTrace(each.Unit));
        List<Plant> running = [.. awarded.Select(each => PlantOf(each.Unit, each.Held))];

        // A unit that a scenario adds may have a row, and then runs only as far as it is awarded.
        var names = held.Select(each => each.Unit.Name);
        running.AddRange(Outside.ExceptBy(names, plant => plant.Name, Names.Comparer));
        return running;
    }

    // Whole MW keep the convolution's grid as coarse as the fleet's own.
    private static Capacity WholeMw(decimal megawatts) =>
        Capacity.FromMegawatts(Math.Round(megawatts, MidpointRounding.AwayFromZero));

    private bool IsInWindTrace(Unit unit) =>
        hasWind && unit.Kind == UnitKind.Variable && !plants.ContainsKey(unit.Name);

    private Plant PlantOf(Unit unit, Capacity held)
    {
        if (!plants.TryGetValue(unit.Name, out var plant))
        {
            var typical = technologies[unit.Technology ?? ""];
            return new Plant(
                unit.Name,
                WholeMw(held.Megawatts * typical.MwPerDeratedMw),
                typical.OutageRate,
                typical.Weeks
            );
        }

        return held == unit.Size
            ? plant
            : plant with
            {
                Size = WholeMw(plant.Size.Megawatts * held.Megawatts / unit.Size.Megawatts),
            };
    }

    private Typical TypicalOf(List<Unit> units)
    {
        var alike = units.ConvertAll(unit => plants[unit.Name]);
        return new Typical(
            alike.Total(plant => plant.Size).Megawatts / units.Total(unit => unit.Size).Megawatts,
            Plant.Mean(alike, plant => plant.OutageRate),
            (int)Math.Round(Plant.Mean(alike, plant => plant.Weeks))
        );
    }

    private sealed record Typical(decimal MwPerDeratedMw, decimal OutageRate, int Weeks);
}

using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Ties;

/// <summary>
/// What the undecided steps of a tie must add up to in each zone, going by ranges alone. The narrower these windows
/// are, the fewer bits a zone's set of totals needs.
/// </summary>
internal sealed class ZoneWindows(Subproblem tie)
{
    private readonly Interval[] possible = new Interval[tie.Need.Length];
    private readonly long[] taken = new long[tie.Need.Length];

    public Interval[] Wanted { get; } = new Interval[tie.Need.Length];

    /// <summary>For each zone, the nearest one, itself or around it, whose limits rule out some choice.</summary>
    public int[] Home { get; } = new int[tie.Need.Length];

    /// <param name="allowed">The range of each zone's total.</param>
    /// <param name="least">What each step clears at the least.</param>
    /// <param name="decided">So many steps, from the first, clear no more than that.</param>
    /// <returns>False if ranges alone show that the limits cannot be kept.</returns>
    public bool Narrow(Interval[] allowed, long[] least, int decided)
    {
        Array.Clear(possible);
        Array.Clear(taken);
        for (var i = 0; i < tie.Count; i++)
        {
            var step = tie.Steps[i];
            taken[step.Zone] += least[i];
            possible[step.Zone] += new Interval(0, i < decided ? 0 : step.Size - least[i]);
        }

        for (var zone = Wanted.Length - 1; zone >= 0; zone--)
        {
            Wanted[zone] = allowed[zone].Less(Interval.Point(taken[zone])).Intersect(possible[zone]);
            if (Wanted[zone].IsEmpty)
            {
                return false;
            }

            if (zone > 0)
            {
                taken[tie.ZoneParent[zone]] += taken[zone];
                possible[tie.ZoneParent[zone]] += Wanted[zone];
            }
        }

        for (var zone = 1; zone < Wanted.Length; zone++)
        {
            var parent = tie.ZoneParent[zone];
            Home[zone] = Wanted[zone] == possible[zone] ? Home[parent] : zone;
            var restOfParent = possible[parent].Without(Wanted[zone]);
            Wanted[zone] = Wanted[zone].Intersect(Wanted[parent].Less(restOfParent));
        }

        return true;
    }
}

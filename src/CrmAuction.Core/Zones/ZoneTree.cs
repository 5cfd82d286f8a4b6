using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Zones;

/// <summary>
/// The nested zones, numbered from 1: each before the zones inside it, neighbours by name. Number 0 is the
/// whole market, which has no minimum.
/// </summary>
internal sealed class ZoneTree
{
    public const int Market = 0;

    private readonly List<ZoneMinimum> zones = [];
    private readonly List<int> parents = [-1];
    private readonly Dictionary<string, int> numbers = new(Names.Comparer);

    private ZoneTree() { }

    public IReadOnlyList<ZoneMinimum> Zones => zones;

    /// <summary>Counts the whole market too.</summary>
    public int Count => parents.Count;

    public ZoneMinimum this[int number] => zones[number - 1];

    /// <summary>Leaves out the zones that it refuses.</summary>
    public static ZoneTree Build(AuctionParameters given, Findings findings, Gaps gaps)
    {
        var tree = new ZoneTree();
        if (given.Zones.Count > Limits.Zones)
        {
            findings.Refuse(
                given.Locate("zones").Place,
                $"there are {given.Zones.Count:N0} zones, past the limit of {Limits.Zones:N0}."
            );
            gaps.Zones = true;
            return tree;
        }

        var byName = Distinct(given.Zones, findings);
        var children = byName
            .Values.OrderByDescending(z => Names.Key(z.Name), StringComparer.Ordinal)
            .ToLookup(z => z.Parent ?? "", Names.Comparer);
        var pending = new Stack<(ZoneMinimum Zone, int Parent)>(children[""].Select(zone => (zone, Market)));
        while (pending.TryPop(out var next))
        {
            var number = tree.Count;
            tree.zones.Add(
                next.Zone with
                {
                    Name = next.Zone.Name.Trim(),
                    Parent = next.Parent == Market ? null : tree[next.Parent].Name,
                }
            );
            tree.parents.Add(next.Parent);
            tree.numbers.Add(next.Zone.Name, number);
            foreach (var child in children[next.Zone.Name])
            {
                pending.Push((child, number));
            }
        }

        foreach (var stray in byName.Values.Where(zone => !tree.numbers.ContainsKey(zone.Name)))
        {
            RefuseStray(stray, byName, findings, gaps);
        }

        return tree;
    }

    public int ParentOf(int number) => parents[number];

    public int? Find(string? name) =>
        string.IsNullOrWhiteSpace(name) ? Market
        : numbers.TryGetValue(name, out var number) ? number
        : null;

    /// <summary>The zone and those around it, innermost first, without the whole market.</summary>
    public IEnumerable<int> Outward(int number)
    {
        for (; number != Market; number = parents[number])
        {
            yield return number;
        }
    }

    /// <summary>Turns each zone's own capacity into its total, in place.</summary>
    public Capacity[] AddUp(Capacity[] own)
    {
        for (var number = Count - 1; number > Market; number--)
        {
            own[parents[number]] += own[number];
        }

        return own;
    }

    private static Dictionary<string, ZoneMinimum> Distinct(IReadOnlyList<ZoneMinimum> given, Findings findings)
    {
        var byName = new Dictionary<string, ZoneMinimum>(Names.Comparer);
        foreach (var zone in given)
        {
            if (Limits.Breach(zone.Name, required: true) is { } badName)
            {
                findings.Refuse(zone.Place, $"a zone's name {badName}");
            }
            else if (!byName.TryAdd(zone.Name, zone))
            {
                findings.Refuse(
                    zone.Place,
                    $"zone {zone.Name} is listed twice, first at {byName[zone.Name].Place.Position}."
                );
            }
            else if (Limits.Breach(zone.Minimum) is { } badMinimum)
            {
                findings.Refuse(zone.Place, $"minimum_mw of zone {zone.Name} {badMinimum}", "7.4");
            }
        }

        return byName;
    }

    // A zone that merely lies inside a faulty one gets no fault of its own.
    private static void RefuseStray(
        ZoneMinimum zone,
        Dictionary<string, ZoneMinimum> byName,
        Findings findings,
        Gaps gaps
    )
    {
        var parent = zone.Parent ?? "";
        if (!byName.ContainsKey(parent) && !gaps.Zones)
        {
            findings.Refuse(
                zone.Place,
                $"zone {zone.Name} has the parent {Names.Quote(parent)}, which is not a zone."
                    + Names.Suggest(parent, byName.Keys),
                "7.4"
            );
        }

        var above = zone;
        for (var hops = 0; hops < byName.Count && byName.TryGetValue(above.Parent ?? "", out above); hops++)
        {
            if (ReferenceEquals(above, zone))
            {
                findings.Refuse(
                    zone.Place,
                    $"zone {zone.Name} lies inside itself, through its parent {parent}. "
                        + "Zones must nest without a loop.",
                    "7.4"
                );
                return;
            }
        }
    }
}

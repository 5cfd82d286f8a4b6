using System.Collections.Immutable;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Input;

/// <summary>
/// Makes input that was built in code as sound as input that was read: nothing is null, every enum value is defined,
/// and no list can change later. A fault's place is the path to the value, such as "Units[3].Name".
/// </summary>
internal sealed class InputSnapshot(Findings findings)
{
    /// <exception cref="InvalidInputException">With every such fault, before any rule is checked.</exception>
    public AuctionInput Of(AuctionInput input)
    {
        var snapshot = new AuctionInput(
            Parameters(input.Parameters),
            Copy(input.Units, "Units", CheckUnit),
            Copy(input.Offers, "Offers", CheckStep)
        );
        findings.ThrowIfRefused();
        return snapshot;
    }

    private AuctionParameters Parameters(AuctionParameters given)
    {
        var at = new Owner("Parameters");
        if (given is null)
        {
            RefuseNull($"{at}");
            return given!;
        }

        NotNull(given.Apc, at, nameof(given.Apc));
        NotNull(given.Ecpc, at, nameof(given.Ecpc));
        NotNull(given.LotSeed, at, nameof(given.LotSeed));
        Defined(given.Format, at, nameof(given.Format));
        Defined(given.PriceRule, at, nameof(given.PriceRule));
        return given with
        {
            Zones = Copy(given.Zones, "Parameters.Zones", CheckZone),
            DemandPoints = given.DemandPoints is { } points
                ? Copy(points, "Parameters.DemandPoints", CheckPoint)
                : null,
        };
    }

    private void CheckZone(ZoneMinimum zone, Owner at)
    {
        NotNull(zone.Name, at, nameof(zone.Name));
        CheckPlace(zone.Place, at);
    }

    private void CheckPoint(DemandPoint point, Owner at)
    {
        NotNull(point.Quantity, at, nameof(point.Quantity));
        NotNull(point.Price, at, nameof(point.Price));
        if (point.Place is not null)
        {
            CheckPlace(point.Place, at);
        }
    }

    private void CheckUnit(Unit unit, Owner at)
    {
        NotNull(unit.Name, at, nameof(unit.Name));
        NotNull(unit.Participant, at, nameof(unit.Participant));
        Defined(unit.Currency, at, nameof(unit.Currency));
        Defined(unit.Kind, at, nameof(unit.Kind));
        CheckPlace(unit.Place, at);
    }

    private void CheckStep(OfferStep step, Owner at)
    {
        NotNull(step.Unit, at, nameof(step.Unit));
        CheckPlace(step.Place, at);
    }

    private void CheckPlace(Place? place, Owner at) =>
        NotNull(place?.Source, at, place is null ? "Place" : "Place.Source");

    private IReadOnlyList<T> Copy<T>(IReadOnlyList<T>? list, string path, Action<T, Owner> check)
    {
        if (Require.IsMissing(list))
        {
            findings.Refuse(new Place(path), "this is null, but must be a list. It may be empty.");
            return [];
        }

        if (list.Count == 0)
        {
            return [];
        }

        // A study makes thousands of variants of one auction, and they share the lists that it does not change.
        var copy = list is ImmutableArray<T> ? list : list.ToImmutableArray();
        for (var i = 0; i < copy.Count; i++)
        {
            var at = new Owner(path, i);
            if (copy[i] is { } item)
            {
                check(item, at);
            }
            else
            {
                RefuseNull($"{at}");
            }
        }

        return copy;
    }

    private void NotNull(object? value, Owner at, string member)
    {
        if (value is null)
        {
            RefuseNull($"{at}.{member}");
        }
    }

    private void Defined<T>(T value, Owner at, string member)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            var names = Words.List(Enum.GetNames<T>(), "or");
            findings.Refuse(new Place($"{at}.{member}"), $"this is {value}, but must be {names}.");
        }
    }

    private void RefuseNull(string path) => findings.Refuse(new Place(path), "this is null, but needs a value.");

    /// <summary>The path to an object, which is put into words only for a fault.</summary>
    private readonly record struct Owner(string Path, int? Index = null)
    {
        public override string ToString() => Index is null ? Path : $"{Path}[{Index}]";
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Units;

/// <summary>Checks the register of units.</summary>
internal sealed class UnitRules(AuctionParameters given, ZoneTree zones, PriceCaps? caps, Findings findings, Gaps gaps)
{
    /// <returns>
    /// The units whose offers can be checked, by name, with each name spelled as where it is first defined.
    /// </returns>
    public Unit[] Check(IReadOnlyList<Unit> units)
    {
        if (units.Count > Limits.Units)
        {
            findings.Refuse(units[Limits.Units].Place, $"there are more units than the limit of {Limits.Units:N0}.");
            throw findings.Refusal();
        }

        var seen = new Dictionary<string, Unit>(units.Count, Names.Comparer);
        var participants = new Dictionary<string, string>(Names.Comparer);
        var sound = new List<Unit>(units.Count);
        foreach (var unit in units)
        {
            if (!seen.TryAdd(unit.Name, unit))
            {
                Refuse(unit, $"is listed twice, first at {seen[unit.Name].Place.Position}.");
                gaps.Units.Add(unit.Name);
                continue;
            }

            CheckNames(unit);
            CheckUspc(unit);
            if (!SizesHold(unit))
            {
                gaps.Units.Add(unit.Name);
                continue;
            }

            participants.TryAdd(unit.Participant, unit.Participant.Trim());
            sound.Add(Spelled(unit, participants[unit.Participant]));
        }

        CheckWhole(sound);
        Unit[] ordered = [.. sound.Where(unit => !gaps.Units.Contains(unit.Name))];
        Array.Sort(Array.ConvertAll(ordered, unit => Names.Key(unit.Name)), ordered, StringComparer.Ordinal);
        return ordered;
    }

    private Unit Spelled(Unit unit, string participant) =>
        unit with
        {
            Name = unit.Name.Trim(),
            Participant = participant,
            Zone = zones.Find(unit.Zone) is { } number and not ZoneTree.Market ? zones[number].Name : null,
        };

    private void CheckWhole(List<Unit> units)
    {
        if (units.Total(unit => unit.Size) is var total && total > Limits.Capacity)
        {
            findings.Refuse(
                units[0].Place with
                {
                    Line = null,
                },
                $"the units add up to {total}, past the limit of {Limits.Capacity} in all."
            );
        }

        if (given.Rate is null && !gaps.Rate && units.Find(unit => unit.Currency == Currency.Gbp) is { } inPounds)
        {
            findings.Refuse(
                given.Locate("gbp_per_eur").Place,
                $"unit {inPounds.Name} ({inPounds.Place}) is in GBP, so the auction needs an exchange rate: "
                    + "give gbp_per_eur or eur_per_gbp.",
                "2.2"
            );
        }
    }

    private void CheckNames(Unit unit)
    {
        if (Limits.Breach(unit.Name, required: true) is { } badName)
        {
            findings.Refuse(unit.Place, $"the unit's name {badName}");
        }

        Holds(unit, "participant", Limits.Breach(unit.Participant, required: true));
        Holds(unit, "technology", Limits.Breach(unit.Technology, required: false));
        if (
            zones.Find(unit.Zone) is null
            && !gaps.Zones
            && !given.Zones.Any(zone => Names.Comparer.Equals(zone.Name, unit.Zone))
        )
        {
            Refuse(
                unit,
                $"is in zone {Names.Quote(unit.Zone!)}, which is not among the auction's zones."
                    + Names.Suggest(unit.Zone!, given.Zones.Select(z => z.Name)),
                "7.4"
            );
        }
    }

    private void CheckUspc(Unit unit)
    {
        if (unit.Uspc is not { } uspc || caps?.In(unit.Currency) is not var (apc, ecpc))
        {
            return;
        }

        if (uspc < ecpc || uspc > apc)
        {
            var bound =
                uspc > apc
                    ? $"above the APC of {apc.InBothUnits(unit.Currency)}"
                    : $"under the ECPC of {ecpc.InBothUnits(unit.Currency)}";
            Refuse(
                unit,
                $"has a USPC of {uspc.InBothUnits(unit.Currency)}, {bound}. A USPC lies between the ECPC and the APC.",
                "2.4"
            );
        }
    }

    private bool SizesHold(Unit unit)
    {
        var before = findings.FaultCount;
        if (Holds(unit, "existing_mw", Limits.Breach(unit.Existing)) & Holds(unit, "new_mw", Limits.Breach(unit.New)))
        {
            CheckPart(unit, "generation_mw", unit.Generation);
            CheckPart(unit, "capped_mw", unit.StatedCapped);
            CheckPart(unit, "must_offer_mw", unit.StatedMustOffer);
        }

        Holds(unit, "max_years", Limits.Breach(unit.MaxYears, 1, Limits.Years), "3.5");
        CheckExistingYears(unit);
        if (unit.Kind == UnitKind.Autoproducer && unit.Generation is null)
        {
            Refuse(
                unit,
                "is an autoproducer, so it needs generation_mw: the part that it must offer under its cap.",
                "3"
            );
        }
        else if (unit.Kind != UnitKind.Autoproducer && unit.Generation > Capacity.Zero)
        {
            findings.Warn(
                unit.Place,
                $"generation_mw of unit {unit.Name} has no effect, because the unit is not an autoproducer."
            );
        }

        return findings.FaultCount == before;
    }

    private void CheckExistingYears(Unit unit)
    {
        var breach = Limits.Breach(unit.ExistingMaxYears, 1, Limits.ExistingYears);
        if (
            Holds(unit, "existing_max_years", breach, "3.5") && unit is { ExistingMaxYears: > 1, Existing.Kilowatts: 0 }
        )
        {
            findings.Warn(
                unit.Place,
                $"existing_max_years of unit {unit.Name} has no effect, because the unit has no existing capacity."
            );
        }
    }

    private void CheckPart(Unit unit, string column, Capacity? part)
    {
        if (part is { } value)
        {
            Holds(
                unit,
                column,
                value > unit.Size ? $"is {value}, above the unit's size of {unit.Size}." : Limits.Breach(value),
                "3"
            );
        }
    }

    private bool Holds(Unit unit, string column, string? breach, string? rule = null)
    {
        if (breach is not null)
        {
            findings.Refuse(unit.Place, $"{column} of unit {unit.Name} {breach}", rule);
        }

        return breach is null;
    }

    private void Refuse(Unit unit, string problem, string? rule = null) =>
        findings.Refuse(unit.Place, $"unit {unit.Name} {problem}", rule);
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core.Offers;

/// <summary>Checks offers against rule 3, numbers their steps and makes the default offers.</summary>
internal sealed class OfferRules(ZoneTree zones, PriceCaps? caps, Findings findings, Gaps gaps)
{
    // Each suggestion reads the whole register, which would be slow for a file full of unknown names.
    private const int MaxSuggestions = 20;

    /// <returns>The steps by unit and number. They are complete only if nothing was refused.</returns>
    public List<Step> Check(Unit[] units, IReadOnlyList<OfferStep> offers)
    {
        var byUnit = ByUnit(units, offers);
        var steps = new List<Step>(offers.Count);
        foreach (var (index, unit) in units.Index())
        {
            var unitCaps = caps?.In(unit.Currency) is null ? null : caps;
            var place = (index, zones.Find(unit.Zone) ?? ZoneTree.Market);
            var offer = byUnit[unit.Name];
            if (offer.Count == 0)
            {
                if (unit.MustOffer > Capacity.Zero && unitCaps?.DefaultOffer(unit) is { } price)
                {
                    steps.Add(
                        new Step(
                            unit,
                            place,
                            null,
                            unit.MustOffer,
                            (price, unitCaps.ToEuro(price, unit.Currency)),
                            flexible: true,
                            1
                        )
                        {
                            IsDefault = true,
                        }
                    );
                }
            }
            else if (unit.OptedOut)
            {
                Refuse(
                    offer[0],
                    OfferColumns.Unit,
                    $"unit {unit.Name} has opted out ({unit.Place}), so it may not offer.",
                    "3.6"
                );
            }
            else
            {
                CheckOffer(unit, place, offer, unitCaps, steps);
            }
        }

        return steps;
    }

    private Dictionary<string, List<OfferStep>> ByUnit(Unit[] units, IReadOnlyList<OfferStep> offers)
    {
        var byUnit = units.ToDictionary(unit => unit.Name, _ => new List<OfferStep>(), Names.Comparer);
        var unknown = 0;
        foreach (var step in offers)
        {
            if (byUnit.TryGetValue(step.Unit, out var offer))
            {
                offer.Add(step);
            }
            else if (!gaps.Register && !gaps.Units.Contains(step.Unit))
            {
                var hint = ++unknown <= MaxSuggestions ? Names.Suggest(step.Unit, byUnit.Keys) : "";
                Refuse(
                    step,
                    OfferColumns.Unit,
                    $"unit {Names.Quote(step.Unit)} is not one of the qualified units that may be offered here.{hint}"
                );
            }
        }

        return byUnit;
    }

    private void CheckOffer(
        Unit unit,
        (int Index, int Zone) place,
        List<OfferStep> offer,
        PriceCaps? unitCaps,
        List<Step> steps
    )
    {
        if (offer.Count > Limits.StepsPerUnit)
        {
            Refuse(
                offer[Limits.StepsPerUnit],
                OfferColumns.Unit,
                $"unit {unit.Name} offers {offer.Count} steps, but may offer at most {Limits.StepsPerUnit}.",
                "3.1"
            );
        }

        // With a step left out, the others seem to start lower than they do, so only each step's own limits are
        // checked.
        var complete =
            (offer.RemoveAll(step => !InRange(unit, step, unitCaps)) == 0) & !gaps.Offers.Contains(unit.Name);
        offer.Sort(
            (a, b) => a.Price != b.Price ? a.Price.CompareTo(b.Price) : Nullable.Compare(a.Place.Line, b.Place.Line)
        );

        Step? below = null;
        var start = Capacity.Zero;
        for (var i = 0; i < offer.Count; i++)
        {
            var given = offer[i];
            var euroPrice = unitCaps?.ToEuro(given.Price, unit.Currency) ?? given.Price;
            var step = new Step(
                unit,
                place,
                below,
                given.SizeAfter(start),
                (given.Price, euroPrice),
                given.Flexible,
                given.Years
            );
            if (below is not null)
            {
                CheckOrder(step, below, given, offer[i - 1]);
            }

            CheckCap(step, given, unitCaps, complete);
            CheckDuration(step, given, complete);
            steps.Add(below = step);
            start += step.Quantity;
        }

        if (start > unit.Size)
        {
            Refuse(
                offer[^1],
                OfferColumns.Quantity,
                $"unit {unit.Name} offers {start} in all, above the {unit.Size} for which it qualified.",
                "3.4"
            );
        }
        else if (start < unit.MustOffer && complete)
        {
            Refuse(
                offer[^1],
                OfferColumns.Quantity,
                $"unit {unit.Name} offers {start} in all, under the {unit.MustOffer} that it must offer.",
                "3.4"
            );
        }
    }

    private bool InRange(Unit unit, OfferStep step, PriceCaps? unitCaps)
    {
        var before = findings.FaultCount;
        if (
            (
                step.Quantity > Capacity.Zero
                    ? Limits.Breach(step.Quantity)
                    : $"is {step.Quantity}, but must be above zero."
            ) is
            { } badQuantity
        )
        {
            Refuse(step, OfferColumns.Quantity, $"the quantity of a step of unit {unit.Name} {badQuantity}", "3.1");
        }

        if (Limits.Breach(step.Price, unit.Currency) is { } badPrice)
        {
            var apc = unitCaps is null
                ? ""
                : " Prices run from zero to the APC of "
                    + $"{unitCaps.CapOn(unit, unit.Size).Price.InBothUnits(unit.Currency)}.";
            var hint = step.Price > Limits.Price ? " Is it a price per MW, given as per kW?" : "";
            Refuse(step, OfferColumns.Price, $"the price of a step of unit {unit.Name} {badPrice}{apc}{hint}", "3.1");
        }

        return findings.FaultCount == before;
    }

    private void CheckOrder(Step step, Step below, OfferStep given, OfferStep givenBelow)
    {
        var unit = step.Unit;
        if (step.EuroPrice == below.EuroPrice)
        {
            var how = step.Price == below.Price ? "" : " once both are in euro";
            Refuse(
                given,
                OfferColumns.Price,
                $"unit {unit.Name} offers a step at {step.Price.InBothUnits(unit.Currency)}, "
                    + $"the same price as its step at {givenBelow.Place.Position}{how}. "
                    + "Join the two, or price them apart.",
                "3.2"
            );
            return;
        }

        if (below.Flexible && !step.Flexible && !gaps.Flexibility.Contains(unit.Name))
        {
            Refuse(
                given,
                OfferColumns.Flexible,
                $"unit {unit.Name} offers an inflexible step at {step.Price.InBothUnits(unit.Currency)}, "
                    + $"above its flexible step at {below.Price.InBothUnits(unit.Currency)}. "
                    + "Inflexible steps must be a unit's cheapest.",
                "3.2"
            );
        }

        if (step.Quantity <= Capacity.Zero)
        {
            Refuse(
                given,
                OfferColumns.Quantity,
                $"cumulative_mw of unit {unit.Name} is {given.Quantity}, "
                    + $"but must be above the {step.Start} of its cheaper steps.",
                "3.2"
            );
        }
    }

    private void CheckCap(Step step, OfferStep given, PriceCaps? unitCaps, bool complete)
    {
        var unit = step.Unit;
        if (unitCaps?.CapOn(unit, complete ? step.Start : unit.Size) is not var (cap, name) || step.Price <= cap)
        {
            return;
        }

        var problem =
            $"unit {unit.Name} offers {step.Quantity} at {step.Price.InBothUnits(unit.Currency)}, above "
            + $"{(name == "USPC" ? "its" : "the")} {name} of {cap.InBothUnits(unit.Currency)}";
        if (name == "APC")
        {
            Refuse(given, OfferColumns.Price, $"{problem}.", "3.1");
            return;
        }

        var advice =
            step.Start + step.Quantity > unit.Capped && unit.Size > unit.Capped
                ? " To ask more for the rest, split the step there."
                : "";
        var inEuro =
            unit.Currency == Currency.Gbp && step.Price <= unitCaps.ToEuro(cap, unit.Currency)
                ? " If that price is in euro, convert it: this unit offers in pounds."
                : "";
        var alsoApc =
            unitCaps.CapOn(unit, unit.Size).Price is var apc && step.Price > apc
                ? $" It is also above the APC of {apc.InBothUnits(unit.Currency)}."
                : "";
        Refuse(
            given,
            OfferColumns.Price,
            $"{problem}, which holds for its first {unit.Capped}.{advice}{alsoApc}{inEuro}",
            "3.3"
        );
    }

    private void CheckDuration(Step step, OfferStep given, bool complete)
    {
        if (step.Years == 1)
        {
            return;
        }

        var offer = $"unit {step.Unit.Name} offers a step for {step.Years} years";
        if (step.Years < 1)
        {
            Refuse(given, OfferColumns.Years, $"{offer}, but a step lasts at least 1 year.", "3.1");
        }
        else if (WhyTooLong(step, complete) is { } reason)
        {
            Refuse(given, OfferColumns.Years, offer + reason, "3.5");
        }
    }

    /// <summary>A step is held to the limit of each kind of capacity that it covers (rule 3.5).</summary>
    private static string? WhyTooLong(Step step, bool complete)
    {
        var unit = step.Unit;
        var aboveMaxYears = $", above its max_years of {unit.MaxYears}.";
        var aboveExistingMaxYears = $", above its existing_max_years of {unit.ExistingMaxYears}.";
        if (!complete)
        {
            var aboveBoth = unit.ExistingMaxYears > unit.MaxYears ? aboveExistingMaxYears : aboveMaxYears;
            return step.Years > unit.LongestAward ? aboveBoth : null;
        }

        if (step.Start >= unit.Existing)
        {
            return step.Years > unit.MaxYears ? aboveMaxYears : null;
        }

        var inExisting = $" that starts inside its {unit.Existing} of existing capacity";
        if (unit.ExistingMaxYears == 1)
        {
            return $"{inExisting}. Only a step that lies wholly in new capacity may last more than 1 year, "
                + "unless the register gives the unit an existing_max_years.";
        }

        if (step.Years > unit.ExistingMaxYears)
        {
            return inExisting + aboveExistingMaxYears;
        }

        var reachesNew = unit.New > Capacity.Zero && step.Start + step.Quantity > unit.Existing;
        return reachesNew && step.Years > unit.MaxYears
            ? $" that reaches into its new capacity{aboveMaxYears} Split the step at {unit.Existing}."
            : null;
    }

    private void Refuse(OfferStep step, string column, string message, string? rule = null) =>
        findings.Refuse(step.Place, message, rule, new FaultyCell(step.Unit, column));
}

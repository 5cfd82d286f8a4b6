using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Reports.Explaining;

/// <summary>Puts what one step offered, and how it fared, into plain sentences.</summary>
internal sealed class StepSentences(ClearingResult result, Award award, PriceDisplay display)
{
    private readonly Step step = award.Step;
    private readonly Currency currency = award.Step.Unit.Currency;

    /// <summary>Which of two steps comes first in the merit order, and why.</summary>
    public static string Precedence(Step a, Step b)
    {
        var first = a.Rank < b.Rank ? a : b;
        var second = a.Rank < b.Rank ? b : a;
        return $"{first} goes before {second} {WhyBefore(first, second)}";
    }

    public IEnumerable<string> All()
    {
        yield return Offer();
        yield return $"{WhatCleared()} ({award.Reason.Word()}): {Reason()}";
        yield return PlaceInMeritOrder();
        if (Tie() is { } tie)
        {
            yield return tie;
        }
    }

    private static string WhyBefore(Step first, Step second)
    {
        if (first.EuroPrice != second.EuroPrice)
        {
            return "by price";
        }

        if (first.Unit.Clean != second.Unit.Clean)
        {
            return "because its unit is clean";
        }

        return first.Years != second.Years ? "because its duration is shorter" : "by lot";
    }

    private string Offer()
    {
        var origin = step.IsDefault ? ", a default offer (rule 3.6)," : "";
        var price = display.Text(step.Price, currency);
        var inEuro = currency == Currency.Eur ? "" : $" ({display.Text(step.EuroPrice, Currency.Eur)})";
        var flexibility = step.Flexible ? "flexible" : "inflexible";
        var duration = Words.Count(step.Years, "year");
        return $"Step {step.Number}{origin} is {step.Quantity} at {price}{inEuro}, {flexibility}, for {duration}.";
    }

    private string WhatCleared()
    {
        if (award.Cleared == Capacity.Zero)
        {
            return "It did not clear";
        }

        var quantity = award.Cleared == step.Quantity ? "whole" : $"{award.Cleared}";
        var basis = award.PayAsBid ? "its own price" : "the clearing price";
        var paid = display.Text(award.Price.GetValueOrDefault(), currency);
        return $"It cleared {quantity} and is paid {basis}, {paid}";
    }

    private string Reason() =>
        award.Reason switch
        {
            AwardReason.InMerit when award.Cleared == step.Quantity =>
                "the demand curve values all of it at its price or more.",
            AwardReason.InMerit => "that is where the demand curve falls to its price.",
            AwardReason.Locational =>
                $"without it, zone {award.NeededBy?.Name} would be under its minimum of {award.NeededBy?.Minimum}.",
            AwardReason.Lumpiness when !step.Flexible && award.Scheduled > Capacity.Zero => AllOrNothing(
                "taking it all"
            ),
            AwardReason.Lumpiness => "it fills room left by inflexible steps, which cannot be taken in part.",
            AwardReason.TooLumpy => AllOrNothing("leaving it"),
            AwardReason.Displaced => $"{award.Scheduled} was scheduled, "
                + "but capacity taken for zones or in whole steps left less room for it.",
            AwardReason.MultiYearBarred => WhyBarred(),
            _ => $"the demand curve was met before its turn came{WhyNoZoneTookIt()}.",
        };

    private string AllOrNothing(string choice) =>
        $"the curve wanted only {award.Scheduled} of it, but it is inflexible, and {choice} is the better choice.";

    private string WhyBarred()
    {
        if (result.Schedule.Barring(step) is { } barred && barred != step)
        {
            return $"it cannot clear without step {barred.Number}, "
                + "which is barred as a multi-year offer above the clearing price (rules 7.2 and 7.3).";
        }

        return "a multi-year offer above the clearing price is barred, unless its unit is exempt (rule 7.3).";
    }

    // A zone that needed more may have taken a dearer step, which needs saying.
    private string WhyNoZoneTookIt()
    {
        var tree = result.Auction.ZoneTree;
        var zones = tree.Outward(step.Zone).Select(zone => tree[zone]).ToList();
        var takenForZones = result.Awards.Where(other => other.NeededBy is not null && zones.Contains(other.NeededBy));
        var rival = takenForZones.MaxBy(other => other.Step.Rank);
        if (rival is null)
        {
            return ", and no zone's minimum called on it";
        }

        var isDearer = rival.Step.EuroPrice > step.EuroPrice;
        var caveat = isDearer ? $", which costs more for each MW but adds only {rival.Cleared}" : "";
        return $". Zone {rival.NeededBy?.Name} needed more for its minimum, "
            + $"but other steps met that at less loss, up to {rival.Step}{caveat}";
    }

    private string PlaceInMeritOrder()
    {
        var order = result.Auction.MeritOrder;
        var ahead = order.Take(step.Rank).Total(other => other.Quantity);
        return $"It is number {step.Rank + 1:N0} of {order.Count:N0} in merit order, behind {ahead} of other steps; "
            + $"the schedule took the first {result.Scheduled}.";
    }

    // Only a tie that the schedule ends in, or whose steps fared differently, was decided by rule 5.
    private string? Tie()
    {
        var tied = result
            .Awards.Where(other => other.Step != step && other.Step.EuroPrice == step.EuroPrice)
            .OrderBy(other => Math.Abs(other.Step.Rank - step.Rank))
            .ToList();
        var rival = tied.Find(WasScheduledDifferently);
        if (rival is null)
        {
            return null;
        }

        return $"It shares its price with {Words.Count(tied.Count, "other step")}, "
            + $"and the schedule ends among them: {Precedence(rival.Step, step)} (rule 5).";
    }

    private bool WasScheduledDifferently(Award other)
    {
        var onlyOneIsWhole = (other.Scheduled == other.Step.Quantity) != (award.Scheduled == step.Quantity);
        var onlyOneIsOut = (other.Scheduled == Capacity.Zero) != (award.Scheduled == Capacity.Zero);
        return onlyOneIsWhole || onlyOneIsOut;
    }
}

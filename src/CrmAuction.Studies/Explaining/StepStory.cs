using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Explaining;

/// <summary>Puts what was found about one step into plain sentences.</summary>
internal sealed class StepStory(ClearingResult result, Award award)
{
    private const int MostNamed = 3;

    private readonly Step step = award.Step;
    private readonly Currency currency = award.Step.Unit.Currency;
    private readonly IReadOnlyList<Step> order = result.Auction.MeritOrder;

    public IEnumerable<string> Tell(IEnumerable<Forcing> forcings, IEnumerable<PriceFlip> flips) =>
        [Offer(), Outcome(), Place(), .. Lots(), .. forcings.Select(Forced), .. flips.Select(Flip)];

    private static string Euro(Welfare welfare) =>
        Currency.Eur.Format(
            Exact.WithDecimals(Math.Abs(welfare.KilowattCents), 5),
            Math.Abs(welfare.KilowattCents) < 1000 ? "0.00###" : "#,0.00"
        );

    private string Offer() =>
        $"Step {step.Number}{(step.IsDefault ? ", a default offer (rule 3.6)," : "")} is {step.Quantity} at {step.Price.ToString(currency)}"
        + $"{(currency == Currency.Eur ? "" : $" ({step.EuroPrice.ToString(Currency.Eur)})")}, {(step.Flexible ? "flexible" : "inflexible")}, for {Words.Count(step.Years, "year")}.";

    private string Outcome()
    {
        var cleared =
            award.Cleared == Capacity.Zero
                ? "It did not clear"
                : $"It cleared {(award.Cleared == step.Quantity ? "whole" : award.Cleared)} and is paid {(award.PayAsBid ? "its own price" : "the clearing price")}, "
                    + award.Price?.ToString(currency);
        return $"{cleared} ({award.Reason.Word()}): "
            + award.Reason switch
            {
                AwardReason.InMerit => award.Cleared == step.Quantity
                    ? "the demand curve values all of it at its price or more."
                    : "that is where the demand curve falls to its price.",
                AwardReason.Locational =>
                    $"without it, zone {award.NeededBy?.Name} would be under its minimum of {award.NeededBy?.Minimum}.",
                AwardReason.Lumpiness => !step.Flexible && award.Scheduled > Capacity.Zero
                    ? $"the curve wanted only {award.Scheduled} of it, but it is all or nothing, and taking it all is the better choice."
                    : "it fills room left by inflexible steps, which cannot be taken in part.",
                AwardReason.TooLumpy =>
                    $"the curve wanted only {award.Scheduled} of it, but it is all or nothing, and leaving it is the better choice.",
                AwardReason.Displaced =>
                    $"{award.Scheduled} was scheduled, but capacity taken for zones or in whole steps left less room for it.",
                AwardReason.MultiYearBarred => result.Schedule.Barring(step) is { } barred && barred != step
                    ? $"it cannot clear without step {barred.Number}, which is barred as a multi-year offer above the clearing price (rules 7.2 and 7.3)."
                    : "a multi-year offer above the clearing price is barred, unless its unit is exempt (rule 7.3).",
                _ => $"the demand curve was met before its turn came{LostContest()}.",
            };
    }

    // A zone that needed more may have taken a dearer step, which needs saying.
    private string LostContest()
    {
        var zones = result.Auction.ZoneTree.Outward(step.Zone).Select(zone => result.Auction.ZoneTree[zone]).ToList();
        return
            result
                .Awards.Where(other => other.NeededBy is not null && zones.Contains(other.NeededBy))
                .MaxBy(other => other.Step.Rank)
                is not { } rival
            ? ", and no zone's minimum called on it"
            : $". Zone {rival.NeededBy?.Name} needed more for its minimum, but other steps met that at less loss, up to {rival.Step}"
                + (
                    rival.Step.EuroPrice > step.EuroPrice
                        ? $", which is dearer for each MW but adds only {rival.Cleared}"
                        : ""
                );
    }

    private string Place() =>
        $"It is number {step.Rank + 1:N0} of {order.Count:N0} in merit order, behind {order.Take(step.Rank).Total(other => other.Quantity)} of other steps; "
        + $"the schedule took the first {result.Scheduled}.";

    // Only a tie that the schedule ends in, or whose steps fared differently, was decided by rule 5.
    private IEnumerable<string> Lots()
    {
        var tied = result
            .Awards.Where(other => other.Step != step && other.Step.EuroPrice == step.EuroPrice)
            .OrderBy(other => Math.Abs(other.Step.Rank - step.Rank))
            .ToList();
        if (
            tied.Find(other =>
                (other.Scheduled == other.Step.Quantity) != (award.Scheduled == step.Quantity)
                || (other.Scheduled == Capacity.Zero) != (award.Scheduled == Capacity.Zero)
            ) is
            { } rival
        )
        {
            yield return $"It shares its price with {Words.Count(tied.Count, "other step")}, and the schedule ends among them: {Precedence(rival.Step, step)} (rule 5).";
        }
    }

    private static string Precedence(Step a, Step b)
    {
        var (first, second) = a.Rank < b.Rank ? (a, b) : (b, a);
        return $"{first} goes before {second} "
            + (
                first.EuroPrice != second.EuroPrice ? "by price"
                : first.Unit.Clean != second.Unit.Clean ? "because its unit is clean"
                : first.Years != second.Years ? "because its duration is shorter"
                : "by lot"
            );
    }

    private string Forced(Forcing forcing)
    {
        if (forcing.Winners is not { } forced)
        {
            return $"Zone {forcing.NeededBy?.Name} cannot do without it: all the other capacity that may clear there is under the minimum.";
        }

        var opening =
            $"Had it been forced {(forcing.Inward ? "to clear whole" : "out")}{(forcing.RuleWaived is { } rule ? $", which rule {rule} does not allow" : "")},";
        var change = Welfare.FromKilowattCents(forced.Welfare) - result.Welfare;
        var moved = order.Where(other => forced.Cleared[other.Rank] != result.Winners.Cleared[other.Rank]).ToList();
        var effect = Rivalry.Decide(result.Auction, result.Winners, forced) switch
        {
            ("7a", var lower) => $"welfare would be {Euro(change)} {(lower ? "lower" : "higher")}.",
            ("7b", true) =>
                "welfare would be the same, but more would clear past the end of the curve, and that tie-break decided it (rule 7b).",
            ("7c", true) =>
                $"welfare would be the same, so the merit order decided it (rule 7c): {Precedence(moved[0], moved[0] != step ? step : moved.ElementAtOrDefault(1) ?? step)}.",
            _ => "welfare would be the same.",
        };
        var others = moved.Where(other => other != step).OrderByDescending(other => Math.Abs(Change(other))).ToList();
        var named = others
            .Take(MostNamed)
            .Select(other =>
                $"{other} would clear {Capacity.FromKilowatts(Math.Abs(Change(other)))} {(Change(other) > 0 ? "more" : "less")}"
            );
        var rest =
            others.Count > MostNamed
                ? [$"{Words.Count(others.Count - MostNamed, "other step")} would change"]
                : Array.Empty<string>();
        return $"{opening} {effect} {(others.Count == 0 ? "No other step would change" : Words.List([.. named, .. rest]))}.";

        long Change(Step other) => forced.Cleared[other.Rank] - result.Winners.Cleared[other.Rank];
    }

    private string Flip(PriceFlip flip)
    {
        var pushing = flip.Pushes ? $", with the unit's {(flip.Upward ? "dearer" : "cheaper")} steps moved along" : "";
        var holds = flip.Holds.ToString(currency);
        if (flip.Flips is not { } flips)
        {
            return flip.Holds == step.Price
                ? $"No price within its caps changes this {(flip.Upward ? "upward" : "downward")}: it is already offered at the {(flip.Upward ? "most" : "least")} allowed."
                : $"No {(flip.Upward ? "higher" : "lower")} price within its caps changes this: the outcome is the same {(flip.Upward ? "up" : "down")} to {holds}{pushing}.";
        }

        var before = PriceFlip.OutcomeOf(award) switch
        {
            Explaining.Outcome.Whole => "clears whole",
            Explaining.Outcome.Part => "clears in part",
            _ => "does not clear",
        };
        var after =
            flip.ClearedAfter == Capacity.Zero ? "does not clear"
            : flip.ClearedAfter == step.Quantity ? "clears whole"
            : $"clears {flip.ClearedAfter}";
        return $"Cleared again at other prices{pushing}, it still {before} at {holds}, but at {flips.ToString(currency)} it {after}.";
    }
}

using CrmAuction.Core.Awards;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Reports.Explaining;

/// <summary>Puts a <see cref="PriceFlip"/> into plain words.</summary>
internal static class FlipSentence
{
    private static readonly Wording Up = new("up", "upward", "higher", "higher-priced", "most");
    private static readonly Wording Down = new("down", "downward", "lower", "cheaper", "least");

    public static string Of(PriceFlip flip, Award award, PriceDisplay display)
    {
        var step = award.Step;
        var words = flip.Upward ? Up : Down;
        var pushing = flip.MovesOtherSteps ? $", with the unit's {words.OtherSteps} steps moved along" : "";
        var holds = display.Text(flip.Holds, step.Unit.Currency);
        if (flip.Flips is { } flips)
        {
            return $"Cleared again at other prices{pushing}, it still {Before(award)} at {holds}, "
                + $"but at {display.Text(flips, step.Unit.Currency)} it {After(flip, step)}.";
        }

        if (flip.Holds == step.Price)
        {
            return $"No price within its caps changes this {words.Direction}: "
                + $"it is already offered at the {words.Limit} allowed.";
        }

        return $"No {words.Price} price within its caps changes this: "
            + $"the outcome is the same {words.Way} to {holds}{pushing}.";
    }

    private static string Before(Award award) =>
        PriceFlip.OutcomeOf(award) switch
        {
            Outcome.Whole => "clears whole",
            Outcome.Part => "clears in part",
            _ => "does not clear",
        };

    private static string After(PriceFlip flip, Step step)
    {
        if (flip.ClearedAfter == Capacity.Zero)
        {
            return "does not clear";
        }

        return flip.ClearedAfter == step.Quantity ? "clears whole" : $"clears {flip.ClearedAfter}";
    }

    private sealed record Wording(string Way, string Direction, string Price, string OtherSteps, string Limit);
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Clearing;

/// <summary>
/// Holds cleared quantities against rules 7.1 to 7.5. It reads the auction itself, not the
/// <see cref="WinnerProblem"/>, so that a slip in making or solving that problem cannot reach a result.
/// </summary>
internal static class WinnerCheck
{
    /// <param name="cleared">kW, in merit order.</param>
    public static List<(string Rule, string Message)> Breaches(Auction auction, Schedule schedule, long[] cleared)
    {
        List<(string, string)> breaches = [];
        var totals = new Capacity[auction.ZoneTree.Count];
        var allowed = new Capacity[auction.ZoneTree.Count];
        foreach (var step in auction.Ranked)
        {
            var quantity = ClearedOf(step);
            var barring = schedule.Barring(step);
            totals[step.Zone] += quantity;
            allowed[step.Zone] += barring is null ? step.Quantity : Capacity.Zero;
            if (
                quantity < Capacity.Zero
                || quantity > step.Quantity
                || (!step.Flexible && quantity > Capacity.Zero && quantity < step.Quantity)
            )
            {
                var kind = step.Flexible ? "a flexible" : "an inflexible";
                breaches.Add(("7.1", $"{step} clears {quantity} of {kind} {step.Quantity}"));
            }

            if (quantity > Capacity.Zero && step.Below is { } below && ClearedOf(below) < below.Quantity)
            {
                breaches.Add(("7.2", $"{step} clears, though {below} does not clear whole"));
            }

            if (quantity > Capacity.Zero && barring == step)
            {
                breaches.Add(
                    ("7.3", $"{step} clears, though it lasts {step.Years} years and is priced above the clearing price")
                );
            }

            if (quantity < schedule[step] && KeepsSchedule(auction.Parameters, schedule, step))
            {
                breaches.Add(
                    ("7.5", $"{step} clears {quantity}, under the {schedule[step]} that it keeps from the schedule")
                );
            }
        }

        auction.ZoneTree.AddUp(totals);
        auction.ZoneTree.AddUp(allowed);
        for (var number = 1; number < totals.Length; number++)
        {
            var zone = auction.ZoneTree[number];
            if (totals[number] < zone.Minimum && totals[number] < allowed[number])
            {
                var message =
                    $"zone {zone.Name} clears {totals[number]}, under its minimum of {zone.Minimum}, "
                    + $"though {allowed[number]} could clear";
                breaches.Add(("7.4", message));
            }
        }

        return breaches;

        Capacity ClearedOf(Step step) => Capacity.FromKilowatts(cleared[step.Rank]);
    }

    /// <summary>
    /// The value of the total cleared, less each step's cleared quantity times its price in euro (rule 7a).
    /// </summary>
    public static Welfare WelfareOf(Auction auction, long[] cleared)
    {
        var total = Capacity.Zero;
        var cost = Welfare.Zero;
        foreach (var step in auction.Ranked)
        {
            var quantity = Capacity.FromKilowatts(cleared[step.Rank]);
            total += quantity;
            cost += quantity * step.EuroPrice;
        }

        return auction.Curve.ValueOf(total) - cost;
    }

    private static bool KeepsSchedule(AuctionParameters given, Schedule schedule, Step step) =>
        given.Format == AuctionFormat.Additive
            ? step.Flexible || schedule[step] == step.Quantity
            : step.EuroPrice.CentsPerMegawatt
                < Exact.MultiplyUp(schedule.Price.Euro.CentsPerMegawatt, given.OfferPriceClearanceRatio);
}

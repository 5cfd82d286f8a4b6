using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Awards;

/// <summary>The notices of rules 3.6, 6.3 and 7.4.</summary>
internal static class OutcomeNotices
{
    public static IEnumerable<Notice> Of(ClearingResult result) =>
        [.. Proof(result), .. Shortage(result), .. Offers(result)];

    private static IEnumerable<Notice> Proof(ClearingResult result)
    {
        if (result.Status == ClearingStatus.NotProven)
        {
            var doubt =
                result.Gap == Welfare.Zero
                    ? "No choice has more welfare, but the tie-breaks may prefer other winners."
                    : $"Another choice may have up to {result.GapInCents.ToString(Currency.Eur)} more welfare.";
            yield return new Notice(
                NoticeKind.NotProven,
                $"These winners are the best found, and are not proven. {doubt}"
            );
        }
    }

    private static IEnumerable<Notice> Shortage(ClearingResult result)
    {
        var auction = result.Auction;
        if (result.Cleared < auction.NetRequirement)
        {
            yield return new Notice(
                NoticeKind.UnderRequirement,
                $"The auction cleared {auction.NetRequirement - result.Cleared} less "
                    + $"than the {auction.NetRequirement} that it had to find."
            );
        }

        foreach (var zone in result.Zones.Where(zone => zone.Shortfall > Capacity.Zero))
        {
            yield return new Notice(
                NoticeKind.ZoneShort,
                $"Zone {zone.Zone.Name} is {zone.Shortfall} short of its minimum of {zone.Zone.Minimum}, "
                    + "though all that could clear there did (rule 7.4)."
            );
        }

        var next = auction.Curve.ValueOfNext(result.Scheduled);
        var ranOut = result.Schedule.FirstUnfilled is null;
        var supplyShort = ranOut || result.Scheduled < auction.NetRequirement;
        if (auction.Parameters.PriceRule == PriceRule.MarginalOffer && supplyShort && next > result.Price.Euro)
        {
            var shortage = ranOut ? "Supply ran out" : "The schedule ends under the requirement,";
            yield return new Notice(
                NoticeKind.LowPriceInShortage,
                $"{shortage} where the demand curve would pay {next.ToString(Currency.Eur)}, "
                    + $"yet the marginal-offer rule sets the price at {result.Price.Euro.ToString(Currency.Eur)}. "
                    + "The intersection rule would take the curve's price (rule 6.3)."
            );
        }
    }

    private static IEnumerable<Notice> Offers(ClearingResult result)
    {
        var zones = result.Auction.ZoneTree;
        foreach (var (step, _, cleared, _, _, _, _, _) in result.Awards)
        {
            if (step == result.Price.SetBy && cleared == Capacity.Zero)
            {
                yield return new Notice(
                    NoticeKind.PriceSetterNotCleared,
                    $"{step} set the clearing price but did not clear. "
                        + "The price is fixed before the winners are chosen (rule 6.3).",
                    step.Unit
                );
            }

            if (
                result.Schedule.Barring(step) == step
                && (
                    zones
                        .Outward(step.Zone)
                        .Where(zone => result.Zones[zone - 1].Shortfall > Capacity.Zero)
                        .Select(zone => $"zone {zones[zone].Name}")
                        .FirstOrDefault()
                    ?? (result.Cleared < result.Auction.NetRequirement ? "the auction" : null)
                )
                    is { } whatIsShort
            )
            {
                yield return new Notice(
                    NoticeKind.ShortWhileBarred,
                    $"{step} ({step.Quantity} for {step.Years} years) is barred "
                        + "as a multi-year offer above the clearing price, "
                        + $"while {whatIsShort} is short. An exemption would let it clear (rule 7.3).",
                    step.Unit
                );
            }

            if (step.IsDefault)
            {
                var cap = step.Unit.Uspc is null ? "the ECPC" : "its USPC";
                yield return new Notice(
                    NoticeKind.DefaultOffer,
                    $"{step.Unit.Name} made no offer, so it was given the default offer: "
                        + $"{step.Quantity}, flexible, for one year, "
                        + $"at {cap} of {step.Price.ToString(step.Unit.Currency)} (rule 3.6).",
                    step.Unit
                );
            }
        }
    }
}

using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Input;

/// <summary>Warns of input that the rules allow but that is probably a slip.</summary>
internal static class Plausibility
{
    private static readonly Price OneEuroPerKilowatt = Price.FromPerKilowatt(1);

    public static void Check(AuctionInput input, PriceCaps? caps, Findings findings)
    {
        var given = input.Parameters;
        if (given.Rate is { Quote: > 0 } rate && (rate.QuotedIn == Currency.Gbp ? rate.Quote > 1 : rate.Quote < 1))
        {
            findings.Warn(
                given.Locate(rate.Key).Place,
                $"the exchange rate looks inverted: {rate.Key} of {rate.Quote} makes a pound worth less than a euro. "
                    + $"Did you mean {(rate.QuotedIn == Currency.Gbp ? "eur_per_gbp" : "gbp_per_eur")}?"
            );
        }

        (string Key, string Name, Price? Price)[] prices =
        [
            ("net_cone", "Net CONE", given.NetCone),
            ("apc", "the APC", given.Apc.Amount),
            ("ecpc", "the ECPC", given.Ecpc.Amount),
        ];
        foreach (
            var (key, name, price) in prices.Where(named =>
                named.Price > Price.Zero && named.Price < OneEuroPerKilowatt
            )
        )
        {
            findings.Warn(
                given.Locate(key).Place,
                $"{name} of {price?.InBothUnits(Currency.Eur)} looks 1,000 times too small. "
                    + "Is it a price per kW, given as per MW?"
            );
        }

        // A quantity that is out of range is refused elsewhere, and could overflow here.
        var shiftIsInRange = (Limits.Breach(given.NonParticipating) ?? Limits.Breach(given.AlreadyAwarded)) is null;
        if (
            shiftIsInRange
            && given.Requirement > Capacity.Zero
            && given.NonParticipating + given.AlreadyAwarded > given.Requirement
        )
        {
            findings.Warn(
                given
                    .Locate(
                        given.NonParticipating > given.AlreadyAwarded ? "non_participating_mw" : "already_awarded_mw"
                    )
                    .Place,
                $"the curve moves left by {given.NonParticipating + given.AlreadyAwarded}, "
                    + $"which is more than the whole requirement of {given.Requirement}."
            );
        }

        if (given.Delivery?.Start == default(DateOnly))
        {
            findings.Warn(
                given.Locate("delivery").Place,
                "delivery starts on 0001-01-01, like a date that was never set."
            );
        }

        if (given.ZeroCrossingMultiple >= 10)
        {
            findings.Warn(
                given.Locate("zero_crossing_multiple").Place,
                $"zero_crossing_multiple of {given.ZeroCrossingMultiple} looks like a percentage. 115% is written 1.15."
            );
        }

        if (
            caps is not null
            && input.Offers.MaxBy(step => step.Price.CentsPerMegawatt) is { } dearest
            && dearest.Price > Price.Zero
            && dearest.Price.CentsPerMegawatt <= caps.Apc.CentsPerMegawatt / 200
        )
        {
            findings.Warn(
                dearest.Place with
                {
                    Line = null,
                },
                $"all prices look 1,000 times too small: the highest is {dearest.Price}, "
                    + "under a two-hundredth of the APC. "
                    + "Are they prices per kW in a column headed price_per_mw, or divided by 1,000 once too often?"
            );
        }

        if (given.Format == AuctionFormat.Additive && given.OfferPriceClearanceRatio != 0)
        {
            findings.Warn(
                given.Locate("offer_price_clearance_ratio").Place,
                "offer_price_clearance_ratio has no effect, because the format is additive."
            );
        }
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Bidding;

/// <summary>The answer and its assumptions, in the same words for the terminal, the report and the service.</summary>
internal static class BiddingWording
{
    public const string Ours =
        "The model is crm-auction's own, and its figures follow from its assumptions. "
        + "They are no forecast, and do not say what the market's rules of conduct allow.";

    public static string Answer(ProfitCurve curve, Currency profits)
    {
        string?[] sentences = [BestOffer(curve, profits), EquallyGood(curve), FloorOf(curve), FloorAboveCap(curve)];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static string[] Assumptions(BiddingPlan plan)
    {
        var (_, _, drawn, scarcity) = plan.Question;
        var isMixed = plan.Portfolio.Costs.Any(cost => cost.Unit.Currency != plan.Portfolio.Currency);
        return
        [
            "One unit at a time offers its whole size at one price, flexible (any part may clear) or inflexible "
                + "(it clears whole or not at all). The firm's other offers stay as they are, within their caps.",
            $"Every offer meets the same {Words.Count(drawn.Draws, "draw")}, from seed {drawn.Seed}. "
                + $"Each rival unit's prices move by up to {Share(drawn.UnitPrices)}, all of theirs together by "
                + $"{Share(drawn.MarketPrices)}, the requirement by {Share(drawn.Requirement)} and the exchange rate "
                + $"by {Share(drawn.Rate)}. A rival unit's chance of opting out is {Share(drawn.Withdrawal)}. "
                + "Rivals do not react.",
            "Profit is one year's fees, less going-forward costs and uncovered difference payments. A unit that wins "
                + "nothing closes and saves its cost. One that wins a part bears it all, unless it is divisible."
                + (isMixed ? " Pounds are converted to euro at each draw's rate." : ""),
            $"A mean year has {Plain(scarcity.FullHours)} hours at {PerMwh(scarcity.FullPrice)} and "
                + $"{Plain(scarcity.PartialHours)} at {PerMwh(scarcity.PartialPrice)}, against a strike price of "
                + $"{PerMwh(scarcity.Strike)}. They fall in {Words.Count(scarcity.Weeks, "week")} on average, whose "
                + $"hours vary by up to {Share(scarcity.HoursSpread)}. Scarcity does not depend on who wins.",
            "A unit misses all of such a week's scarcity with the chance of its forced outage rate, and then pays on "
                + $"its whole award. Stop-loss holds that to {Plain(scarcity.StopLoss.Week)} times the annual fee in a "
                + $"week, and {Plain(scarcity.StopLoss.Year)} times in a year.",
        ];
    }

    /// <summary>"€38.632", where a heading gives the unit.</summary>
    public static string Amount(Price price, Currency currency) => currency.Format(price.PerKilowatt, "#,0.00###");

    /// <summary>For a floor, which must not be understated.</summary>
    public static string RoundedUp(Price price, Currency currency) => Amount(TrialPrices.RoundUp(price), currency);

    public static string Whole(Money amount, Currency currency) =>
        currency.Format(Math.Round(amount.Amount, MidpointRounding.AwayFromZero), "#,0");

    /// <summary>Only what always happened reads 100%, and only what never did reads 0%.</summary>
    public static string Chance(decimal chance) =>
        chance switch
        {
            > 0 and < 0.001m => "under 0.1%",
            > 0.999m and < 1 => "over 99.9%",
            _ => $"{chance * 100:0.#}%",
        };

    public static string Share(decimal share) => $"{Plain(share * 100)}%";

    public static string Kind(bool flexible) => flexible ? "flexible" : "inflexible";

    private static string BestOffer(ProfitCurve curve, Currency profits)
    {
        var (price, flexible, prospect) = curve.Best;
        var offer = $"{Amount(price, curve.Unit.Currency)}/kW, {Kind(flexible)}";
        var outlook =
            $"Its chance of an award is then {Chance(prospect.AwardChance)}, and the firm can expect "
            + $"{Whole(prospect.Expected, profits)} a year";
        if (curve.HasClearGain)
        {
            return $"{curve.Unit.Name} does best at {offer}. "
                + $"{outlook}: {Whole(prospect.Gain, profits)} more than with the offer that it has.";
        }

        return $"For {curve.Unit.Name}, no single price clearly beats the offer that it has. The best is {offer}. "
            + $"{outlook}, against {Whole(curve.Standing.Expected, profits)}.";
    }

    private static string? EquallyGood(ProfitCurve curve)
    {
        var (from, to) = curve.EquallyGood;
        var currency = curve.Unit.Currency;
        return from == to
            ? null
            : $"The prices tried from {Amount(from, currency)} to {Amount(to, currency)} do as well.";
    }

    private static string FloorOf(ProfitCurve curve) =>
        $"Its floor is {RoundedUp(curve.Floor.Mean, curve.Unit.Currency)}/kW, or "
        + $"{RoundedUp(curve.Floor.Tail, curve.Unit.Currency)}/kW to cover the worst tenth of years.";

    private static string? FloorAboveCap(ProfitCurve curve) =>
        curve.Floor.Mean > curve.Studied.Cap
            ? $"Its cap of {Amount(curve.Studied.Cap, curve.Unit.Currency)}/kW is under its floor, "
                + "so any offer can win at a loss."
            : null;

    private static string Plain(decimal value) => $"{value:#,0.####}";

    private static string PerMwh(decimal price) => $"€{Plain(price)}/MWh";
}

using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Reports.Auctions;

/// <summary>The parts of a report that show offers.</summary>
internal static class SealedSections
{
    private const int MaxZoneCosts = 30;

    public static Html Market(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts)
    {
        var steps = result.Auction.Steps;
        var offered = steps.Total(step => step.Quantity);
        var bindingZones = (zoneCosts ?? []).Where(cost => cost is { Binding: true, Proven: true });
        var facts = Facts([
            ("Offered", $"{offered}, in {Words.Count(steps.Count, "step")}"),
            ("Unconstrained schedule", $"{result.Scheduled}"),
            ("Price set by", result.Price.Setter),
            ("Net social welfare", result.Welfare.ToMoney().ToString(Currency.Eur)),
            .. bindingZones.Take(MaxZoneCosts).Select(ZoneCostFact),
        ]);
        return Section("Supply and demand", $"{MarketChart.Full(result, PriceDisplay.Default)}{facts}");
    }

    /// <summary>Every step, or in a large auction those around the margin.</summary>
    public static Html MeritOrder(ClearingResult result)
    {
        var steps = result.Awards.Count;
        if (steps == 0)
        {
            return Html.Empty;
        }

        var marginalRank = result.Schedule.Last?.Rank ?? 0;
        var latestStart = Math.Max(0, steps - MaxRows);
        var start = Math.Clamp(marginalRank - (MaxRows / 2), 0, latestStart);
        var shown = result.Awards.OrderBy(award => award.Step.Rank).Skip(start).Take(MaxRows).ToList();
        var note = Note($"The {shown.Count} steps around the margin, of {steps:N0}. awards.csv has them all.");
        var table = StepTable(shown, PriceDisplay.Default);
        return Section("Offers in merit order", $"{Html.If(shown.Count < steps, note)}{table}");
    }

    public static Html Own(ClearingResult result, string participant, bool withChart = true)
    {
        var awards = result
            .Awards.Where(award => Names.Comparer.Equals(award.Step.Unit.Participant, participant))
            .ToList();
        Html summary = $"<p>{Summarise(participant, awards)}</p>";
        if (awards.Count == 0)
        {
            return Section("Your offers", summary);
        }

        var display = PriceDisplay.For(result.Auction, participant);
        var chart = withChart ? MarketChart.Own(awards, DualPrice.Of(result.Price), display) : null;
        return Section("Your offers", $"{summary}{chart}{StepTable(awards, display)}");
    }

    private static (string Label, string? Value) ZoneCostFact(ZoneCost cost)
    {
        var welfare = cost.Welfare.ToMoney().ToString(Currency.Eur);
        var payments = cost.Payments.ToString(Currency.Eur);
        return ($"Cost of the minimum in {cost.Zone.Name}", $"{welfare} of welfare, and {payments} in payments");
    }

    private static string Summarise(string participant, List<Award> awards)
    {
        var offered = awards.Total(award => award.Step.Quantity);
        var cleared = awards.Total(award => award.Cleared);
        var payments = awards
            .Where(award => award.Price is not null)
            .GroupBy(award => award.Step.Unit.Currency)
            .Select(inCurrency => inCurrency.Total(award => award.AnnualPayment).ToString(inCurrency.Key))
            .ToList();
        var paid = payments.Count > 0 ? $", for {Words.List(payments)} a year" : "";
        return $"{participant} offered {offered} and was awarded {cleared}{paid}.";
    }

    private static Html StepTable(List<Award> awards, PriceDisplay display)
    {
        var reasons = awards.Select(award => award.Reason).Distinct().Order();
        var glossary = string.Join(' ', reasons.Select(reason => $"{reason.Word()}: {Meaning(reason)}."));
        return $"{WholeTable("Steps", awards, StepColumns(display))}{Note(glossary)}";
    }

    private static Cells<Award>[] StepColumns(PriceDisplay display) =>
        [
            Text<Award>("Unit", award => award.Step.Unit.Name),
            Number<Award>("Step", award => $"{award.Step.Number}"),
            Text<Award>("Terms", award => TermsOf(award.Step)),
            Number<Award>("Offered MW", award => award.Step.Quantity.Mw()),
            Number<Award>($"Asked per {display.Per}", award => Amount(award.Step.Price, award.Step, display)),
            Number<Award>("Cleared MW", award => award.Cleared > Capacity.Zero ? award.Cleared.Mw() : null),
            Number<Award>($"Paid per {display.Per}", award => Amount(award.Price, award.Step, display)),
            Text<Award>("Reason", award => award.Reason.Word()),
        ];

    private static string TermsOf(Step step)
    {
        var kind = step switch
        {
            { IsDefault: true } => "default",
            { Flexible: true } => "flexible",
            _ => "inflexible",
        };
        return step.Years > 1 ? $"{kind}, {step.Years} years" : kind;
    }

    private static string? Amount(Price? price, Step step, PriceDisplay display) =>
        price is null ? null : display.Amount(price.Value, step.Unit.Currency);

    private static string Meaning(AwardReason reason) =>
        reason switch
        {
            AwardReason.InMerit => "cleared as scheduled",
            AwardReason.Locational => "needed for a zone's minimum",
            AwardReason.Lumpiness => "cleared beyond the schedule, as some steps are inflexible",
            AwardReason.TooLumpy => "inflexible, and only part was wanted",
            AwardReason.Displaced => "scheduled, but gave way to other capacity",
            AwardReason.MultiYearBarred => "a multi-year offer above the clearing price, or a step above one",
            _ => "too expensive to be scheduled",
        };
}

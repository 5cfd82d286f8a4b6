using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Reports.Pages.Page;

namespace CrmAuction.Reports.Auctions;

/// <summary>The parts of a report that show offers.</summary>
internal static class SealedSections
{
    private static readonly Cells<Award>[] StepColumns =
    [
        Text<Award>("Unit", a => a.Step.Unit.Name),
        Number<Award>("Step", a => $"{a.Step.Number}"),
        Text<Award>("Terms", a =>
            $"{(a.Step.IsDefault ? "default" : a.Step.Flexible ? "flexible" : "inflexible")}{(a.Step.Years > 1 ? $", {a.Step.Years} years" : "")}"
        ),
        Number<Award>("Offered MW", a => a.Step.Quantity.Mw()),
        Number<Award>("Asked per MW", a => a.Step.Unit.Currency.Format(a.Step.Price.PerMegawatt)),
        Number<Award>("Cleared MW", a => a.Cleared > Capacity.Zero ? a.Cleared.Mw() : null),
        Number<Award>("Paid per MW", a => a.Price is { } paid ? a.Step.Unit.Currency.Format(paid.PerMegawatt) : null),
        Text<Award>("Reason", a => a.Reason.Word()),
    ];

    public static Html Market(ClearingResult result, IReadOnlyList<ZoneCost>? zoneCosts) =>
        Section(
            "Supply and demand",
            $"""
        {MarketChart.Full(result)}{Facts(
        [
            ("Offered", $"{result.Auction.Steps.Total(step => step.Quantity)}, in {Words.Count(result.Auction.Steps.Count, "step")}"),
            ("Unconstrained schedule", $"{result.Scheduled}"),
            ("Price set by", result.Price.Setter),
            ("Net social welfare", result.Welfare.ToMoney().ToString(Currency.Eur)),
            .. (zoneCosts ?? []).Where(cost => cost is { Binding: true, Proven: true }).Take(30).Select(cost => (
                $"Cost of the minimum in {cost.Zone.Name}", (string?)$"{cost.Welfare.ToMoney().ToString(Currency.Eur)} of welfare, and {cost.Payments.ToString(Currency.Eur)} in payments")),
        ])}
        """
        );

    /// <summary>Every step, or in a large auction those around the margin.</summary>
    public static Html MeritOrder(ClearingResult result)
    {
        var first = Math.Clamp(
            (result.Schedule.Last?.Rank ?? 0) - (MostRows / 2),
            0,
            Math.Max(0, result.Awards.Count - MostRows)
        );
        var shown = result.Awards.OrderBy(award => award.Step.Rank).Skip(first).Take(MostRows).ToList();
        var note = Html.If(
            shown.Count < result.Awards.Count,
            Note($"The {shown.Count} steps around the margin, of {result.Awards.Count:N0}. awards.csv has them all.")
        );
        return Html.If(shown.Count > 0, Section("Offers in merit order", $"{note}{Steps(shown)}"));
    }

    public static Html Own(ClearingResult result, string participant, bool withChart = true)
    {
        var awards = result
            .Awards.Where(award => Names.Comparer.Equals(award.Step.Unit.Participant, participant))
            .ToList();
        var paid = awards
            .Where(award => award.Price is not null)
            .GroupBy(
                award => award.Step.Unit.Currency,
                (currency, same) => same.Total(a => a.AnnualPayment).ToString(currency)
            )
            .ToList();
        var summary =
            $"{participant} offered {awards.Total(award => award.Step.Quantity)} and was awarded {awards.Total(award => award.Cleared)}"
            + (paid.Count > 0 ? $", for {Words.List(paid)} a year." : ".");
        return Section(
            "Your offers",
            $"<p>{summary}</p>{Html.If(awards.Count > 0, $"{(withChart ? MarketChart.Own(awards, result.Price.Euro) : null)}{Steps(awards)}")}"
        );
    }

    private static Html Steps(List<Award> awards) =>
        $"{WholeTable("Steps", awards, StepColumns)}{Note(string.Join(' ', awards.Select(award => award.Reason).Distinct().Order().Select(reason => $"{reason.Word()}: {Meaning(reason)}.")))}";

    private static string Meaning(AwardReason reason) =>
        reason switch
        {
            AwardReason.InMerit => "cleared as scheduled",
            AwardReason.Locational => "needed for a zone's minimum",
            AwardReason.Lumpiness => "cleared beyond the schedule, as some steps are all or nothing",
            AwardReason.TooLumpy => "all or nothing, and only part was wanted",
            AwardReason.Displaced => "scheduled, but gave way to other capacity",
            AwardReason.MultiYearBarred => "a multi-year offer above the clearing price, or a step above one",
            _ => "too dear to be scheduled",
        };
}

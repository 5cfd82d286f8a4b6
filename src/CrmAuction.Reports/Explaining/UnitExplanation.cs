using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Reports.Explaining;

/// <summary>
/// What happened to each step of a unit, and why. It tells of rivals' offers, so it is not for a sealed auction's
/// bidders.
/// </summary>
public sealed class UnitExplanation
{
    private UnitExplanation(
        ClearingResult result,
        UnitAward award,
        IReadOnlyList<StepExplanation> steps,
        PriceDisplay display
    )
    {
        Result = result;
        Award = award;
        Summary = Summarise(result, award, display);
        Steps = steps;
    }

    /// <summary>What the unit offered and won in all.</summary>
    public UnitAward Award { get; }

    /// <summary>
    /// The unit's outcome and the clearing price, in sentences. The wording may change between versions.
    /// </summary>
    public IReadOnlyList<string> Summary { get; }

    /// <summary>One for each of its steps, by number; empty if it has none.</summary>
    public IReadOnlyList<StepExplanation> Steps { get; }

    internal ClearingResult Result { get; }

    /// <summary>
    /// Explains a unit, as <c>crm-auction explain</c> does. It clears the auction, and then up to some thousands of
    /// variants with a step forced or at another price.
    /// </summary>
    /// <param name="auction">The auction as it was offered.</param>
    /// <param name="unit">The unit's name, in any letter case.</param>
    /// <param name="engine">Clears every variant. The search is usually the faster.</param>
    /// <param name="cancellation">Ends the work. For a time limit, use a token that cancels itself.</param>
    /// <exception cref="ArgumentNullException">The auction, the unit or the engine is null.</exception>
    /// <exception cref="InvalidInputException">The auction has no such unit.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before every clearing was proved.</exception>
    public static UnitExplanation Of(
        Auction auction,
        string unit,
        ClearingEngine engine,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(auction);
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentNullException.ThrowIfNull(engine);
        using var culture = InvariantCultureScope.Enter();
        var names = auction.Units.Select(known => known.Name).ToList();
        if (!names.Contains(unit, Names.Comparer))
        {
            throw new InvalidInputException(
                new Place("UNIT"),
                $"the auction has no unit {Names.Quote(unit)}.{Names.Suggest(unit, names)}"
            );
        }

        var reclearing = new Reclearing(engine, cancellation);
        var result = reclearing.Clear(auction);
        var unitAward = result.Units.First(award => Names.Comparer.Equals(award.Unit.Name, unit));
        var stepAwards = result.Awards.Where(award => award.Step.Unit.Name == unitAward.Unit.Name);
        var steps = stepAwards.Select(award => StepExplanation.Of(auction, result, award, reclearing)).ToList();
        return new UnitExplanation(result, unitAward, steps, PriceDisplay.Default);
    }

    /// <summary>The summary and the steps, laid out as the command prints them.</summary>
    public override string ToString() =>
        string.Join("\n\n", [string.Join('\n', Summary), .. Steps.Select(step => $"{step}")]);

    /// <summary>The same findings, with prices as this reader sees them. Nothing is cleared again.</summary>
    internal UnitExplanation Worded(PriceDisplay display) =>
        new(Result, Award, [.. Steps.Select(step => step.Worded(Result, display))], display);

    private static string[] Summarise(ClearingResult result, UnitAward award, PriceDisplay display) =>
        [
            $"{Introduce(award.Unit)} {DescribeOutcome(award)}",
            $"The clearing price is {display.Both(DualPrice.Of(result.Price))}, set by {result.Price.Setter}.",
        ];

    private static string Introduce(Unit unit)
    {
        var zone = unit.Zone is null ? "" : $", {unit.Zone}";
        return $"{unit.Name} ({unit.Participant}, {unit.Kind.Word()}{zone})";
    }

    private static string DescribeOutcome(UnitAward award)
    {
        if (award.Unit.OptedOut)
        {
            return "opted out, and took no part (rule 3.6).";
        }

        if (award.Offered == Capacity.Zero)
        {
            return "made no offer, and did not have to (rule 3).";
        }

        if (award.Cleared == Capacity.Zero)
        {
            return $"cleared none of the {award.Offered} that it offered.";
        }

        var payment = award.AnnualPayment.ToString(award.Unit.Currency);
        return $"cleared {award.Cleared} of the {award.Offered} that it offered, for {payment} a year.";
    }
}

using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Reports.Explaining;

/// <summary>What happened to one step, and what it would have taken to change that.</summary>
public sealed class StepExplanation
{
    private StepExplanation(
        ClearingResult result,
        Award award,
        IReadOnlyList<Forcing> forcings,
        IReadOnlyList<PriceFlip> flips,
        PriceDisplay display
    )
    {
        Award = award;
        Forcings = forcings;
        Flips = flips;
        Sentences =
        [
            .. new StepSentences(result, award, display).All(),
            .. forcings.Select(forcing => ForcingSentences.Of(forcing, result, award.Step)),
            .. flips.Select(flip => FlipSentence.Of(flip, award, display)),
        ];
    }

    /// <summary>What the step cleared, and the reason.</summary>
    public Award Award { get; }

    /// <summary>
    /// The nearest higher price found, in the unit's currency, at which its outcome changes between clearing whole, in
    /// part and not at all. Null if it did not clear, or no such price was found within its caps.
    /// </summary>
    public Price? FlipsUpAt => Flips.FirstOrDefault(flip => flip.Upward)?.Flips;

    /// <summary>
    /// The nearest lower price found, in the unit's currency, at which its outcome changes. Null if it cleared whole,
    /// or no such price was found down to zero.
    /// </summary>
    public Price? FlipsDownAt => Flips.FirstOrDefault(flip => !flip.Upward)?.Flips;

    /// <summary>
    /// The offer, its outcome, its place in the merit order, what forcing it in or out would do, and the prices at
    /// which it flips. The wording may change between versions.
    /// </summary>
    public IReadOnlyList<string> Sentences { get; }

    internal IReadOnlyList<Forcing> Forcings { get; }

    internal IReadOnlyList<PriceFlip> Flips { get; }

    /// <summary>Each sentence on a line of its own, with all but the first indented.</summary>
    public override string ToString() => string.Join("\n  ", Sentences);

    internal static StepExplanation Of(Auction auction, ClearingResult result, Award award, Reclearing reclearing)
    {
        var outcome = PriceFlip.OutcomeOf(award);
        List<Forcing> forcings = [];
        List<PriceFlip> flips = [];

        // It could have cleared less.
        if (outcome != Outcome.Nothing)
        {
            forcings.Add(Forcing.Of(result, award.Step, inward: false, reclearing));
            flips.Add(PriceFlip.Find(auction, award, upward: true, reclearing));
        }

        // It could have cleared more.
        if (outcome != Outcome.Whole)
        {
            forcings.Add(Forcing.Of(result, award.Step, inward: true, reclearing));
            flips.Add(PriceFlip.Find(auction, award, upward: false, reclearing));
        }

        return new StepExplanation(result, award, forcings, flips, PriceDisplay.Default);
    }

    internal StepExplanation Worded(ClearingResult result, PriceDisplay display) =>
        new(result, Award, Forcings, Flips, display);
}

using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Reports.Auctions;

namespace CrmAuction.Studies.Explaining;

/// <summary>What happened to one step, and what it would have taken to change that.</summary>
internal sealed record StepExplanation(
    Award Award,
    IReadOnlyList<Forcing> Forcings,
    IReadOnlyList<PriceFlip> Flips,
    IReadOnlyList<string> Sentences
)
{
    public static StepExplanation Of(Auction auction, ClearingResult result, Award award, Reclearing reclearing)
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

        return new StepExplanation(award, forcings, flips, Sentences: []).Worded(result, PriceDisplay.Default);
    }

    public StepExplanation Worded(ClearingResult result, PriceDisplay display)
    {
        string[] sentences =
        [
            .. new StepSentences(result, Award, display).All(),
            .. Forcings.Select(forcing => ForcingSentences.Of(forcing, result, Award.Step)),
            .. Flips.Select(flip => FlipSentence.Of(flip, Award, display)),
        ];
        return this with { Sentences = sentences };
    }
}

using CrmAuction.Core;
using CrmAuction.Core.Awards;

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

        string[] sentences =
        [
            .. new StepSentences(result, award).All(),
            .. forcings.Select(forcing => ForcingSentences.Of(forcing, result, award.Step)),
            .. flips.Select(flip => FlipSentence.Of(flip, award)),
        ];
        return new StepExplanation(award, forcings, flips, sentences);
    }
}

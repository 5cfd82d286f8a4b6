namespace CrmAuction.Solvers.Search;

/// <summary>
/// Asks for a welfare just under the bound, and comes down in growing strides. Where prices differ by cents, a poor
/// best choice leaves every step open, while a high target fixes most of them and is soon met or refuted.
/// </summary>
internal sealed class WelfareTrials(Incumbent incumbent, SearchEffort effort)
{
    private const int FirstStrideShift = 12;

    private long? stride;

    public void Run(Budget budget)
    {
        stride ??= incumbent.Gap >> FirstStrideShift;

        // A target near the best choice would only repeat the main search.
        while (stride.Value < incumbent.Gap / 2)
        {
            var target = incumbent.Bound - stride.Value;
            var trial = Incumbent.Trial(incumbent.Relaxed, target);
            if (!Rounds.Decide(trial, effort, budget))
            {
                // It may have overshot the optimum by far.
                stride /= 4;
                return;
            }

            if (trial.Best is not null)
            {
                incumbent.Offer(trial.Best);
                stride = null;
                return;
            }

            incumbent.LowerBound(target - 1);
            stride = (stride * 3) + 1;
        }
    }
}

using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Reports.Explaining;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Bidding;

/// <summary>A firm's prospects, for each studied unit and each offer tried.</summary>
/// <param name="Curves">Empty if no draw could be used.</param>
/// <param name="Statuses">How many draws had each.</param>
/// <param name="FirstCause">Of a draw that was left out.</param>
/// <param name="Confirmed">How many clearings both engines proved.</param>
internal sealed record BiddingResult(
    BiddingPlan Plan,
    IReadOnlyList<ProfitCurve> Curves,
    SortedDictionary<RowStatus, long> Statuses,
    string? FirstCause,
    long Confirmed
)
{
    public long DrawsUsed => Statuses.GetValueOrDefault(RowStatus.Optimal);

    public string StatusLine
    {
        get
        {
            var counts = Words.List(Statuses.Select(status => $"{status.Value:N0} {status.Key.Word()}"));
            var draws = $"{Words.Count(Plan.Draws, "draw")} of {Plan.ClearingsInDraw:N0} clearings: {counts}.";
            return Confirmed == 0 ? draws : $"{draws} Both engines proved {Words.Count(Confirmed, "clearing")}.";
        }
    }

    /// <summary>On the caller's thread, and without a journal.</summary>
    /// <exception cref="OperationCanceledException">Stopped before every clearing was proved.</exception>
    public static BiddingResult Of(BiddingPlan plan, ClearingEngine engine, CancellationToken stop)
    {
        var reclearing = new Reclearing(engine, stop);
        var clearing = new DrawClearing(plan, (auction, _, _) =>
            new Solved(reclearing.Clear(auction), RowStatus.Optimal, null, Confirmed: false, FellBack: false)
        );
        return Of(plan, Enumerable.Range(1, (int)plan.Draws).Select(draw => clearing.Clear(draw, stop)));
    }

    /// <param name="draws">In order. They are read once.</param>
    public static BiddingResult Of(BiddingPlan plan, IEnumerable<ClearedDraw> draws)
    {
        var tallies = plan.Units.Select(unit => TalliesFor(unit, plan.Draws)).ToList();
        SortedDictionary<RowStatus, long> statuses = [];
        string? firstCause = null;
        var confirmed = 0L;
        foreach (var draw in draws)
        {
            statuses[draw.Status] = statuses.GetValueOrDefault(draw.Status) + 1;
            firstCause ??= draw.Cause;
            confirmed += draw.Confirmed;
            foreach (var (tally, outcome) in tallies.SelectMany(ofUnit => ofUnit).Zip(draw.Outcomes))
            {
                tally.Add(outcome, standingProfit: draw.Outcomes[0].Profit);
            }
        }

        List<ProfitCurve> curves = statuses.ContainsKey(RowStatus.Optimal) ? [.. plan.Units.Zip(tallies, CurveOf)] : [];
        return new BiddingResult(plan, curves, statuses, firstCause, confirmed);
    }

    private static ProspectTally[] TalliesFor(StudiedUnit unit, long draws) =>
        [.. Enumerable.Range(0, 1 + unit.Trials.Count).Select(_ => new ProspectTally(unit.Cost.Unit.Size, draws))];

    private static ProfitCurve CurveOf(StudiedUnit unit, ProspectTally[] tallies)
    {
        var points = unit.Trials.Zip(tallies.Skip(1), (trial, tally) =>
            new CurvePoint(trial.Price, trial.Flexible, tally.ToProspect())
        );
        return new ProfitCurve(unit, tallies[0].ToProspect(), [.. points]);
    }
}

using CrmAuction.Solvers.Search.Profiles;
using CrmAuction.Solvers.Search.Ties;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// The search's plan. Each method stalls on auctions that another settles at once, so they take turns, and the turns
/// grow. No method can starve another, and an auction costs at most a fixed multiple of its best method's time.
/// </summary>
internal sealed class Rounds(Incumbent incumbent, SearchEffort effort)
{
    private const int Growth = 4;
    private const long LongestTurn = long.MaxValue >> 10;

    // How long each method's turn is, against that of plain branching. Branching that has not ended early seldom ends.
    private const int TiesShare = 16;
    private const int ProfilesShare = 16;
    private const int TrialsShare = 32;

    // A round that divides the gap by this much has gained enough to be repeated at the same length.
    private const int GapGain = 64;

    // A trial is itself a search, but starts no trials of its own.
    private readonly bool isTrial = incumbent.Best is null;
    private long turn = effort.FirstTurn;
    private bool isFirstRound = true;
    private WelfareTrials? welfareTrials;

    private bool IsOver => incumbent.IsProven || (isTrial && incumbent.Best is not null);

    /// <summary>Runs a trial until it has a choice, or proves that there is none.</summary>
    /// <returns>False if the budget was spent first.</returns>
    public static bool Decide(Incumbent trial, SearchEffort effort, Budget budget)
    {
        var rounds = new Rounds(trial, effort);
        while (!rounds.IsOver && !budget.IsSpent)
        {
            rounds.Next(budget);
        }

        return rounds.IsOver;
    }

    public void Next(Budget budget)
    {
        var openBefore = incumbent.Problem.Count;
        var gapBefore = incumbent.Gap;
        if (Takes(SearchMethods.Branching))
        {
            Branching.Run(incumbent, budget.Turn(turn));
        }

        // Most auctions end with branching, so the first round has nothing else.
        if (!isFirstRound && !IsOver)
        {
            TakeLongTurns(budget);
        }

        // Work on half as many steps, or in a far smaller gap, is cheaper and may now fit in turns of the same length.
        var gained = incumbent.Problem.Count * 2 <= openBefore || incumbent.Gap < gapBefore / GapGain;
        if (isFirstRound || !gained)
        {
            turn = Math.Min(turn * Growth, LongestTurn);
        }

        isFirstRound = false;
    }

    private void TakeLongTurns(Budget budget)
    {
        var openBefore = incumbent.Problem.Count;
        incumbent.MoveTo(incumbent.Problem.InGrains());
        if (Takes(SearchMethods.Ties))
        {
            using var ties = new TieSolver(effort, budget.Turn(turn * TiesShare));
            Branching.Run(incumbent, budget.Turn(turn), ties);
        }

        if (!Takes(SearchMethods.Profiles))
        {
            return;
        }

        Refinement.Run(incumbent, effort, budget.Turn(turn * ProfilesShare));
        if (isTrial || IsOver || incumbent.Problem.Count * 2 <= openBefore)
        {
            return;
        }

        if (incumbent.OnlyOrderIsOpen)
        {
            MeritOrderTrials.Run(incumbent, effort, budget.Turn(turn * TrialsShare));
        }
        else if (turn >= effort.FirstTurnWithTrials)
        {
            welfareTrials ??= new WelfareTrials(incumbent, effort);
            welfareTrials.Run(budget.Turn(turn * TrialsShare));
        }
    }

    // Every method starts from the steps that the best choice so far leaves open.
    private bool Takes(SearchMethods method)
    {
        if (IsOver || !effort.Methods.HasFlag(method))
        {
            return false;
        }

        incumbent.NarrowByMargins();
        return !IsOver;
    }
}

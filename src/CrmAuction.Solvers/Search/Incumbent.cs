using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search;

/// <summary>
/// What the search's methods share: the choice to beat, and the smallest subproblem known to hold any that beats it.
/// A trial starts without a choice, and looks for one that reaches a given welfare.
/// </summary>
internal sealed class Incumbent
{
    /// <summary>Beyond any total that the input limits allow.</summary>
    public const long AnyTotal = 1L << 40;

    private Incumbent(Relaxation relaxed, long welfare, long mostTotal)
    {
        Relaxed = relaxed;
        Welfare = welfare;
        MostTotal = mostTotal;
        Bound = relaxed.Welfare;
        IsProven = Bound < welfare;
    }

    /// <summary>Solved with every step of <see cref="Problem"/> open.</summary>
    public Relaxation Relaxed { get; private set; }

    public Subproblem Problem => Relaxed.Problem;

    /// <summary>A choice in <see cref="Problem"/> that keeps every constraint. Null only in a trial.</summary>
    public Choice? Best { get; private set; }

    /// <summary>A choice with less welfare than this is of no interest.</summary>
    public long Welfare { get; private set; }

    /// <summary>Nor is one with exactly that welfare and a greater total (rule 7b).</summary>
    public long MostTotal { get; private set; }

    /// <summary>No choice of interest has more welfare than this.</summary>
    public long Bound { get; private set; }

    public long Gap => Bound - Welfare;

    /// <summary>Rules 7a and 7b are proved, and only the merit order is left.</summary>
    public bool OnlyOrderIsOpen { get; set; }

    /// <summary>Nothing beats <see cref="Best"/>; or, in a trial without one, nothing reaches the welfare.</summary>
    public bool IsProven { get; set; }

    /// <summary>Starts from the relaxation, rounded up.</summary>
    public static Incumbent Of(Relaxation relaxed)
    {
        var incumbent = new Incumbent(relaxed, long.MinValue, AnyTotal);
        incumbent.Offer(relaxed.RoundedUp());
        incumbent.IsProven = relaxed.Split.IsEmpty;
        return incumbent;
    }

    public static Incumbent Trial(Relaxation relaxed, long welfare, long mostTotal = AnyTotal) =>
        new(relaxed, welfare, mostTotal);

    /// <summary>By the whole of rule 7, against quantities for <see cref="Problem"/>.</summary>
    public bool LosesTo(long welfare, long total, ReadOnlySpan<long> quantities) =>
        Best?.LosesTo(welfare, total, quantities) ?? Admits(welfare, total);

    /// <summary>By rules 7a and 7b alone.</summary>
    public bool LosesOutrightTo(long welfare, long total) =>
        Best?.LosesOutrightTo(welfare, total) ?? Admits(welfare, total);

    /// <summary>Keeps a choice for this subproblem, or for one made from it, if it is better.</summary>
    public void Offer(Choice? choice)
    {
        if (choice is null || !Admits(choice.Welfare, choice.Total))
        {
            return;
        }

        Best = Best?.Or(choice) ?? choice.In(Problem);
        Welfare = Best.Welfare;
        MostTotal = Best.MostTotal;
    }

    public void LowerBound(long bound) => Bound = Math.Min(Bound, bound);

    /// <summary>Fixes the steps that would lose too much by their margin alone.</summary>
    public void NarrowByMargins() => MoveTo(Narrowing.ByMargins(Relaxed, Relaxed.Welfare - Welfare));

    /// <param name="smaller">Made from <see cref="Problem"/>. It holds the best choice and any better one.</param>
    public void MoveTo(Subproblem smaller)
    {
        if (smaller == Problem)
        {
            return;
        }

        if (Relaxation.IfFeasible(smaller) is not { } relaxed)
        {
            RuleOutAll();
            return;
        }

        Best = Best is null ? null : smaller.Adopt(Best);
        Relaxed = relaxed;
        LowerBound(relaxed.Welfare);
        IsProven |= !LosesTo(relaxed.Welfare, relaxed.Total, relaxed.Quantities);
    }

    /// <summary>Ends a trial that no choice can meet.</summary>
    public void RuleOutAll()
    {
        if (Best is not null)
        {
            throw new InvalidOperationException("The search ruled out a choice that exists.");
        }

        IsProven = true;
    }

    private bool Admits(long welfare, long total) => welfare > Welfare || (welfare == Welfare && total <= MostTotal);
}

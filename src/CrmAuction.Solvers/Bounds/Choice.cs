using CrmAuction.Core.Clearing;

namespace CrmAuction.Solvers.Bounds;

/// <summary>Quantities for a subproblem's steps. The total and the welfare are those of the whole auction.</summary>
internal sealed record Choice(Subproblem Problem, long[] Quantities, long Total, long Welfare)
{
    public long Excess => ExcessOf(Total);

    /// <summary>The greatest total that has no more excess than this choice (rule 7b).</summary>
    public long MostTotal => Problem.Curve.End.Kilowatts + Excess;

    /// <summary>Rules 7a, 7b and 7c, against quantities for the same subproblem.</summary>
    public bool LosesTo(long welfare, long total, ReadOnlySpan<long> quantities) =>
        welfare != Welfare ? welfare > Welfare
        : ExcessOf(total) != Excess ? ExcessOf(total) < Excess
        : ComesLaterThan(quantities);

    /// <summary>Rules 7a and 7b alone.</summary>
    public bool LosesOutrightTo(long welfare, long total) =>
        welfare > Welfare || (welfare == Welfare && ExcessOf(total) < Excess);

    /// <summary>The better of this and a choice for the same subproblem or one made from it.</summary>
    public Choice Or(Choice? other)
    {
        if (other is null || other.Welfare < Welfare)
        {
            return this;
        }

        other = other.In(Problem);
        return LosesTo(other.Welfare, other.Total, other.Quantities) ? other : this;
    }

    public Choice In(Subproblem ancestor) =>
        this with
        {
            Problem = ancestor,
            Quantities = Problem.Lift(Quantities, ancestor),
        };

    /// <summary>The same choice in the smaller subproblem of a box that holds it.</summary>
    public Choice Within(Box box) => Problem.Within(box).Adopt(this);

    public Winners ToWinners(long bound, bool proven) =>
        new(Problem.Lift(Quantities, null), Welfare, proven ? Welfare : bound, proven);

    private bool ComesLaterThan(ReadOnlySpan<long> quantities)
    {
        var same = quantities.CommonPrefixLength(Quantities);
        return same < quantities.Length && quantities[same] > Quantities[same];
    }

    private long ExcessOf(long total) => Math.Max(0, total - Problem.Curve.End.Kilowatts);
}

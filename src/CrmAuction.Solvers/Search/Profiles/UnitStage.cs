using System.Runtime.InteropServices;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>
/// A unit's open steps. It has an option at the top of each, and one for the inside of each flexible step.
/// </summary>
internal sealed class UnitStage : Stage
{
    private readonly Subproblem problem;
    private readonly List<Piece> options = [];

    public UnitStage(Relaxation relaxed, int firstStep)
    {
        problem = relaxed.Problem;
        FirstStep = firstStep;
        long total = 0;
        long loss = 0;
        for (var step = firstStep; step >= 0; step = problem.Above[step])
        {
            loss -= relaxed.Margin(step) * relaxed.Quantities[step];
        }

        var nearestMargin = long.MaxValue;
        options.Add(Piece.Point(total, loss));
        for (var step = firstStep; step >= 0; step = problem.Above[step])
        {
            var size = problem.Steps[step].Size;
            var margin = relaxed.Margin(step);
            if (problem.Steps[step].Flexible && size > 1)
            {
                options.Add(new Piece(total + 1, total + size - 1, loss + margin, margin));
            }

            total += size;
            loss += margin * size;
            options.Add(Piece.Point(total, loss));
            if (Math.Abs(margin) < nearestMargin)
            {
                nearestMargin = Math.Abs(margin);
                SizeNearestMargin = size;
            }
        }
    }

    public int FirstStep { get; }

    /// <summary>The size of the step that is the likeliest to go either way.</summary>
    public long SizeNearestMargin { get; }

    public override ReadOnlySpan<Piece> Options => CollectionsMarshal.AsSpan(options);

    public void Drop(int option) => options.RemoveAt(option);

    /// <summary>Narrows the box so that the unit's total lies between two of its options' ends.</summary>
    public void Confine(Box box, long least, long most)
    {
        for (var step = FirstStep; step >= 0; step = problem.Above[step])
        {
            var size = problem.Steps[step].Size;
            box.AtLeast(step, Math.Min(least, size));
            box.AtMost(step, Math.Max(most, 0));
            least -= size;
            most -= size;
        }
    }
}

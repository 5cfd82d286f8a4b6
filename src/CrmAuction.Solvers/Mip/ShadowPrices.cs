using CrmAuction.Core.Demand;
using CrmAuction.Solvers.Bounds;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// A price for each zone and a total, against which the model counts welfare as a loss. Any prices give the
/// same optimum; the relaxation's make the numbers small.
/// </summary>
internal sealed class ShadowPrices
{
    private readonly DemandCurve curve;
    private readonly long valueOfPivot;

    private ShadowPrices(Subproblem problem, long[] ofZone, long pivot)
    {
        curve = problem.Curve;
        OfZone = ofZone;
        Pivot = pivot;
        valueOfPivot = curve.ValueOf(pivot);
        Ceiling = valueOfPivot - (ofZone[0] * (pivot - problem.SettledTotal)) - problem.SettledCost;
        for (var zone = 1; zone < ofZone.Length; zone++)
        {
            Ceiling -= (ofZone[zone] - ofZone[problem.ZoneParent[zone]]) * problem.Need[zone];
        }

        Ceiling += problem.Steps.Sum(step => Math.Max(0, ofZone[step.Zone] - step.Price) * step.Size);
    }

    public long[] OfZone { get; }

    /// <summary>The total at which <see cref="CurveLoss"/> is zero.</summary>
    public long Pivot { get; }

    /// <summary>The welfare of a choice that loses nothing, and so a bound on all choices.</summary>
    public long Ceiling { get; }

    public static ShadowPrices Of(Relaxation relaxed) => new(relaxed.Problem, relaxed.ZonePrice, relaxed.Total);

    public static ShadowPrices None(Subproblem problem) =>
        new(problem, new long[problem.Need.Length], problem.SettledTotal + problem.Steps.Sum(step => step.Size));

    /// <summary>How far the curve's value falls under its tangent at the pivot. Convex, and never negative.</summary>
    public long CurveLoss(long total) => (OfZone[0] * (total - Pivot)) - (curve.ValueOf(total) - valueOfPivot);

    /// <summary>What <see cref="CurveLoss"/> grows by from this total to the next.</summary>
    public long CurveSlope(long total) => OfZone[0] - curve.ValueOfNext(total);

    /// <summary>
    /// The row "loss - slope * (total - pivot) >= bound", which is exact at the anchor and at the next kW.
    /// </summary>
    public (long Slope, long Bound) Cut(long anchor) =>
        (CurveSlope(anchor), CurveLoss(anchor) + (CurveSlope(anchor) * (Pivot - anchor)));

    /// <summary>
    /// The total furthest from the pivot, toward <paramref name="limit"/>, that loses at most the allowance.
    /// </summary>
    public long FurthestTotal(long limit, long allowance)
    {
        long near = 0;
        var far = Math.Abs(limit - Pivot);
        var direction = Math.Sign(limit - Pivot);
        while (near < far)
        {
            var middle = (near + far + 1) / 2;
            if (CurveLoss(Pivot + (direction * middle)) <= allowance)
            {
                near = middle;
            }
            else
            {
                far = middle - 1;
            }
        }

        return Pivot + (direction * near);
    }
}

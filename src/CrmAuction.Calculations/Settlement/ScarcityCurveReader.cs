using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads a scarcity curve that replaces the paper's.</summary>
internal static class ScarcityCurveReader
{
    private const int MaxSegments = 5;

    private static readonly NumberInput ReserveMw = new(
        "reserve_mw",
        "The short-term reserve at this point.",
        0,
        Limits.Capacity.Megawatts
    )
    {
        Label = "Reserve, MW",
    };

    private static readonly NumberInput PerMwh = new(
        "price_per_mwh",
        "The scarcity price at this point.",
        0,
        InputLimits.PerMwh
    )
    {
        Label = "Price, €/MWh",
    };

    public static readonly ListInput Curve = new(
        "scarcity_curve",
        "Two to six points, in place of the line from the full price to the strike.",
        ReserveMw,
        PerMwh
    )
    {
        Label = "Point of the scarcity curve",
    };

    /// <returns>The points in order of reserve, or none.</returns>
    public static List<ScarcityPoint> Read(InputReader reader)
    {
        var given = reader.Read(Curve, point => new ScarcityPoint(point.Read(ReserveMw), point.Read(PerMwh)));
        var points = given.OrderBy(point => point.ReserveMw).ToList();
        reader.Require(
            points.Count == 0 || IsCurve(points),
            Curve,
            "scarcity_curve needs two to six points at different reserves, one of them zero, "
                + "with a price that does not rise as reserve does."
        );
        return points;
    }

    private static bool IsCurve(List<ScarcityPoint> points)
    {
        var segments = points.Zip(points.Skip(1), (left, right) => (Left: left, Right: right)).ToList();
        return segments.Count is >= 1 and <= MaxSegments
            && points[0].ReserveMw == 0
            && segments.TrueForAll(segment => segment.Left.ReserveMw < segment.Right.ReserveMw)
            && segments.TrueForAll(segment => segment.Left.PerMwh >= segment.Right.PerMwh);
    }
}

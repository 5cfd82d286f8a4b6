using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

internal readonly record struct ScarcityPoint(decimal ReserveMw, decimal PerMwh);

/// <param name="Curve">In order of reserve, from none. Empty for the paper's own curve.</param>
internal sealed record ScarcityInputs(
    IReadOnlyList<ScarcityPoint> Curve,
    decimal ReserveMw,
    decimal RequiredMw,
    decimal StrikePerMwh,
    decimal? MarketPerMwh,
    bool LoadShed
);

/// <param name="InForce">The part of the curve that lies under the reserve requirement.</param>
/// <param name="Floor">Null where no scarcity price applies.</param>
/// <param name="Settled">Null where there is neither a floor nor a market price.</param>
internal sealed record ScarcityResult(IReadOnlyList<ScarcityPoint> InForce, decimal? Floor, decimal? Settled);

/// <summary>Administered scarcity pricing (SEM-17-022 3.1.2, 3.5).</summary>
internal static class ScarcityPrice
{
    private const decimal FullPerMwh = 3000;
    private const decimal CurveEndMw = 500;

    public static ScarcityResult Calculate(ScarcityInputs inputs)
    {
        var curve = Curve(inputs.Curve, inputs.StrikePerMwh);
        var floor = Floor(curve, inputs.ReserveMw, inputs.RequiredMw, inputs.LoadShed);
        var settled = inputs.MarketPerMwh is { } market ? Settled(market, floor) : floor;
        return new ScarcityResult(InForce(curve, inputs.RequiredMw), floor, settled);
    }

    /// <summary>Unless another is given, a line from the full price down to the strike price (3.5).</summary>
    public static IReadOnlyList<ScarcityPoint> Curve(IReadOnlyList<ScarcityPoint> given, decimal strike) =>
        given.Count > 0 ? given : [new(0, FullPerMwh), new(CurveEndMw, Math.Min(strike, FullPerMwh))];

    /// <summary>The full price when load is shed (3.1.2), or else the curve's while reserve is short (3.5).</summary>
    /// <returns>The floor to the market price, to the cent; null where there is none.</returns>
    public static decimal? Floor(
        IReadOnlyList<ScarcityPoint> curve,
        decimal reserveMw,
        decimal requiredMw,
        bool loadShed
    )
    {
        if (loadShed)
        {
            return curve[0].PerMwh;
        }

        return reserveMw < requiredMw ? Interpolate(curve, reserveMw) : null;
    }

    public static decimal Settled(decimal market, decimal? floor) => Math.Max(market, floor ?? market);

    /// <summary>The curve stops where reserve meets its requirement (3.5.2).</summary>
    private static List<ScarcityPoint> InForce(IReadOnlyList<ScarcityPoint> curve, decimal requiredMw)
    {
        var points = curve.Where(point => point.ReserveMw < requiredMw).ToList();
        if (points.Count > 0 && Interpolate(curve, requiredMw) is { } last)
        {
            points.Add(new ScarcityPoint(requiredMw, last));
        }

        return points;
    }

    private static decimal? Interpolate(IReadOnlyList<ScarcityPoint> curve, decimal reserveMw)
    {
        foreach (var (left, right) in curve.Zip(curve.Skip(1)))
        {
            if (reserveMw <= right.ReserveMw)
            {
                var rise = right.PerMwh - left.PerMwh;
                var width = right.ReserveMw - left.ReserveMw;
                return Rounding.Nearest(left.PerMwh + (rise * (reserveMw - left.ReserveMw) / width));
            }
        }

        // That there is no floor past the curve's end is our reading.
        return null;
    }
}

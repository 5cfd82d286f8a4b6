using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Bidding;

internal sealed record CurvePoint(Price Price, bool Flexible, Prospect Prospect);

/// <summary>A firm's prospects against one unit's offer.</summary>
/// <param name="Standing">With the offer that the unit has.</param>
/// <param name="Points">The flexible ones by rising price, and then the inflexible ones.</param>
internal sealed record ProfitCurve(StudiedUnit Studied, Prospect Standing, IReadOnlyList<CurvePoint> Points)
{
    private const int ErrorsForClearGain = 2;

    public Unit Unit => Studied.Cost.Unit;

    public Floor Floor => Studied.Floor;

    /// <summary>
    /// The highest expected profit. A unit that seldom sets the price does as well at many prices. Of those, the one
    /// nearest its floor is the safest if the draws are wrong, and inflexible is safer where a part costs as much.
    /// </summary>
    public CurvePoint Best =>
        field ??= Points
            .OrderByDescending(point => point.Prospect.Expected.Cents)
            .ThenBy(point => Math.Abs(point.Price.CentsPerMegawatt - TrialPrices.RoundUp(Floor.Mean).CentsPerMegawatt))
            .ThenByDescending(point => point.Flexible == Studied.Cost.Divisible)
            .First();

    /// <summary>The best offer beats the standing one by more than the luck of the draws explains.</summary>
    public bool HasClearGain =>
        Best.Prospect.GainError is { } error && Best.Prospect.Gain.Cents > ErrorsForClearGain * error.Cents;

    /// <summary>The unbroken run of prices around the best that have its expected profit.</summary>
    public (Price From, Price To) EquallyGood
    {
        get
        {
            var line = Line(Best.Flexible);
            var below = line.Where(point => point.Price <= Best.Price).Reverse().TakeWhile(IsAsGood);
            var above = line.Where(point => point.Price >= Best.Price).TakeWhile(IsAsGood);
            return (below.Last().Price, above.Last().Price);

            bool IsAsGood(CurvePoint point) => point.Prospect.Expected == Best.Prospect.Expected;
        }
    }

    public List<CurvePoint> Line(bool flexible) => [.. Points.Where(point => point.Flexible == flexible)];
}

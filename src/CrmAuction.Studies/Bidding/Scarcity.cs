using CrmAuction.Calculations.Settlement;

namespace CrmAuction.Studies.Bidding;

/// <summary>How often and how far the market price passes the strike price, and what limits the loss.</summary>
/// <param name="FullHours">In a mean year, at the full scarcity price.</param>
/// <param name="PartialHours">In a mean year, at half of that price.</param>
/// <param name="Weeks">How many weeks of a mean year have scarcity. They share its hours.</param>
/// <param name="HoursSpread">The most that such a week's hours move either way, as a share of their mean.</param>
/// <param name="FullPrice">In euro per MWh, as is the strike price.</param>
internal sealed record Scarcity(
    decimal FullHours,
    decimal PartialHours,
    int Weeks,
    decimal HoursSpread,
    decimal FullPrice,
    decimal Strike,
    StopLossLimits StopLoss
)
{
    public const int WeeksInYear = 52;
    public const int HoursInWeek = 168;

    /// <summary>
    /// The hours and prices are those of SEM-17-022 6.2.42, and the limits those of 5.3.15. The weeks and the spread
    /// are ours: 5.3.12 expects only "a small number of events in a small number of weeks".
    /// </summary>
    public static Scarcity Usual { get; } =
        new(
            FullHours: 8,
            PartialHours: 4,
            Weeks: 2,
            HoursSpread: 1,
            FullPrice: 3_000,
            Strike: 500,
            new StopLossLimits(Year: 1.5m, Week: 0.75m)
        );

    public decimal PartialPrice => FullPrice / 2;

    public decimal MostHoursInAWeek => (FullHours + PartialHours) * (1 + HoursSpread) / Weeks;

    /// <summary>In euro, for a MW that is unavailable throughout a mean year.</summary>
    public decimal DueInAYear => (FullHours * AboveStrike(FullPrice)) + (PartialHours * AboveStrike(PartialPrice));

    private decimal AboveStrike(decimal price) => Math.Max(0, price - Strike);
}

namespace CrmAuction.Studies.Planning;

/// <summary>
/// How a simulation draws. Each spread is the most that a value moves either way, as a share of itself; all values
/// between are as likely.
/// </summary>
/// <param name="UnitPrices">Drawn for each unit, and shared by its steps.</param>
/// <param name="MarketPrices">Drawn once for all offers.</param>
/// <param name="Withdrawal">Each unit's chance of opting out.</param>
internal sealed record Uncertainty(
    long Draws,
    long Seed,
    decimal UnitPrices,
    decimal MarketPrices,
    decimal Withdrawal,
    decimal Requirement,
    decimal Rate
)
{
    /// <summary>Our assumptions, not estimates: no data on real offers is public.</summary>
    public static Uncertainty Usual { get; } =
        new(
            Draws: 1_000,
            Seed: 1,
            UnitPrices: 0.1m,
            MarketPrices: 0.05m,
            Withdrawal: 0.02m,
            Requirement: 0.02m,
            Rate: 0.03m
        );
}

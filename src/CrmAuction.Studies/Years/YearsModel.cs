namespace CrmAuction.Studies.Years;

/// <summary>How the market moves from one year to the next. Our model.</summary>
/// <param name="Growth">Of demand in each year, as a share.</param>
/// <param name="ExitAfter">A unit that wins nothing for so many years in a row closes; at 0, none does.</param>
internal sealed record YearsModel(int Years, decimal Growth, int ExitAfter, EntryModel Entry)
{
    public const int MaxYears = 50;

    /// <summary>Our assumptions, not estimates. It is long enough for the first ten-year awards to end.</summary>
    public static YearsModel Usual { get; } =
        new(
            Years: 15,
            Growth: 0.02m,
            ExitAfter: 2,
            new EntryModel(Projects: 4, Mw: 100, PricePerKw: null, PriceStep: 0.05m, AwardYears: 10, Technology: "OCGT")
        );
}

/// <summary>The new plant that offers in each year after the first, and is built if it wins.</summary>
/// <param name="Projects">In each zone, or in the market if it has no zones.</param>
/// <param name="Mw">De-rated, of each project.</param>
/// <param name="PricePerKw">What a zone's cheapest project asks, in euro; null for the auction's Net CONE.</param>
/// <param name="PriceStep">How much more each further project asks, as a share of that.</param>
/// <param name="Technology">Whose outage rate and de-rating it has, if lost load is worked out.</param>
internal sealed record EntryModel(
    int Projects,
    decimal Mw,
    decimal? PricePerKw,
    decimal PriceStep,
    int AwardYears,
    string Technology
);

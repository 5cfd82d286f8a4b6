using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <summary>Declares and reads the inputs of <see cref="Rent"/>.</summary>
internal static class RentReader
{
    private static readonly NumberInput OutageRate = new(
        "forced_outage_rate",
        "The reference plant's forced outage rate, such as 0.05.",
        least: 0,
        most: 1
    )
    {
        Label = "Forced outage rate",
    };

    private static readonly NumberInput Bid = new(
        "bid_per_mwh",
        "The price at which the reference plant runs.",
        least: 0,
        most: InputLimits.PerMwh
    )
    {
        Label = "Price at which the plant runs, € per MWh",
    };

    private static readonly OptionalNumberInput Strike = new(
        "strike_per_mwh",
        "The reliability option's strike price. Without it the plant holds no option.",
        least: 0,
        most: InputLimits.PerMwh
    )
    {
        Label = "Strike price, € per MWh",
    };

    private static readonly NumberInput CoveredShare = new(
        "covered_share",
        "The share of the plant that is under the option. Required with strike_per_mwh.",
        least: 0,
        most: 1,
        byDefault: 0
    )
    {
        Label = "Share of the plant under the option",
    };

    private static readonly NumberInput Hours = new("hours", "How long it lasts in a year.", least: 0, most: 8784)
    {
        Label = "Hours a year",
    };

    private static readonly NumberInput Price = new(
        "price_per_mwh",
        "The market's price meanwhile.",
        least: 0,
        most: InputLimits.PerMwh
    )
    {
        Label = "Price, € per MWh",
    };

    private static readonly ListInput Scarcity = new(
        "scarcity",
        "The kinds of scarcity in which the plant earns its rent.",
        Input.Name,
        Hours,
        Price
    )
    {
        Label = "Scarcity",
        Required = true,
    };

    public static IReadOnlyList<Input> Inputs { get; } = [OutageRate, Bid, Strike, CoveredShare, Scarcity];

    public static RentInputs Read(InputReader reader)
    {
        var outageRate = reader.Read(OutageRate);
        var bid = reader.Read(Bid);
        var strike = reader.Read(Strike);
        var coveredShare = reader.Read(CoveredShare, required: strike is not null);
        var events = reader.Read(Scarcity, ReadEvent);
        reader.Require(
            strike is not null || coveredShare == 0,
            CoveredShare,
            "covered_share needs strike_per_mwh. Leave out both for the formula without an option."
        );
        return new RentInputs(outageRate, bid, strike, coveredShare, events);
    }

    private static ScarcityEvent ReadEvent(InputReader entry) =>
        new(entry.Read(Input.Name), entry.Read(Hours), entry.Read(Price));
}

using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs of <see cref="Bonds"/>.</summary>
internal static class BondCalculation
{
    private const decimal MostPerKw = 10_000;

    private static readonly DateInput Date = new("date", "The day of termination.")
    {
        Label = "Day of termination",
        Required = true,
    };

    public static readonly NumberInput EarlyFee = new(
        "early_fee_per_kw",
        "The termination fee more than 13 months before delivery.",
        0,
        MostPerKw,
        byDefault: 10
    )
    {
        Label = "Fee more than 13 months before delivery, €/kW",
    };

    public static readonly NumberInput NearFee = new(
        "near_fee_per_kw",
        "The termination fee in the 13 months before delivery.",
        0,
        MostPerKw,
        byDefault: 30
    )
    {
        Label = "Fee in the 13 months before delivery, €/kW",
    };

    public static readonly NumberInput LateFee = new(
        "late_fee_per_kw",
        "The termination fee once delivery has begun.",
        0,
        MostPerKw,
        byDefault: 40
    )
    {
        Label = "Fee once delivery has begun, €/kW",
    };

    public static readonly NumberInput BondShare = new(
        "bond_share",
        "The performance bond, as a share of the termination fee.",
        0,
        10,
        byDefault: 1
    )
    {
        Label = "Bond, as a share of the fee",
    };

    public static Calculation Definition { get; } =
        new(
            inputs: [.. AwardsSource.Inputs, Date, EarlyFee, NearFee, LateFee, BondShare],
            options: [.. AwardsSource.Inputs, Date],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = Bonds.Calculate(inputs);
        return BondWorksheet.Of(inputs, result);
    }

    private static BondInputs Read(InputReader reader)
    {
        var source = AwardsSource.Read(reader);
        var day = reader.Read(Date).GetValueOrDefault().ToDateTime(default);
        var fees = new FeeSchedule(reader.Read(EarlyFee), reader.Read(NearFee), reader.Read(LateFee));
        var bondShare = reader.Read(BondShare);
        reader.Finish();

        var awards = source.Load(reader.Findings);
        reader.Require(
            day < awards.Delivery.To,
            Date,
            $"{day:yyyy-MM-dd} is after the last award has ended, on {awards.Delivery.LastDay:yyyy-MM-dd}."
        );
        reader.Findings.ThrowIfRefused();
        return new BondInputs(awards, day, fees, bondShare);
    }
}

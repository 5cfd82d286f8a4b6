using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;

namespace CrmAuction.Calculations.Settlement;

/// <summary>The inputs that say where the awards are, and when they are delivered if not as the auction said.</summary>
internal sealed record AwardsSource(string? Path, DateOnly? Start, DateOnly? End)
{
    private static readonly FilePathInput Results = new(
        "results",
        "The results.json that clear --out saved, or a firm's awards.json from the service."
    )
    {
        Label = "Auction results",
        Required = true,
    };

    private static readonly DateInput DeliveryStart = new(
        "delivery_start",
        "The first day of delivery, in place of the auction's."
    )
    {
        Label = "First day of delivery",
    };

    private static readonly DateInput DeliveryEnd = new(
        "delivery_end",
        "The last day of a one-year award, in place of the auction's."
    )
    {
        Label = "Last day of a one-year award",
    };

    public static IReadOnlyList<Input> Inputs { get; } = [Results, DeliveryStart, DeliveryEnd];

    public static AwardsSource Read(InputReader reader) =>
        new(reader.Read(Results), reader.Read(DeliveryStart), reader.Read(DeliveryEnd));

    /// <summary>Call it after <see cref="InputReader.Finish"/>, which refuses a missing path.</summary>
    public Awards Load(Findings findings) => ResultsReader.Read(Path!, Start, End, findings);
}

using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Input;

/// <summary>
/// An auction as given, not yet checked. <see cref="Auction.Create(AuctionInput)"/> checks it, and all that it holds,
/// so nothing is thrown before then.
/// </summary>
/// <param name="Parameters">What the regulators fixed.</param>
/// <param name="Units">The register, in any order: at most 100,000 units, of 1,000,000 MW in all.</param>
/// <param name="Offers">
/// The steps of all units, in any order, and at most five for each. A unit that must offer and has none gets the
/// default offer (rule 3.6).
/// </param>
public sealed record AuctionInput(
    AuctionParameters Parameters,
    IReadOnlyList<Unit> Units,
    IReadOnlyList<OfferStep> Offers
)
{
    private readonly ListValue<Unit> units = new(Units);
    private readonly ListValue<OfferStep> offers = new(Offers);

    /// <summary>The register, in any order.</summary>
    public IReadOnlyList<Unit> Units
    {
        get => units.Items!;
        init => units = new(value);
    }

    /// <summary>The steps of all units, in any order.</summary>
    public IReadOnlyList<OfferStep> Offers
    {
        get => offers.Items!;
        init => offers = new(value);
    }

    /// <summary>The parameters in brief, and how many units and steps there are.</summary>
    public override string ToString() => $"{Parameters}; {Count(Units, "unit")}, {Count(Offers, "step")}";

    private static string Count<T>(IReadOnlyList<T>? items, string noun) =>
        Words.Count(Require.IsMissing(items) ? 0 : items.Count, noun);
}

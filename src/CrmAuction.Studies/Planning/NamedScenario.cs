using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Files.Json;

namespace CrmAuction.Studies.Planning;

/// <summary>A scenario of a study file.</summary>
/// <param name="Faults">What is wrong with its own entry. It then keeps its row, as invalid.</param>
internal sealed record NamedScenario(
    string Name,
    IReadOnlyList<JsonItem> Settings,
    IReadOnlyList<JsonItem> Withdrawn,
    IReadOnlyList<Unit> AddedUnits,
    IReadOnlyList<OfferStep> AddedOffers,
    IReadOnlyList<(JsonItem Participant, decimal Factor)> PriceFactors,
    IReadOnlyList<Fault> Faults
)
{
    public static NamedScenario Unchanged { get; } = new("", [], [], [], [], [], []);

    /// <summary>Adds, withdraws and scales. The offers may then be over their caps.</summary>
    public AuctionInput Apply(AuctionInput input, Findings findings)
    {
        if (Withdrawn.Count + AddedUnits.Count + AddedOffers.Count + PriceFactors.Count == 0)
        {
            return input;
        }

        List<Unit> units = [.. input.Units, .. AddedUnits];
        RefuseUnknown(
            Withdrawn.Select(item => (item.Text, item.Place)),
            "unit",
            units.ConvertAll(unit => unit.Name),
            findings
        );
        RefuseUnknown(
            PriceFactors.Select(scale => (scale.Participant.Key, scale.Participant.Place)),
            "participant",
            units.ConvertAll(unit => unit.Participant),
            findings
        );

        var gone = Withdrawn.Select(item => item.Text).ToHashSet(Names.Comparer);
        var factors = units
            .Join(
                PriceFactors,
                unit => unit.Participant,
                scale => scale.Participant.Key,
                (unit, scale) => (unit, scale.Factor),
                Names.Comparer
            )
            .ToLookup(scaled => scaled.unit.Name, scaled => scaled.Factor, Names.Comparer);
        var offers = input
            .Offers.Concat(AddedOffers)
            .Where(step => !gone.Contains(step.Unit))
            .GroupBy(step => step.Unit, Names.Comparer)
            .SelectMany(offer => factors[offer.Key].Any() ? Scaled(offer, factors[offer.Key].First()) : offer);
        return input with
        {
            Units = units.ConvertAll(unit => gone.Contains(unit.Name) ? unit with { OptedOut = true } : unit),
            Offers = [.. offers],
        };
    }

    // Steps that scaling would bring together stay a cent or penny apart.
    private static IEnumerable<OfferStep> Scaled(IEnumerable<OfferStep> offer, decimal factor)
    {
        var least = Core.Quantities.Price.Zero;
        foreach (var step in offer.OrderBy(step => step.Price))
        {
            var price = Core.Quantities.Price.Max(
                least,
                Core.Quantities.Price.Min(step.Price.Times(factor), Limits.Price.PlusCents(-Limits.StepsPerUnit))
            );
            least = price.PlusCents(1);
            yield return step with
            {
                Price = price,
            };
        }
    }

    private static void RefuseUnknown(
        IEnumerable<(string Name, Place Place)> named,
        string what,
        List<string> known,
        Findings findings
    )
    {
        foreach (var (name, place) in named.Where(item => !known.Contains(item.Name, Names.Comparer)))
        {
            findings.Refuse(place, $"the auction has no {what} {Names.Quote(name)}.{Names.Suggest(name, known)}");
        }
    }
}

using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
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
        var withdrawnUnits = Withdrawn.Select(item => (item.Text, item.Place));
        var scaledParticipants = PriceFactors.Select(scale => (scale.Participant.Key, scale.Participant.Place));
        RefuseUnknown(withdrawnUnits, "unit", units.ConvertAll(unit => unit.Name), findings);
        RefuseUnknown(scaledParticipants, "participant", units.ConvertAll(unit => unit.Participant), findings);

        var withdrawn = Withdrawn.Select(item => item.Text).ToHashSet(Names.Comparer);
        var factors = FactorsByUnit(units);
        var remainingSteps = input.Offers.Concat(AddedOffers).Where(step => !withdrawn.Contains(step.Unit));
        List<OfferStep> offers = [];
        foreach (var offer in remainingSteps.GroupBy(step => step.Unit, Names.Comparer))
        {
            offers.AddRange(factors.TryGetValue(offer.Key, out var factor) ? Scaled(offer, factor) : offer);
        }

        return input with
        {
            Units = units.ConvertAll(unit => withdrawn.Contains(unit.Name) ? unit with { OptedOut = true } : unit),
            Offers = offers,
        };
    }

    private Dictionary<string, decimal> FactorsByUnit(List<Unit> units)
    {
        var byParticipant = PriceFactors.ToLookup(scale => scale.Participant.Key, Names.Comparer);
        var byUnit = new Dictionary<string, decimal>(Names.Comparer);
        foreach (var unit in units.Where(unit => byParticipant.Contains(unit.Participant)))
        {
            byUnit.TryAdd(unit.Name, byParticipant[unit.Participant].First().Factor);
        }

        return byUnit;
    }

    // Steps that scaling would bring together stay a cent or penny apart.
    private static IEnumerable<OfferStep> Scaled(IEnumerable<OfferStep> offer, decimal factor)
    {
        var floor = Price.Zero;
        var ceiling = Limits.Price.PlusCents(-Limits.StepsPerUnit);
        foreach (var step in offer.OrderBy(step => step.Price))
        {
            var scaled = Price.Min(step.Price.Times(factor), ceiling);
            var price = Price.Max(floor, scaled);
            floor = price.PlusCents(1);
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

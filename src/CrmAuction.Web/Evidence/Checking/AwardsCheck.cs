using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Files.Results;

namespace CrmAuction.Web.Evidence.Checking;

/// <summary>
/// Holds one firm's awards against every rule that needs only its own offers and the published price.
/// </summary>
internal sealed class AwardsCheck(PublicResultsView results)
{
    private readonly ILookup<string, AwardRow> byUnit = (results.OwnAwards ?? []).ToLookup(
        award => award.Unit,
        Names.Comparer
    );
    private readonly IReadOnlyList<OwnTermsView> terms = results.OwnTerms ?? [];
    private readonly decimal price = results.ClearingPriceEurPerMw;

    private ExchangeRate? Rate =>
        results.Parameters switch
        {
            { GbpPerEur: { } pounds } => ExchangeRate.FromGbpPerEur(pounds),
            { EurPerGbp: { } euro } => ExchangeRate.FromEurPerGbp(euro),
            _ => null,
        };

    /// <param name="submitted">The steps in the firm's counted receipt.</param>
    public IEnumerable<string> AgainstOffers(List<OfferStep> submitted)
    {
        var offers = submitted.ToLookup(step => step.Unit, Names.Comparer);
        var units = terms
            .Select(unit => unit.Unit)
            .Concat(offers.Select(offer => offer.Key))
            .Concat(byUnit.Select(own => own.Key));
        foreach (var unit in units.Distinct(Names.Comparer))
        {
            var expected = offers[unit].Any() ? OfferStep.InOrder(offers[unit]).Select(Offered.Of) : DefaultOffer(unit);
            if (!expected.SequenceEqual(byUnit[unit].Select(Offered.Of)))
            {
                yield return $"the steps of unit {unit} are not those in the receipt";
            }
        }
    }

    public IEnumerable<string> AgainstRules()
    {
        List<string> breaches = [];
        if (results.ClearingPriceGbpPerMw != Rate?.ToPounds(Price.FromPerMegawatt(price)).PerMegawatt)
        {
            breaches.Add("the clearing price in pounds is not that in euro at the auction's rate (rule 8.1)");
        }

        foreach (var steps in byUnit)
        {
            AwardRow? below = null;
            foreach (var step in steps)
            {
                string?[] found =
                [
                    Conversion(step),
                    Scheduling(step),
                    Clearing(step, below),
                    Payment(step),
                    Reason(step),
                ];
                breaches.AddRange(found.OfType<string>().Select(breach => $"{NameOf(step)} {breach}"));
                below = step;
            }
        }

        return [.. breaches, .. Totals()];
    }

    /// <summary>The steps whose outcome the price alone does not settle.</summary>
    public List<string> DependingOnRivals()
    {
        var steps = byUnit.SelectMany(own => own);
        return
        [
            .. steps
                .Where(step => step.OfferPriceEurPerMw == price || step.ClearedMw != step.ScheduledMw)
                .Select(NameOf),
        ];
    }

    private static string NameOf(AwardRow step) => $"{step.Unit} step {step.Step}";

    private static bool InPounds(AwardRow step) => step.Currency == Currency.Gbp.Code();

    private static string? Reason(AwardRow step)
    {
        AwardReason[] fitting = step.ClearedMw.CompareTo(step.ScheduledMw) switch
        {
            > 0 => [AwardReason.Locational, AwardReason.Lumpiness],
            < 0 => [AwardReason.TooLumpy, AwardReason.Displaced],
            _ when step.ClearedMw > 0 => [AwardReason.InMerit],
            _ => [AwardReason.MultiYearBarred, AwardReason.OutOfMerit],
        };
        return fitting.Any(reason => reason.Word() == step.Reason)
            ? null
            : $"cannot have the reason {step.Reason} (rule 8.3)";
    }

    private IEnumerable<Offered> DefaultOffer(string unit) =>
        terms.FirstOrDefault(own => Names.Comparer.Equals(own.Unit, unit))
            is { DefaultOfferMw: { } mw, DefaultOfferPerMw: { } asked }
            ? [new Offered(mw, asked, Flexible: true, Years: 1, IsDefault: true)]
            : [];

    private string? Conversion(AwardRow step)
    {
        var given = results.Parameters;
        var caps = new PriceCaps(Price.FromPerMegawatt(given.ApcPerMw), Price.FromPerMegawatt(given.EcpcPerMw), Rate);
        var inEuro = caps.ToEuro(
            Price.FromPerMegawatt(step.OfferPricePerMw),
            InPounds(step) ? Currency.Gbp : Currency.Eur
        );
        return inEuro.PerMegawatt == step.OfferPriceEurPerMw ? null : "has the wrong price in euro (rule 2.3)";
    }

    private string? Scheduling(AwardRow step)
    {
        if (step.OfferPriceEurPerMw < price && step.ScheduledMw != step.OfferedMw)
        {
            return "is cheaper than the clearing price, but was not scheduled whole (rule 6.1)";
        }

        var most = step.OfferPriceEurPerMw > price ? 0 : step.OfferedMw;
        return step.ScheduledMw > most ? "was scheduled beyond what the clearing price allows (rule 6.2)" : null;
    }

    private string? Clearing(AwardRow step, AwardRow? below)
    {
        var clears = step.ClearedMw > 0;
        if (
            step.ClearedMw < 0
            || step.ClearedMw > step.OfferedMw
            || (clears && !step.Flexible && step.ClearedMw < step.OfferedMw)
        )
        {
            return $"clears {step.ClearedMw} MW, which it did not offer (rule 7.1)";
        }

        if (clears && below is not null && below.ClearedMw < below.OfferedMw)
        {
            return "clears, though the step below it does not clear whole (rule 7.2)";
        }

        if (clears && step.Years > 1 && step.OfferPriceEurPerMw > price && !IsExempt(step))
        {
            return "clears, though it lasts several years and is priced above the clearing price (rule 7.3)";
        }

        return step.ClearedMw < step.ScheduledMw && KeepsSchedule(step)
            ? $"clears {step.ClearedMw} MW, under the {step.ScheduledMw} MW that it keeps from the schedule (rule 7.5)"
            : null;
    }

    private bool IsExempt(AwardRow step) =>
        terms.Any(own => own.MultiYearExempt && Names.Comparer.Equals(own.Unit, step.Unit));

    private bool KeepsSchedule(AwardRow step)
    {
        if (results.Parameters.Format == AuctionFormat.Additive.Word())
        {
            return step.Flexible || step.ScheduledMw == step.OfferedMw;
        }

        var threshold = Exact.MultiplyUp(
            Price.FromPerMegawatt(price).CentsPerMegawatt,
            results.Parameters.OfferPriceClearanceRatio
        );
        return Price.FromPerMegawatt(step.OfferPriceEurPerMw).CentsPerMegawatt < threshold;
    }

    private string? Payment(AwardRow step)
    {
        var clearingPrice = InPounds(step) ? results.ClearingPriceGbpPerMw ?? 0 : price;
        decimal? due = step.ClearedMw > 0 ? Math.Max(clearingPrice, step.OfferPricePerMw) : null;
        return step.AwardPricePerMw == due
            ? null
            : $"is paid {step.AwardPricePerMw ?? 0} per MW, and not {due ?? 0} (rule 8.1)";
    }

    private IEnumerable<string> Totals()
    {
        var published = results.Awards.ToLookup(award => award.Unit, Names.Comparer);
        foreach (var unit in results.OwnUnits ?? [])
        {
            var steps = byUnit[unit.Unit].ToList();
            var cleared = steps.Sum(step => step.ClearedMw);
            if (
                unit.AnnualPayment != steps.Sum(step => step.AnnualPayment().Amount)
                || unit.ClearedExistingMw + unit.ClearedNewMw != cleared
            )
            {
                yield return $"the totals of unit {unit.Unit} are not the sum of its steps";
            }

            if (published[unit.Unit].Sum(award => award.ClearedMw) != cleared)
            {
                yield return $"the public awards give unit {unit.Unit} another quantity";
            }
        }
    }

    private sealed record Offered(decimal Mw, decimal PricePerMw, bool Flexible, int Years, bool IsDefault)
    {
        public static Offered Of(OfferStep step) =>
            new(step.Quantity.Megawatts, step.Price.PerMegawatt, step.Flexible, step.Years, IsDefault: false);

        public static Offered Of(AwardRow step) =>
            new(step.OfferedMw, step.OfferPricePerMw, step.Flexible, step.Years, step.DefaultOffer);
    }
}

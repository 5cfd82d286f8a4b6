using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Finds the faults of an application, some of which show only once it is de-rated.</summary>
internal static class ApplicationCheck
{
    /// <param name="zones">Their names; none if they are left to the auction.</param>
    public static void Run(
        Application application,
        QualificationRules rules,
        IReadOnlyList<string> zones,
        Findings findings
    )
    {
        var qualified = Qualifier.Qualify(application, rules);
        var unit = qualified.Unit;
        var problems = Contradictions(application)
            .Concat(MissingFactors(application, rules.Factors))
            .Concat(BrokenRules(qualified, rules));
        foreach (var problem in problems)
        {
            findings.Refuse(unit.Place, $"unit {Names.Shorten(unit.Name)} {problem}");
        }

        if (unit.Zone is { } zone && zones.Count > 0 && !zones.Contains(zone, Names.Comparer))
        {
            findings.Refuse(
                unit.Place,
                $"unit {Names.Shorten(unit.Name)} is in the zone {Names.Quote(zone)}, "
                    + $"which is not among the zones.{Names.Suggest(zone, zones)}"
            );
        }

        if (application.Investment > 0 && unit.New == Capacity.Zero)
        {
            findings.Warn(
                unit.Place,
                $"the investment of unit {Names.Shorten(unit.Name)} adds no de-rated capacity, "
                    + "so it earns no longer award. It may count towards a USPC (SEM-17-022 6.3.84)."
            );
        }
    }

    private static IEnumerable<string> Contradictions(Application application)
    {
        var kind = application.Unit.Kind;
        var isAutoproducer = kind == UnitKind.Autoproducer;
        if (application.Consumption.HasValue != isAutoproducer || application.MostExport.HasValue != isAutoproducer)
        {
            yield return "needs consumption_mw and max_export_mw if it is an autoproducer, and neither if it is not.";
        }

        if (!application.TakesPart && application.Unit.OptedOut)
        {
            yield return "cannot both be closing (opted_out) and run outside the auction (takes_part no).";
        }

        var generates = kind is UnitKind.Generator or UnitKind.Autoproducer or UnitKind.Variable;
        if (application.Firm is not null && !generates)
        {
            yield return "has firm_mw, which applies only to generation.";
        }

        if (!application.NonFirmTakesPart && application.Firm is null)
        {
            yield return "keeps its non-firm capacity out, so it needs firm_mw.";
        }

        if (!application.NonFirmTakesPart && application.Unit.OptedOut)
        {
            yield return "cannot both be closing (opted_out) and run outside the auction (non_firm_takes_part no).";
        }
    }

    private static IEnumerable<string> MissingFactors(Application application, DeratingFactors factors)
    {
        var technology = application.Unit.Technology ?? "";
        if (factors.For(technology, application.Nameplate) is null)
        {
            yield return NoFactor(technology, application.Nameplate, factors);
        }

        if (application.New > Capacity.Zero && factors.For(technology, application.Existing) is null)
        {
            yield return NoFactor(technology, application.Existing, factors);
        }
    }

    private static string NoFactor(string technology, Capacity size, DeratingFactors factors)
    {
        if (factors.LargestSize(technology) is { } largest)
        {
            return $"is {size}, but the de-rating table for {Names.Shorten(technology)} ends at {largest}.";
        }

        var suggestion = Names.Suggest(technology, factors.Technologies);
        return $"has the technology {Names.Quote(technology)}, which the de-rating table lacks.{suggestion}";
    }

    private static IEnumerable<string> BrokenRules(QualifiedUnit qualified, QualificationRules rules)
    {
        var application = qualified.Application;
        var unit = qualified.Unit;
        if (qualified.Departure is { } requested)
        {
            var (least, most) = Qualifier.Tolerated(application, qualified.Derated, rules.Tolerances);
            if (requested < least || requested > most)
            {
                yield return $"requests {requested}, but DECTOL and INCTOL allow from {least} to {most} "
                    + "(SEM-17-022 8.3).";
            }
        }

        if (!application.TakesPart && unit.MustOffer > Capacity.Zero)
        {
            yield return $"must offer {unit.MustOffer}, so takes_part cannot be no. If it is closing, set opted_out.";
        }

        if (unit.New > Capacity.Zero && application.Investment > 0 && rules.NcirtIn(unit.Currency) is null)
        {
            var key = unit.Currency == Currency.Eur ? "ncirt_per_kw" : "ncirt_gbp_per_kw";
            yield return "states an investment, so the threshold is needed: "
                + $"give {key}, or --net-cone with the saved results of net-cone.";
        }
    }
}

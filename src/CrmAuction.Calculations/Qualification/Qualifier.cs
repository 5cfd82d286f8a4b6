using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>The shares by which a unit may ask for more or less than its factor gives (SEM-17-022 8.3).</summary>
internal sealed record Tolerances(decimal Inctol, decimal Dectol, decimal DsuDectol);

/// <param name="ExternalMarketFactor">De-rates an interconnector further (SEM-17-022 8.4).</param>
internal sealed record QualificationRules(
    DeratingFactors Factors,
    Tolerances Tolerances,
    decimal ExternalMarketFactor,
    decimal? NcirtPerKw,
    decimal? NcirtGbpPerKw
)
{
    public decimal? NcirtIn(Currency currency) => currency == Currency.Eur ? NcirtPerKw : NcirtGbpPerKw;
}

/// <summary>A constrained zone, which is only passed on to the auction.</summary>
internal sealed record StatedZone(string Name, string? Parent, Capacity Minimum);

internal sealed record QualificationInputs(IReadOnlyList<Application> Applications, QualificationRules Rules)
{
    public IReadOnlyList<StatedZone> Zones { get; init; } = [];

    /// <summary>The register that this one replaces, whose USPCs are kept.</summary>
    public IReadOnlyList<Unit> Earlier { get; init; } = [];
}

/// <param name="Unit">Its row of the register.</param>
/// <param name="Factor">For the whole nameplate capacity.</param>
/// <param name="ExistingFactor">For the existing capacity alone.</param>
/// <param name="Derated">What the factor gives, before any request.</param>
internal sealed record QualifiedUnit(
    Application Application,
    Unit Unit,
    decimal Factor,
    decimal ExistingFactor,
    Capacity Derated
)
{
    /// <summary>Non-firm capacity that runs, but is kept out of the register (footnote 13).</summary>
    public Capacity StayingOut { get; init; }

    /// <summary>What was requested, if that is not what the factor gives.</summary>
    public Capacity? Departure => Application.Requested == Derated ? null : Application.Requested;

    public bool MeetsNcirt => Unit.MaxYears > 1;
}

/// <param name="Register">The units that take part, with those that have opted out.</param>
/// <param name="NonParticipating">Capacity that runs but does not take part, by which the curve shifts.</param>
internal sealed record QualificationResult(
    IReadOnlyList<QualifiedUnit> Units,
    IReadOnlyList<Unit> Register,
    Capacity Nameplate,
    Capacity Existing,
    Capacity New,
    Capacity MustOffer,
    Capacity OptedOut,
    Capacity NonParticipating
)
{
    /// <summary>Units of the earlier register whose USPC was derived for capacity that they no longer have.</summary>
    public IReadOnlyList<Unit> LapsedCaps { get; init; } = [];
}

/// <summary>Turns applications into the auction's register (SEM-17-022 6.3.84, 6.3.96, 7.2, 8.3, 8.4).</summary>
internal static class Qualifier
{
    public static QualificationResult Calculate(QualificationInputs inputs)
    {
        var units = inputs.Applications.Select(application => Qualify(application, inputs.Rules)).ToList();
        var earlier = inputs
            .Earlier.Where(unit => unit.Uspc is not null)
            .ToDictionary(unit => unit.Name, Names.Comparer);
        var taking = units.Where(each => each.Application.TakesPart);
        var register = taking.Select(each => WithEarlierCap(each.Unit, earlier)).ToList();
        var lapsed = register.Where(unit => unit.Uspc is null && earlier.ContainsKey(unit.Name));
        var outside = units.Where(each => !each.Application.TakesPart).Select(each => each.Unit);
        var staying = register.FindAll(unit => !unit.OptedOut);
        var closing = register.FindAll(unit => unit.OptedOut);
        return new QualificationResult(
            units,
            register,
            Nameplate: inputs.Applications.Total(application => application.Nameplate),
            Existing: staying.Total(unit => unit.Existing),
            New: staying.Total(unit => unit.New),
            MustOffer: staying.Total(unit => unit.MustOffer),
            OptedOut: closing.Total(unit => unit.Size),
            NonParticipating: outside.Total(unit => unit.Existing) + units.Total(each => each.StayingOut)
        )
        {
            LapsedCaps = [.. lapsed.Select(unit => earlier[unit.Name])],
        };
    }

    public static QualifiedUnit Qualify(Application application, QualificationRules rules)
    {
        var factor = FactorOf(application.Unit, application.Nameplate, rules);
        var existingFactor = FactorOf(application.Unit, application.Existing, rules);
        var export = application.MostExport ?? application.Nameplate;
        var derated = Derate(Capacity.Min(application.Nameplate, export), factor);
        var size = application.Requested ?? derated;

        // New capacity is the net gain over what the unit would have qualified for without it.
        var existing = size;
        if (application.New > Capacity.Zero)
        {
            var before = Derate(Capacity.Min(application.Existing, export), existingFactor);
            existing = Capacity.Min(size, before);
        }

        var stayingOut = NonFirmStayingOut(application, existing, existingFactor);
        var unit = application.Unit with { Existing = existing - stayingOut, New = size - existing };
        unit = WithGenerationComponent(unit, application, existingFactor);
        unit = WithFirmLimit(unit, application, existingFactor);
        unit = WithTerm(unit, application, rules);
        return new QualifiedUnit(application, unit, factor, existingFactor, derated) { StayingOut = stayingOut };
    }

    /// <summary>The least and the most that may be requested in place of the de-rated capacity (8.3).</summary>
    public static (Capacity Least, Capacity Most) Tolerated(
        Application application,
        Capacity derated,
        Tolerances tolerances
    )
    {
        var dectol = application.Unit.Kind == UnitKind.Dsu ? tolerances.DsuDectol : tolerances.Dectol;
        var least = Derate(derated, 1 - dectol);
        var most = Capacity.Min(Derate(derated, 1 + tolerances.Inctol), application.Nameplate);
        return (least, most);
    }

    // Rounded down, so that no unit qualifies for more than its factor gives.
    private static Capacity Derate(Capacity size, decimal factor) =>
        Capacity.FromKilowatts((long)(size.Kilowatts * factor));

    /// <summary>8.4. Zero if the table has no factor, which <see cref="ApplicationCheck"/> refuses.</summary>
    private static decimal FactorOf(Unit unit, Capacity size, QualificationRules rules)
    {
        var factor = rules.Factors.For(unit.Technology ?? "", size) ?? 0;
        return unit.Kind == UnitKind.Interconnector ? factor * rules.ExternalMarketFactor : factor;
    }

    /// <summary>An autoproducer is bound only for what it makes beyond its own consumption (6.3.96).</summary>
    private static Unit WithGenerationComponent(Unit unit, Application application, decimal factor)
    {
        if (application.Consumption is not { } consumption)
        {
            return unit;
        }

        var surplus = Capacity.Max(Capacity.Zero, application.Existing - consumption);
        return unit with { Generation = Capacity.Min(unit.Existing, Derate(surplus, factor)) };
    }

    /// <summary>A USPC is costs over capped MW, so it holds only while those and the currency do.</summary>
    private static Unit WithEarlierCap(Unit unit, Dictionary<string, Unit> earlier)
    {
        var holds =
            earlier.TryGetValue(unit.Name, out var before)
            && (before.Capped, before.Currency) == (unit.Capped, unit.Currency);
        return holds ? unit with { Uspc = before?.Uspc } : unit;
    }

    /// <summary>It still adds to security, so it shifts the curve (6.4.30, footnote 13).</summary>
    private static Capacity NonFirmStayingOut(Application application, Capacity existing, decimal factor)
    {
        if (application.NonFirmTakesPart || application.Firm is not { } firm)
        {
            return Capacity.Zero;
        }

        return Capacity.Max(Capacity.Zero, existing - Derate(firm, factor));
    }

    /// <summary>Non-firm capacity need not offer (footnote 13).</summary>
    private static Unit WithFirmLimit(Unit unit, Application application, decimal factor)
    {
        if (application.Firm is not { } firm)
        {
            return unit;
        }

        var deratedFirm = Derate(firm, factor);
        return deratedFirm < unit.MustOffer ? unit with { StatedMustOffer = deratedFirm } : unit;
    }

    /// <summary>
    /// Investment that meets the NCIRT earns a long award (7.2). An upgrade that does not stays capped (6.3.84).
    /// </summary>
    private static Unit WithTerm(Unit unit, Application application, QualificationRules rules)
    {
        if (unit.New == Capacity.Zero)
        {
            return unit;
        }

        var threshold = rules.NcirtIn(unit.Currency) * unit.New.Kilowatts;
        if (application.Investment >= threshold)
        {
            return unit with { MaxYears = Limits.Years };
        }

        var isUpgrade = unit.Existing > Capacity.Zero && unit.Kind != UnitKind.Dsu;
        return isUpgrade ? unit with { StatedCapped = unit.Capped + unit.New } : unit;
    }
}

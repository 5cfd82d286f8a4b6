using CrmAuction.Core.Clearing;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core;

/// <summary>An auction that keeps every rule, ready to clear. It never changes, and threads may share it.</summary>
public sealed class Auction
{
    private readonly Lots lots;
    private readonly Unit[] units;
    private readonly List<Step> steps;

    private Auction(
        AuctionParameters parameters,
        PriceCaps caps,
        DemandCurve curve,
        ZoneTree zones,
        Unit[] units,
        List<Step> steps,
        Lots lots
    )
    {
        Parameters = parameters;
        Caps = caps;
        Curve = curve;
        ZoneTree = zones;
        this.units = units;
        this.steps = steps;
        this.lots = lots;
        Ranked = Clearing.MeritOrder.Rank(steps, lots);
    }

    /// <summary>
    /// What the auction was made from, after any fitting, and without default offers. Use <c>with</c> on it to make a
    /// variant.
    /// </summary>
    public AuctionInput Input
    {
        get =>
            field ??= new(
                Parameters,
                units,
                [.. steps.Where(step => !step.IsDefault).Select(step => step.AsOffered())]
            );
        private init;
    }

    /// <summary>
    /// The parameters as they were given. <see cref="Caps"/> and <see cref="Curve"/> are derived from them.
    /// </summary>
    public AuctionParameters Parameters { get; }

    /// <summary>The caps as prices, rounded to a cent per MW (rule 2).</summary>
    public PriceCaps Caps { get; }

    /// <summary>The demand that the offers are cleared against (rule 4).</summary>
    public DemandCurve Curve { get; }

    /// <summary>Each zone before the zones inside it, neighbours by name.</summary>
    public IReadOnlyList<ZoneMinimum> Zones => ZoneTree.Zones;

    /// <summary>The whole register, by name, with the units that opted out.</summary>
    public IReadOnlyList<Unit> Units => units;

    /// <summary>Every step, by unit and number, default offers included.</summary>
    public IReadOnlyList<Step> Steps => steps;

    /// <summary>The same steps, cheapest in euro first, with ties settled by rule 5.</summary>
    public IReadOnlyList<Step> MeritOrder => Ranked;

    /// <summary>What is allowed but looks like a slip, and how files were read.</summary>
    public IReadOnlyList<Fault> Warnings { get; private init; } = [];

    /// <summary>What <see cref="CreateFitted"/> changed; empty if nothing was fitted.</summary>
    public IReadOnlyList<FittedPrice> Fitted { get; private init; } = [];

    /// <summary>
    /// The requirement less the capacity that does not take part or was awarded before, but not under zero.
    /// </summary>
    public Capacity NetRequirement =>
        Capacity.Max(Parameters.Requirement - Parameters.NonParticipating - Parameters.AlreadyAwarded, Capacity.Zero);

    /// <summary>
    /// The SHA-256 of the auction as understood, in 64 lower-case hexadecimal digits. It is the same whatever the
    /// order, encoding or units that the auction was given in.
    /// </summary>
    public string Sha256 => field ??= Fingerprint.Of(this);

    internal ZoneTree ZoneTree { get; }

    /// <summary>The merit order, for loops that run thousands of times a second.</summary>
    internal Step[] Ranked { get; }

    /// <summary>Checks input against the rules, makes the default offers and ranks the steps.</summary>
    /// <param name="input">Its lists are copied, so changing them later does not change the auction.</param>
    /// <exception cref="ArgumentNullException">The input is null.</exception>
    /// <exception cref="InvalidInputException">
    /// With every fault found. Nulls and undefined enum values inside the input are reported first and alone, each at
    /// its path, such as "Units[3].Name".
    /// </exception>
    public static Auction Create(AuctionInput input) => FromCode(input, fitOffers: false);

    /// <summary>
    /// Does what <see cref="Create(AuctionInput)"/> does, after moving each USPC between the ECPC and the APC, and
    /// bringing each price over its cap down to it. <see cref="Fitted"/> lists the changes.
    /// </summary>
    /// <param name="input">Its lists are copied, so changing them later does not change the auction.</param>
    /// <exception cref="ArgumentNullException">The input is null.</exception>
    /// <exception cref="InvalidInputException">With every fault that is left.</exception>
    public static Auction CreateFitted(AuctionInput input) => FromCode(input, fitOffers: true);

    /// <summary>The parameters in brief, and how many units and steps there are.</summary>
    public override string ToString() =>
        $"{Parameters}; {Words.Count(units.Length, "unit")}, {Words.Count(steps.Count, "step")}";

    internal static Auction Create(AuctionInput input, bool fitOffers, Findings findings, Gaps gaps)
    {
        var parameterRules = new ParameterRules(input.Parameters, findings, gaps);
        parameterRules.CheckSettings();
        var caps = parameterRules.Caps();
        var curve = parameterRules.Curve(caps);
        var zones = ZoneTree.Build(input.Parameters, findings, gaps);
        Plausibility.Check(input, caps, findings);

        List<FittedPrice> fitted = [];
        if (fitOffers && caps is not null)
        {
            input = OfferFitting.Fit(input, caps, fitted);
        }

        var units = new UnitRules(input.Parameters, zones, caps, findings, gaps).Check(input.Units);
        var steps = new OfferRules(zones, caps, findings, gaps).Check(units, input.Offers);
        return findings.FaultCount > 0 || caps is null || curve is null
            ? throw findings.Refusal()
            : new Auction(input.Parameters, caps, curve, zones, units, steps, new Lots(units, input.Parameters.LotSeed))
            {
                Input = input,
                Warnings = findings.Warnings,
                Fitted = fitted,
            };
    }

    /// <summary>
    /// This auction with other prices, fewer units, another requirement and another rate, fitted to its caps.
    /// Names, sizes and zones stay valid, so only the parameters and the prices are checked again.
    /// </summary>
    /// <param name="asked">A price for each of <see cref="Steps"/>. A default offer keeps to its cap.</param>
    /// <param name="withdrawn">For each of <see cref="Units"/>, whether it opts out.</param>
    /// <exception cref="InvalidInputException">
    /// The parameters are out of range, or leave no room for a unit's steps.
    /// </exception>
    internal Auction Revise(
        Capacity requirement,
        ExchangeRate? rate,
        ReadOnlySpan<Price> asked,
        ReadOnlySpan<bool> withdrawn
    )
    {
        var parameters = Parameters with { Requirement = requirement, Rate = rate };
        var findings = new Findings();
        var rules = new ParameterRules(parameters, findings, Gaps.None);
        var caps = rules.Caps();
        if (rules.Curve(caps) is not { } curve || caps is null || findings.FaultCount > 0)
        {
            throw findings.Refusal();
        }

        List<FittedPrice> fitted = [];
        var (revisedUnits, revisedSteps) = Repricing.Apply(units, steps, caps, asked, withdrawn, fitted);
        return new Auction(parameters, caps, curve, ZoneTree, revisedUnits, revisedSteps, lots) { Fitted = fitted };
    }

    /// <summary>Each zone's total, by its number, of a quantity that each step has.</summary>
    internal Capacity[] ZoneTotals(Func<Step, Capacity> quantity)
    {
        var own = new Capacity[ZoneTree.Count];
        foreach (var step in Ranked)
        {
            own[step.Zone] += quantity(step);
        }

        return ZoneTree.AddUp(own);
    }

    private static Auction FromCode(AuctionInput input, bool fitOffers)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var culture = InvariantCultureScope.Enter();
        var findings = new Findings();
        return Create(new InputSnapshot(findings).Of(input), fitOffers, findings, new Gaps());
    }
}

using CrmAuction.Core.Clearing;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;

namespace CrmAuction.Core;

/// <summary>An auction that keeps every rule, ready to clear.</summary>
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

    /// <summary>What the auction was made from, after any fitting. Change it to make a variant.</summary>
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

    public AuctionParameters Parameters { get; }

    public PriceCaps Caps { get; }

    public DemandCurve Curve { get; }

    /// <summary>Each zone before the zones inside it, neighbours by name.</summary>
    public IReadOnlyList<ZoneMinimum> Zones => ZoneTree.Zones;

    /// <summary>By name.</summary>
    public IReadOnlyList<Unit> Units => units;

    /// <summary>By unit and number, default offers included.</summary>
    public IReadOnlyList<Step> Steps => steps;

    public IReadOnlyList<Step> MeritOrder => Ranked;

    /// <summary>What is allowed but looks like a slip, and how files were read.</summary>
    public IReadOnlyList<Fault> Warnings { get; private init; } = [];

    /// <summary>What <see cref="CreateFitted"/> changed.</summary>
    public IReadOnlyList<FittedPrice> Fitted { get; private init; } = [];

    /// <summary>The requirement less the capacity that does not take part or was awarded before.</summary>
    public Capacity NetRequirement =>
        Capacity.Max(Parameters.Requirement - Parameters.NonParticipating - Parameters.AlreadyAwarded, Capacity.Zero);

    /// <summary>
    /// The SHA-256 of the auction as understood, whatever the order, encoding or units it was given in.
    /// </summary>
    public string Sha256 => field ??= Fingerprint.Of(this);

    internal ZoneTree ZoneTree { get; }

    /// <summary>The merit order, for loops that run thousands of times a second.</summary>
    internal Step[] Ranked { get; }

    /// <exception cref="InvalidInputException">With every fault found.</exception>
    public static Auction Create(AuctionInput input) => Create(input, fitOffers: false, new Findings(), new Gaps());

    /// <summary>
    /// First moves each USPC between the ECPC and the APC, and brings each price over its cap down to it.
    /// </summary>
    /// <exception cref="InvalidInputException">With every fault that is left.</exception>
    public static Auction CreateFitted(AuctionInput input) =>
        Create(input, fitOffers: true, new Findings(), new Gaps());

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
}

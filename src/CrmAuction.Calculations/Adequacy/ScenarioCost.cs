namespace CrmAuction.Calculations.Adequacy;

/// <summary>What a year costs in one demand scenario, for any de-rated capacity that is bought.</summary>
internal sealed class ScenarioCost
{
    private readonly PowerSystem system;
    private readonly decimal heldMw;
    private readonly double costPerMw;
    private readonly double costPerMwh;
    private readonly double leastCost;

    /// <param name="heldMw">The de-rated capacity that <paramref name="system"/> has.</param>
    /// <param name="costPerMwh">What each MWh unserved over the whole trace adds to a year's cost.</param>
    public ScenarioCost(
        DemandScenario scenario,
        PowerSystem system,
        decimal heldMw,
        double costPerMw,
        double costPerMwh
    )
    {
        Scenario = scenario;
        this.system = system;
        this.heldMw = heldMw;
        this.costPerMw = costPerMw;
        this.costPerMwh = costPerMwh;

        // The cost is least where one more MW saves as much as it costs: at one of the whole MW on either side.
        var breakEvenHours = costPerMw / costPerMwh;
        var breakEvenMw = heldMw - (system.BlockAt(breakEvenHours) / 1000m);
        var under = Math.Max(0, (long)breakEvenMw);
        BestMw = Cost(under + 1) < Cost(under) ? under + 1 : under;
        leastCost = Cost(BestMw);
    }

    public DemandScenario Scenario { get; }

    /// <summary>The whole MW that this scenario alone would buy.</summary>
    public long BestMw { get; }

    /// <summary>How much more it costs to buy these MW than <see cref="BestMw"/>, in euro a year.</summary>
    public double Regret(long mw) => Cost(mw) - leastCost;

    /// <summary>Over the whole trace, if these MW are bought.</summary>
    public Risk RiskAt(long mw)
    {
        var notBoughtKw = (long)((heldMw - mw) * 1000);
        return system.RiskWith(notBoughtKw);
    }

    private double Cost(long mw) => (costPerMw * mw) + (costPerMwh * RiskAt(mw).Unserved);
}

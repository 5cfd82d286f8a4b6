using CrmAuction.Calculations.Adequacy;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;

namespace CrmAuction.Studies.Security;

/// <summary>
/// The load that is lost if only what an auction awards, and what is outside it, keeps running. Our model. It may be
/// used from any thread.
/// </summary>
internal sealed class SecurityModel
{
    private readonly SecurityInputs inputs;
    private readonly IReadOnlyList<Unit> register;
    private readonly Island island;
    private readonly AwardedFleet fleet;
    private readonly long[] load;

    /// <param name="register">The study's first. A plant that it does not name is outside the auction.</param>
    public SecurityModel(SecurityInputs inputs, IReadOnlyList<Unit> register)
    {
        this.inputs = inputs;
        this.register = register;
        island = inputs.ToIsland();
        fleet = new AwardedFleet(island.Fleet, register, island.HasWind);
        load = island.NetLoad();
    }

    public SecurityInputs Inputs => inputs;

    public decimal PeakMw => island.PeakMw;

    public IReadOnlyList<Plant> Outside => fleet.Outside;

    /// <summary>The same system with all its demand multiplied, as in a later year.</summary>
    public SecurityModel WithDemandTimes(decimal factor) =>
        new(inputs with { PeakMw = island.PeakMw * factor }, register);

    /// <inheritdoc cref="AwardedFleet.Check"/>
    public void Check(IEnumerable<Unit> units, Findings findings) => fleet.Check(units, findings);

    /// <exception cref="InvalidInputException">The sizes are too fine to convolve.</exception>
    public LostLoad Of(ClearingResult result) => Of(Held(result));

    /// <param name="held">Each unit once, as it qualified, with the de-rated capacity that it holds awards for.</param>
    /// <exception cref="InvalidInputException">The sizes are too fine to convolve.</exception>
    public LostLoad Of(IEnumerable<(Unit Unit, Capacity Held)> held)
    {
        var plants = fleet.Running([.. held]);
        var outages = plants.Exists(plant => plant.Weeks > 0) ? OutageCalendar.For(plants, load, island.Periods) : [];
        var risk = new PowerSystem(plants, load, island.Periods, outages).RiskWith();
        var years = (double)island.Years;
        var unservedKwh = (long)Math.Round(risk.Unserved / years * 1000);
        var cents = Math.Round(unservedKwh * inputs.VollPerMwh / 10, MidpointRounding.AwayFromZero);
        return new LostLoad((long)Math.Round(risk.Hours / years * 1e6), unservedKwh, Money.FromCents((long)cents));
    }

    private static IEnumerable<(Unit Unit, Capacity Held)> Held(ClearingResult result)
    {
        var auction = result.Auction;
        var kilowatts = new long[auction.Units.Count];
        foreach (var step in auction.Ranked)
        {
            kilowatts[step.UnitIndex] += result.Winners.Cleared[step.Rank];
        }

        return auction.Units.Select((unit, index) => (unit, Capacity.FromKilowatts(kilowatts[index])));
    }
}

using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <param name="Band">The step between the table's sizes.</param>
/// <param name="Largest">The size that the table must reach.</param>
/// <param name="WindNameplate">The capacity behind the wind trace, if wind is to have a factor.</param>
internal sealed record DeratingTableInputs(Capacity Band, Capacity Largest, Capacity? WindNameplate)
{
    public long BandCount => (Largest.Kilowatts + Band.Kilowatts - 1) / Band.Kilowatts;
}

/// <summary>A marginal de-rating factor for each of a fleet's technologies at each size.</summary>
internal static class TechnologyDerating
{
    public const string Wind = "Wind";

    private const int FactorDecimals = 3;

    /// <param name="system">The island's <see cref="Island.System"/>, which is costly to make again.</param>
    public static List<DeratingBand> Calculate(DeratingTableInputs inputs, Island island, PowerSystem system)
    {
        var carriedNow = system.BlockAt(island.AllowedHours);
        List<DeratingBand> bands = [];
        foreach (var plants in island.Fleet.GroupBy(plant => plant.Technology, Names.Comparer))
        {
            for (var band = 1; band <= inputs.BandCount; band++)
            {
                var size = Capacity.FromKilowatts(inputs.Band.Kilowatts * band);
                var withUnit = island.System(Plant.Like([.. plants], size, island.Fleet));
                decimal carriedKw = withUnit.BlockAt(island.AllowedHours) - carriedNow;
                bands.Add(new DeratingBand(plants.Key, size, RoundedDown(carriedKw / size.Kilowatts)));
            }
        }

        if (inputs.WindNameplate is { } nameplate)
        {
            var factor = island.WindCredit(system) / nameplate.Megawatts;
            bands.Add(new DeratingBand(Wind, Limits.Capacity, RoundedDown(factor)));
        }

        return bands;
    }

    private static decimal RoundedDown(decimal factor) =>
        Rounding.Nearest(Math.Round(Math.Clamp(factor, 0, 1), FactorDecimals, MidpointRounding.ToZero), FactorDecimals);
}

using CrmAuction.Core.Quantities;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The fleet and traces that adequacy and the requirement share.</summary>
/// <param name="DemandMw">A value for each period, not all zero.</param>
/// <param name="WindMw">A value for each period, to be netted off the demand.</param>
/// <param name="StandardHours">The security standard: the hours of lost load expected in a year.</param>
/// <param name="GivenPeakMw">The peak to which the demand is scaled, if it is.</param>
internal sealed record Island(
    IReadOnlyList<Plant> Fleet,
    Periods Periods,
    decimal[] DemandMw,
    decimal[]? WindMw,
    decimal StandardHours,
    decimal? GivenPeakMw = null
)
{
    public decimal Years => Periods.Years;

    public bool HasWind => WindMw is not null;

    /// <summary>The hours that may be lost over the whole trace.</summary>
    public double AllowedHours => (double)(StandardHours * Years);

    public decimal TracePeakMw => DemandMw.Max();

    public decimal PeakMw => GivenPeakMw ?? TracePeakMw;

    public Capacity Installed => Fleet.Total(plant => plant.Size);

    public decimal DeratedMw => Fleet.Total(plant => plant.Derated).Megawatts;

    /// <summary>The fleet against the demand, scaled to the peak and net of wind.</summary>
    /// <param name="added">One more plant.</param>
    public PowerSystem System(Plant? added = null)
    {
        var scale = PeakMw / TracePeakMw;
        var load = new long[DemandMw.Length];
        for (var period = 0; period < load.Length; period++)
        {
            var netMw = (DemandMw[period] * scale) - (WindMw?[period] ?? 0);
            load[period] = (long)Math.Round(netMw * 1000, MidpointRounding.AwayFromZero);
        }

        return new PowerSystem(Fleet, load, Periods, added);
    }

    /// <summary>The extra load that wind lets the fleet carry at the standard, in MW.</summary>
    /// <param name="system">This island's <see cref="System"/>, which is costly to make again.</param>
    public decimal WindCredit(PowerSystem system)
    {
        if (!HasWind)
        {
            return 0;
        }

        var becalmed = this with { WindMw = null };
        return (system.BlockAt(AllowedHours) - becalmed.System().BlockAt(AllowedHours)) / 1000m;
    }
}

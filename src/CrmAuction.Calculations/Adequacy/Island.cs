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
    /// <summary>
    /// If the periods were cut from a longer trace, the whole years around them. Outages are planned, and the peak is
    /// found, over those, so that the parts of a year add up to it.
    /// </summary>
    public Island? WholeYears { get; init; }

    public decimal Years => Periods.Years;

    public bool HasWind => WindMw is not null;

    /// <summary>The hours that may be lost over the whole trace.</summary>
    public double AllowedHours => (double)(StandardHours * Years);

    /// <summary>Before any scaling.</summary>
    public decimal TracePeakMw => (WholeYears ?? this).DemandMw.Max();

    public decimal PeakMw => GivenPeakMw ?? DemandMw.Max();

    public bool IsAboutWholeYears => Years >= 0.5m && Math.Abs(Years - Math.Round(Years)) <= 0.02m;

    /// <summary>Whether outages are planned around estimates, for want of a whole year's demand.</summary>
    public bool PlansOnEstimates =>
        Fleet.Any(plant => plant.Weeks > 0) && OutageCalendar.NeedsEstimates((WholeYears ?? this).Periods);

    public Capacity Installed => Fleet.Total(plant => plant.Size);

    /// <summary>The register that says what an auction counts this plant as, if one was given.</summary>
    public RunningPlant? Registered { get; init; }

    private decimal DemandScale => (GivenPeakMw ?? TracePeakMw) / TracePeakMw;

    /// <summary>By the fleet's own table, with wind's credit.</summary>
    public decimal OwnCountMw(decimal windCreditMw) => Fleet.Total(plant => plant.Derated).Megawatts + windCreditMw;

    /// <summary>The de-rated MW on which a requirement or a demand curve rests (SEM-17-022 6.4.28).</summary>
    public decimal HeldMw(decimal windCreditMw) => Registered?.Total.Megawatts ?? OwnCountMw(windCreditMw);

    /// <summary>The fleet against the demand, scaled to the peak and net of wind.</summary>
    /// <param name="added">One more plant.</param>
    public PowerSystem System(Plant? added = null)
    {
        var planned = WholeYears ?? this;
        var outages = OutageCalendar.For(Fleet, planned.NetLoad(DemandScale), planned.Periods);
        return new PowerSystem(Fleet, NetLoad(), Periods, outages, added);
    }

    /// <summary>The demand in kW, scaled to the peak and net of wind.</summary>
    public long[] NetLoad() => NetLoad(DemandScale);

    /// <summary>The extra load that wind lets the fleet carry at the standard, in MW.</summary>
    /// <param name="system">This island's <see cref="System"/>, which is costly to make again.</param>
    public decimal WindCredit(PowerSystem system)
    {
        if (!HasWind)
        {
            return 0;
        }

        return (system.BlockAt(AllowedHours) - Becalmed().System().BlockAt(AllowedHours)) / 1000m;
    }

    /// <summary>Those of its years, counted from its start, that hold these periods.</summary>
    public Island YearsAround(Periods chosen)
    {
        var anniversaries = Enumerable.Range(0, (int)Years + 3).Select(Periods.Start.AddYears).ToList();
        var start = anniversaries.LastOrDefault(day => day <= chosen.Start, Periods.Start);
        var first = Periods.IndexOf(start);
        var end = Math.Min(Periods.Count, Periods.IndexOf(anniversaries.First(day => day >= chosen.End)));
        return this with
        {
            Periods = new Periods(start, Periods.Step, end - first),
            DemandMw = DemandMw[first..end],
            WindMw = WindMw?[first..end],
        };
    }

    private Island Becalmed() => this with { WindMw = null, WholeYears = WholeYears?.Becalmed() };

    private long[] NetLoad(decimal scale)
    {
        var load = new long[DemandMw.Length];
        for (var period = 0; period < load.Length; period++)
        {
            var netMw = (DemandMw[period] * scale) - (WindMw?[period] ?? 0);
            load[period] = (long)Math.Round(netMw * 1000, MidpointRounding.AwayFromZero);
        }

        return load;
    }
}

using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>The fleet and traces that adequacy and the requirement share.</summary>
internal sealed class Island
{
    private readonly TimeSeries demand;
    private readonly decimal[]? wind;
    private readonly decimal? peak;

    /// <summary>Asks for its inputs, which must be the last, and reads the files.</summary>
    public Island(Inputs inputs)
    {
        var (fleetFile, demandFile, windFile) = (
            inputs.File("fleet", required: true),
            inputs.File("demand", required: true),
            inputs.File("wind")
        );
        var options = inputs.Traces();
        peak = inputs.Optional("peak_mw", 0.001m, Limits.Capacity.Megawatts);
        StandardHours = inputs.Number("standard_hours", 0.001m, 1000, 8);
        inputs.Done();
        Fleet = Plant.Read(fleetFile, inputs);
        demand = SeriesReader.Read(demandFile!, SeriesKind.Power("demand"), options, inputs.Findings);
        wind = windFile is InputFile file
            ? SeriesReader
                .Read(file, SeriesKind.Power("wind", signed: true), options, inputs.Findings)
                .Over(demand.Periods)
            : null;
        if (Fleet.Total(plant => plant.Size) > Limits.Capacity)
        {
            throw new InvalidInputException(
                fleetFile!.Place,
                $"the units add up to more than the limit of {Limits.Capacity}."
            );
        }

        if (demand.Values.Max() == 0)
        {
            throw new InvalidInputException(demand.Place, "demand is zero throughout.");
        }
    }

    public List<Plant> Fleet { get; }

    public Periods Periods => demand.Periods;

    public decimal Years => Periods.Years;

    public bool HasWind => wind is not null;

    public decimal StandardHours { get; }

    /// <summary>The hours that may be lost over the whole trace.</summary>
    public double Standard => (double)(StandardHours * Years);

    public decimal PeakMw => peak ?? demand.Values.Max();

    public decimal DeratedMw => Fleet.Total(plant => plant.Derated).Megawatts;

    public PowerSystem System(Plant? added = null, bool withWind = true, decimal? peakMw = null)
    {
        var scale = (peakMw ?? PeakMw) / demand.Values.Max();
        long[] load =
        [
            .. demand.Values.Select(
                (mw, index) =>
                    (long)
                        Math.Round(
                            ((mw * scale) - (withWind ? wind?[index] ?? 0 : 0)) * 1000,
                            MidpointRounding.AwayFromZero
                        )
            ),
        ];
        return new PowerSystem(Fleet, load, Periods, added);
    }

    /// <summary>The extra load that wind lets the fleet carry at the standard, in MW.</summary>
    public decimal WindCredit(PowerSystem system) =>
        HasWind ? (system.BlockAt(Standard) - System(withWind: false).BlockAt(Standard)) / 1000m : 0;

    public void Describe(Worksheet sheet)
    {
        sheet.Add(
            $"Installed capacity of {Words.Count(Fleet.Count, "unit")}",
            Fleet.Total(plant => plant.Size).Megawatts,
            "MW",
            "installed_mw",
            3
        );
        sheet.Add($"Trace from {Periods}", Periods.Count * Periods.Hours, "hours", "trace_hours");
        sheet.Add(
            peak is null ? "Peak demand" : $"Peak demand, scaled from {demand.Values.Max():#,0.###}",
            PeakMw,
            "MW",
            "peak_mw",
            3
        );
        if (Math.Abs(Years - Math.Round(Years)) > 0.02m || Years < 0.5m)
        {
            sheet.Notes.Add(
                "The trace is not whole years. What is stated for a year is scaled from it in proportion, whatever the season."
            );
        }
    }
}

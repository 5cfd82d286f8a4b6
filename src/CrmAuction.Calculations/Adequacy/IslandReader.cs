using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Adequacy;

/// <summary>An <see cref="Island"/>'s inputs, before its tables and traces are read.</summary>
internal sealed record IslandFiles(
    InputFile? Fleet,
    InputFile? Demand,
    InputFile? Wind,
    SeriesOptions Traces,
    decimal? PeakMw,
    decimal StandardHours
);

/// <summary>Declares and reads the inputs that adequacy and the requirement share.</summary>
internal static class IslandReader
{
    private static readonly FileInput Fleet = new(
        "fleet",
        "A table with the columns unit, mw and forced_outage_rate, "
            + "and optionally scheduled_outage_weeks, derated_mw and technology."
    )
    {
        Label = "The fleet",
        Required = true,
    };

    private static readonly TraceInput Demand = new("demand", "The system's demand, as a trace of time and mw.")
    {
        Required = true,
        Label = "Demand",
    };

    private static readonly TraceInput Wind = new(
        "wind",
        "Wind output, as a trace of time and mw. It is netted off the demand."
    )
    {
        Label = "Wind output",
    };

    private static readonly OptionalNumberInput PeakMw = new(
        "peak_mw",
        "Scale the demand to this peak.",
        least: 0.001m,
        most: Limits.Capacity.Megawatts
    )
    {
        ValueName = "MW",
        Label = "The peak to which demand is scaled, in MW",
    };

    private static readonly NumberInput StandardHours = new(
        "standard_hours",
        "The security standard: the hours of lost load expected in a year.",
        least: 0.001m,
        most: 1000,
        byDefault: 8
    );

    /// <summary>Not part of the island: each calculation reads it for its own purpose.</summary>
    public static OptionalNumberInput Voll { get; } =
        new("voll_per_mwh", "The value of lost load.", least: 1, most: InputLimits.PerMwh)
        {
            ValueName = "EUR",
            Label = "The value of lost load, in euro per MWh",
        };

    public static IReadOnlyList<Input> Inputs { get; } =
    [Fleet, Demand, Wind, .. TraceInputs.All, PeakMw, StandardHours];

    public static IReadOnlyList<Input> Options { get; } =
    [Fleet, Demand, Wind, PeakMw, Voll, NetConeCalculation.SavedResults, .. TraceInputs.All];

    public static IslandFiles Read(InputReader reader) =>
        new(
            reader.Read(Fleet),
            reader.Read(Demand),
            reader.Read(Wind),
            TraceInputs.Read(reader),
            reader.Read(PeakMw),
            reader.Read(StandardHours)
        );

    /// <summary>Call this after <see cref="InputReader.Finish"/>, which refuses a missing file.</summary>
    public static Island Load(IslandFiles files, Findings findings)
    {
        var fleet = FleetTable.Read(files.Fleet, findings);
        var island = WithTraces(fleet, files, findings);
        if (island.Installed > Limits.Capacity)
        {
            throw new InvalidInputException(
                files.Fleet!.Place,
                $"the units add up to more than the limit of {Limits.Capacity}."
            );
        }

        if (island.TracePeakMw == 0)
        {
            throw new InvalidInputException(files.Demand!.Place, "demand is zero throughout.");
        }

        var isCut = files.Traces.From is not null || files.Traces.To is not null;
        return isCut && !island.IsAboutWholeYears ? island with { WholeYears = YearsAround(island, files) } : island;
    }

    private static Island WithTraces(IReadOnlyList<Plant> fleet, IslandFiles files, Findings findings)
    {
        var demand = SeriesReader.Read(files.Demand!, SeriesKind.Power("demand"), files.Traces, findings);
        decimal[]? windMw = null;
        if (files.Wind is not null)
        {
            var wind = SeriesReader.Read(files.Wind, SeriesKind.Power("wind", signed: true), files.Traces, findings);
            windMw = wind.Over(demand.Periods);
        }

        return new Island(fleet, demand.Periods, demand.Values, windMw, files.StandardHours, files.PeakMw);
    }

    /// <summary>The years of the files, counted from their first day, that hold the chosen days.</summary>
    /// <returns>Null if the other days cannot be read. They only date the outages, so that is no fault.</returns>
    private static Island? YearsAround(Island chosen, IslandFiles files)
    {
        try
        {
            var uncut = files.Traces with { From = null, To = null, Fill = true };
            return WithTraces(chosen.Fleet, files with { Traces = uncut }, new Findings()).YearsAround(chosen.Periods);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}

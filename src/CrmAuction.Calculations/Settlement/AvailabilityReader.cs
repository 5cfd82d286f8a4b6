using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary><see cref="FleetAvailability"/> with its files still unread.</summary>
internal sealed record AvailabilitySources(InputFile? Outages, IReadOnlyList<UnitTrace> Traces, bool HandOver);

/// <summary>Declares and reads the inputs that say when units can deliver.</summary>
internal static class AvailabilityReader
{
    public static readonly FileInput Outages = new(
        "outages",
        "A table with the columns unit, from, to and available_mw, and optionally planned."
    )
    {
        Label = "Outages",
    };

    public static readonly SwitchInput HandOver = new(
        "hand_over",
        "During a planned outage, the option and its fee pass to the central counterparty."
    )
    {
        Label = "Options are handed over during planned outages",
    };

    public static readonly ListInput Traces = UnitTrace.List("Units whose availability varies, such as wind farms.");

    public static AvailabilitySources Read(InputReader reader)
    {
        var outages = reader.Read(Outages);
        var traces = reader.Read(Traces, UnitTrace.Read);
        var handOver = reader.Read(HandOver);
        reader.Require(!handOver || outages is not null, HandOver, $"{HandOver.Key} has no effect without outages.");
        return new AvailabilitySources(outages, traces, handOver);
    }

    public static FleetAvailability Load(
        AvailabilitySources sources,
        Awards awards,
        Periods periods,
        SeriesOptions options,
        Findings findings
    )
    {
        var units = awards.Units.Select(unit => unit.Name).ToHashSet(Names.Comparer);
        var whose = awards.Firm is { } firm ? $"the awards of {firm}" : "the results";
        foreach (var stranger in sources.Traces.Where(trace => !units.Contains(trace.Unit)))
        {
            findings.Refuse(
                stranger.Place,
                $"{Names.Quote(stranger.Unit)} in {Traces.Key} is no unit of {whose}."
                    + Names.Suggest(stranger.Unit, units)
            );
        }

        findings.ThrowIfRefused();
        var outages = OutageTable.Read(sources.Outages, units, whose, periods, options, findings);
        var traces = sources.Traces.ToDictionary(
            trace => trace.Unit,
            trace => LoadTrace(trace, periods, options, findings),
            Names.Comparer
        );
        return new FleetAvailability(sources.Outages is null ? null : outages, traces, sources.HandOver);
    }

    // A still wind farm's meter reads a little under zero, which is nothing available.
    private static decimal[] LoadTrace(UnitTrace source, Periods periods, SeriesOptions options, Findings findings)
    {
        var series = SeriesReader.Read(source.File!, SeriesKind.Power("available", signed: true), options, findings);
        return Array.ConvertAll(series.Over(periods), mw => Math.Max(0, mw * source.Scale));
    }
}

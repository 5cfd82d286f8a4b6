using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>Declares and reads the inputs of <see cref="SupplierCharges"/>.</summary>
internal static class SupplierCalculation
{
    private static readonly WholeInput Option = new(
        "option",
        "The hours charged. 1: 17:00 to 21:00, October to March. 2: those hours all year. 3: 07:00 to 23:00 all year.",
        1,
        3,
        byDefault: (int)ChargingBase.Daytime
    )
    {
        Label = "Charging base, as the paper numbers them",
    };

    private static readonly TraceInput SupplierDemand = new("demand", "The supplier's own trace of time and mw.")
    {
        Label = "Demand",
        Required = true,
    };

    private static readonly ListInput Suppliers = new(
        "suppliers",
        "Suppliers whose charges are shown apart from the rest.",
        Input.Name,
        SupplierDemand
    )
    {
        Label = "Supplier",
    };

    public static Calculation Definition { get; } =
        new(inputs: [Option, Suppliers, .. SettlementReader.Inputs], options: SettlementReader.Options, Run);

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = SupplierCharges.Calculate(inputs);
        return SupplierWorksheet.Of(inputs, result);
    }

    private static SupplierInputs Read(InputReader reader)
    {
        var chosen = (ChargingBase)reader.Read(Option);
        var named = reader.Read(Suppliers, entry => (Name: entry.Read(Input.Name), File: entry.Read(SupplierDemand)));
        var sources = SettlementReader.Read(reader, forSuppliers: true);
        reader.Finish();

        var awards = sources.Awards.Load(reader.Findings);
        RequireWholeMarket(awards, sources.Awards);
        var settlement = sources.Load(awards, reader.Findings);
        var demand = settlement.Demand!;
        List<Supplier> suppliers = [];
        foreach (var (name, file) in named)
        {
            var trace = SeriesReader.Read(file!, SeriesKind.Power("demand"), sources.Traces, reader.Findings);
            suppliers.Add(new Supplier(name, trace.Over(demand.Periods)));
        }

        RequireWithinMarket(suppliers, demand);
        RequireDemandToCharge(chosen, demand);
        return new SupplierInputs(settlement, chosen, suppliers, KnownDemand(demand, settlement.DemandAsGiven));
    }

    /// <summary>The half hours billed, with every whole one that the trace has before and after them.</summary>
    private static DemandTrace KnownDemand(DemandTrace billed, TimeSeries? given)
    {
        if (given is null)
        {
            return billed;
        }

        var periods = billed.Periods;
        var first = periods.IndexOf(given.Periods.Start);
        var end = periods.IndexOf(given.Periods.End);
        var known = new Periods(periods[first], periods.Step, end - first);
        return new DemandTrace(known, given.Over(known));
    }

    private static void RequireWholeMarket(Awards awards, AwardsSource source)
    {
        if (awards.Firm is { } firm)
        {
            throw new InvalidInputException(
                new Place(source.Path ?? ""),
                $"it holds only the awards of {firm}, but suppliers pay for every award. Use the auction's "
                    + "results.json."
            );
        }
    }

    private static void RequireWithinMarket(List<Supplier> suppliers, DemandTrace demand)
    {
        var over = Array.FindIndex(SupplierCharges.RestOfDemand(demand, suppliers), mw => mw < 0);
        if (over >= 0)
        {
            var time = IrishTime.Show(demand.Periods[over]);
            throw new InvalidInputException(
                new Place(Suppliers.Key),
                $"at {time} their demand is more than the market's {demand.Mw[over]:#,0.###} MW."
            );
        }
    }

    private static void RequireDemandToCharge(ChargingBase chosen, DemandTrace demand)
    {
        if (ChargedDemand.Mwh(demand.Mw, demand.Interval, chosen, demand) <= 0)
        {
            throw new InvalidInputException(
                new Place("demand"),
                $"the charge of {SupplierWorksheet.Name(chosen)} has nothing to spread over: "
                    + $"there is no demand from {SupplierWorksheet.Hours(chosen)}."
            );
        }
    }
}

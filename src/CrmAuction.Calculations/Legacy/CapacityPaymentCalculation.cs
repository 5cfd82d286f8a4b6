using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Legacy;

/// <summary>Declares and reads the inputs of <see cref="CapacityPayments"/>.</summary>
internal static class CapacityPaymentCalculation
{
    private static readonly FileInput NetCone = new(
        "net_cone",
        "Saved results of parameters net-cone, for the annual sum."
    )
    {
        Label = "Results of the Net CONE calculation",
    };

    private static readonly OptionalNumberInput AnnualSum = new(
        "annual_sum_eur",
        "What is paid out in a year. Required without net_cone.",
        0,
        InputLimits.Money
    )
    {
        Label = "Annual sum, €",
    };

    private static readonly NumbersInput MonthlyWeights = new(
        "monthly_weights",
        "Twelve weights, January first. Without them, a year's demand splits the annual sum.",
        0,
        InputLimits.Money
    )
    {
        Label = "Weights of the months, from January",
    };

    private static readonly NumberInput FixedShare = new(
        "fixed_share",
        "The fixed pot's share of each month. The variable pot takes what the other two leave.",
        0,
        1,
        byDefault: PotShares.Usual.Fixed
    )
    {
        Label = "Fixed pot's share",
    };

    private static readonly NumberInput ExPostShare = new(
        "ex_post_share",
        "The ex-post pot's share of each month.",
        0,
        1,
        byDefault: PotShares.Usual.ExPost
    )
    {
        Label = "Ex-post pot's share",
    };

    private static readonly NumberInput FlatteningFactor = new(
        "flattening_factor",
        "The power to which each loss-of-load probability is raised. 0.35 by default.",
        0.001m,
        1,
        byDefault: 0.35m
    )
    {
        Label = "Flattening power factor",
    };

    private static readonly FilePathInput Results = new(
        "results",
        "An auction's results.json, to set its fees beside the payments."
    )
    {
        Label = "The auction's results",
    };

    private static readonly FileInput Fleet = new(
        "fleet",
        "A table with the columns unit, technology, mw and forced_outage_rate."
    )
    {
        Label = "Fleet",
    };

    private static readonly FileInput Outages = new(
        "outages",
        "A table with the columns unit, from, to, available_mw and planned."
    )
    {
        Label = "Outages",
    };

    private static readonly TraceInput Wind = new(
        "wind",
        "Wind output, as a trace of time and mw. It is paid as one unit."
    )
    {
        Label = "Wind",
    };

    private static readonly TraceInput ForecastDemand = new(
        "forecast_demand",
        "Forecast demand, as a trace of time and mw. Without it, the actual demand stands in."
    )
    {
        Label = "Forecast demand",
    };

    private static readonly FileInput LolpTable = new(
        "lolp_table",
        "Loss-of-load probabilities in place of the fleet's own: a table with the columns margin_mw and lolp."
    )
    {
        Label = "Loss-of-load probabilities",
    };

    private static readonly TraceInput Demand = new(
        "demand",
        "Demand for whole months, as a trace of time and mw. Required with fleet, or without monthly_weights."
    )
    {
        Label = "Demand",
    };

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                NetCone,
                AnnualSum,
                MonthlyWeights,
                FixedShare,
                ExPostShare,
                FlatteningFactor,
                Results,
                .. TraceInputs.All,
                Fleet,
                Outages,
                AvailabilityTraces.Units,
                Wind,
                ForecastDemand,
                LolpTable,
                Demand,
            ],
            options: [Fleet, Demand, Wind, Outages, FlatteningFactor, NetCone, Results, .. TraceInputs.All],
            Run
        );

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader).Load(reader.Findings);
        var result = CapacityPayments.Calculate(inputs);
        return CapacityPaymentWorksheet.Of(inputs, result);
    }

    private static CapacityPaymentSources Read(InputReader reader)
    {
        var annualSum = reader.ReadOrSaved(AnnualSum, reader.Read(NetCone));
        var weights = reader.Read(MonthlyWeights);
        var shares = new PotShares(reader.Read(FixedShare), reader.Read(ExPostShare));
        var factor = reader.Read(FlatteningFactor);
        var results = reader.Read(Results);
        var traces = TraceInputs.Read(reader);
        var fleet = reader.Read(Fleet);
        var outages = reader.Read(Outages);
        var availability = AvailabilityTraces.Read(reader);
        var wind = reader.Read(Wind);
        var forecast = reader.Read(ForecastDemand);
        var lolpTable = reader.Read(LolpTable);
        var demand = reader.Read(Demand, required: fleet is not null || weights.Count == 0);

        reader.Require(
            annualSum is not null,
            NetCone,
            "give annual_sum_eur, or --net-cone with saved results that have a capacity_requirement_mw."
        );
        reader.Require(
            weights.Count == 0 || (weights.Count == 12 && weights.Sum() > 0),
            MonthlyWeights,
            "monthly_weights must be twelve numbers, January first, and not all zero."
        );
        reader.Require(
            shares.Variable >= 0,
            FixedShare,
            $"fixed_share of {shares.Fixed} and ex_post_share of {shares.ExPost} come to more than 1."
        );
        reader.OnlyWith(
            fleet is not null,
            "a fleet",
            Results,
            Outages,
            AvailabilityTraces.Units,
            Wind,
            LolpTable,
            FlatteningFactor
        );
        reader.OnlyWith(demand is not null, "demand", ForecastDemand, TraceInputs.From, TraceInputs.To);
        reader.Finish();

        var fleetSources = fleet is null ? null : new FleetSources(fleet, outages, wind, lolpTable, availability);
        return new CapacityPaymentSources(
            annualSum.GetValueOrDefault(),
            weights,
            shares,
            factor,
            traces,
            demand,
            forecast,
            fleetSources,
            results
        );
    }
}

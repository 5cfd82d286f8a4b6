using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Legacy;

internal sealed record FleetSources(
    InputFile Plants,
    InputFile? Outages,
    InputFile? Wind,
    InputFile? LolpTable,
    IReadOnlyList<UnitTrace> Availability
);

/// <summary>
/// <see cref="CapacityPaymentInputs"/> with its files still unread, so that every fault of the keys is reported first.
/// </summary>
/// <param name="MonthlyWeights">Twelve, or none if the demand is to give them.</param>
internal sealed record CapacityPaymentSources(
    decimal AnnualSum,
    IReadOnlyList<decimal> MonthlyWeights,
    PotShares Shares,
    decimal FlatteningFactor,
    SeriesOptions Traces,
    InputFile? Demand,
    InputFile? ForecastDemand,
    FleetSources? Fleet,
    string? ResultsPath
)
{
    public CapacityPaymentInputs Load(Findings findings) =>
        LoadFiles(findings) with
        {
            Shares = Shares,
            StandIns = new StandIns(MonthlyWeights.Count == 0, ForecastDemand is null, Fleet?.LolpTable is null),
        };

    private CapacityPaymentInputs LoadFiles(Findings findings)
    {
        if (Demand is null)
        {
            return new CapacityPaymentInputs(AnnualSum, MonthlyWeights, FlatteningFactor, Fleet: null, Auction: null);
        }

        var demand = LoadDemand(Demand, findings);
        var weights = MonthlyWeights.Count > 0 ? MonthlyWeights : WeightsOfAYear(demand, Demand.Place);
        if (Fleet is null)
        {
            return new CapacityPaymentInputs(AnnualSum, weights, FlatteningFactor, Fleet: null, Auction: null);
        }

        var fleet = LoadFleet(Fleet, demand, findings);
        RequireEveryPotClaimed(fleet, MonthlyPots.Of(AnnualSum, weights, Shares));
        var auction = ResultsPath is null ? null : LoadAuction(ResultsPath, fleet, findings);
        return new CapacityPaymentInputs(AnnualSum, weights, FlatteningFactor, fleet, auction);
    }

    private MonthlyDemand LoadDemand(InputFile file, Findings findings)
    {
        var kind = SeriesKind.Power("demand");
        var actual = SeriesReader.Read(file, kind, Traces, findings);
        var periods = actual.HalfHours();
        var months = WholeMonths(periods, actual.Place);
        var forecast = ForecastDemand is null
            ? actual
            : SeriesReader.Read(ForecastDemand, kind with { IsForecast = true }, Traces, findings);
        return new MonthlyDemand(periods, months, actual.Over(periods), forecast.Over(periods));
    }

    private static List<PaidMonth> WholeMonths(Periods periods, Place trace)
    {
        var months = Interval.Of(periods).Months();
        if (!months.TrueForAll(month => month.IsWholeMonth))
        {
            throw new InvalidInputException(
                trace,
                $"it runs from {periods}, but pots are paid for whole months. Choose them with --from and --to."
            );
        }

        return months.ConvertAll(month => new PaidMonth(month.From, IndexOf(month.From)..IndexOf(month.To)));

        int IndexOf(DateTime midnight) => periods.IndexOf(IrishTime.StartOf(DateOnly.FromDateTime(midnight)));
    }

    private static List<decimal> WeightsOfAYear(MonthlyDemand demand, Place trace)
    {
        if (demand.Months.Count != 12 || demand.ForecastMw.Sum() <= 0)
        {
            throw new InvalidInputException(
                trace,
                "the annual sum has nothing to spread over: give twelve months of demand, or monthly_weights."
            );
        }

        return MonthlyPots.WeightsFromDemand(demand);
    }

    private FleetInputs LoadFleet(FleetSources files, MonthlyDemand demand, Findings findings)
    {
        var plants = FleetTable.Read(files.Plants, findings);
        var names = plants.Select(plant => plant.Name);
        var outages = OutageTable.Read(files.Outages, names, "the fleet", demand.Periods, Traces, findings);
        decimal[]? windMw = null;
        if (files.Wind is not null)
        {
            RequireNoPlantNamedAsWind(plants);
            var wind = SeriesReader.Read(files.Wind, SeriesKind.Power("wind", signed: true), Traces, findings);
            windMw = wind.Over(demand.Periods);
        }

        RequireOutagesWithinSize(plants, outages);
        var lossOfLoad = LossOfLoadReader.Read(files.LolpTable, plants, findings);
        var fleet = new FleetInputs(plants, outages, windMw, lossOfLoad, demand);
        return fleet with { Traces = AvailabilityTraces.Load(files.Availability, fleet, Traces, findings) };
    }

    private static void RequireNoPlantNamedAsWind(List<Plant> plants)
    {
        if (plants.Find(plant => Names.Comparer.Equals(plant.Name, Availability.AllWind.Name)) is { } twin)
        {
            throw new InvalidInputException(
                twin.Place,
                $"{Names.Quote(twin.Name)} is the name under which the wind trace is paid, so it would be paid twice. "
                    + "Remove this row, or rename it if it is other wind."
            );
        }
    }

    private static void RequireOutagesWithinSize(List<Plant> plants, ILookup<string, Outage> outages)
    {
        foreach (var plant in plants)
        {
            if (outages[plant.Name].FirstOrDefault(outage => outage.Available > plant.Size) is { } larger)
            {
                var name = Names.Shorten(plant.Name);
                throw new InvalidInputException(
                    larger.Place,
                    $"available_mw is {larger.Available}, more than the {plant.Size} of unit {name}."
                );
            }
        }
    }

    private static void RequireEveryPotClaimed(FleetInputs fleet, List<Pots> monthlyPots)
    {
        if (new PotSharing(fleet, monthlyPots).FirstUnclaimed() is not { } pot)
        {
            return;
        }

        var name = pot.Kind switch
        {
            PotKind.Fixed => "fixed",
            PotKind.Variable => "variable",
            _ => "ex-post",
        };
        var reason = pot switch
        {
            { HasWeight: true } => "no unit is available in the half hours that count",
            { Kind: PotKind.Fixed } => "forecast demand is flat",
            { Kind: PotKind.Variable } => "the forecast margin leaves no chance of losing load",
            _ => "the margin leaves no chance of losing load",
        };
        throw new InvalidInputException(
            new Place($"the {name} pot of {pot.Month:yyyy-MM}"),
            $"it has nothing to spread over, because {reason}."
        );
    }

    private static Awards LoadAuction(string path, FleetInputs fleet, Findings findings)
    {
        // Only annual fees are compared, so the auction need not state a delivery period.
        var anyDay = new DateOnly(2018, 10, 1);
        var awards = ResultsReader.Read(path, anyDay, anyDay, findings);
        var inResults = awards.Units.Select(unit => unit.Name).ToList();
        var inFleet = Availability.Units(fleet).ConvertAll(unit => unit.Name);
        var resultNames = inResults.ToHashSet(Names.Comparer);
        Warn(
            "in the fleet but not in the results, so with no auction revenue to show",
            [.. inFleet.Where(name => !resultNames.Contains(name))]
        );
        Warn("in the results but not in the fleet, so not compared", [.. inResults.Except(inFleet, Names.Comparer)]);
        return awards;

        void Warn(string what, List<string> units)
        {
            if (units.Count > 0)
            {
                findings.Warn(new Place(path), $"{what}: {Words.List(units.Select(Names.Quote))}.");
            }
        }
    }
}

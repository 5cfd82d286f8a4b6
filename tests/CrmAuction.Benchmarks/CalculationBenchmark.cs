using System.Text.Json;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Benchmarks;

/// <summary>
/// Whole calculations, from files to figures, at the usual size and at ten times the units or the years.
/// </summary>
internal static class CalculationBenchmark
{
    private const double NearLinear = 15;

    public static bool Run()
    {
        var folder = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        try
        {
            Measure.Header("Calculation", "100 units, a year", "Ten times the units", "Ten times the years");
            return Scales("adequacy", 1000, (units, years) => Adequacy(folder, units, years))
                & Scales("settle options", 2000, (units, years) => Settlement(folder, units, years));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static bool Scales(string name, double mostMilliseconds, Func<int, int, Func<Worksheet>> prepare)
    {
        var usual = Milliseconds(units: 100, years: 1);
        var moreUnits = Milliseconds(units: 1000, years: 1);
        var moreYears = Milliseconds(units: 100, years: 10);
        Measure.Row(name, $"{usual:N0} ms", $"{moreUnits / usual:N1} times", $"{moreYears / usual:N1} times");
        return usual < mostMilliseconds && Math.Max(moreUnits, moreYears) < NearLinear * usual;

        double Milliseconds(int units, int years) => Measure.Median(prepare(units, years), 3000).Milliseconds;
    }

    private static Func<Worksheet> Adequacy(string folder, int units, int years)
    {
        var dice = new Random(1);
        var fleet = Write(folder, "fleet.csv", "unit,mw,forced_outage_rate", units, unit =>
            $"U{unit},{dice.Next(100, 1900) / 10m},0.0591"
        );
        var demand = Trace(folder, "demand.csv", "mw", 15, years, () => dice.Next(40 * units, 85 * units));
        return () => Calculate(AdequacyCalculation.Definition, ("fleet", fleet), ("demand", demand));
    }

    // One half hour in fifty is above the strike, and each unit has an outage in every year.
    private static Func<Worksheet> Settlement(string folder, int units, int years)
    {
        var dice = new Random(1);
        File.WriteAllText(
            Path.Combine(folder, "auction.json"),
            $$"""
            {
              "capacity_requirement_mw": {{70 * units}},
              "net_cone_per_kw": 80,
              "delivery": { "start": "2018-10-01", "end": "2019-10-01" }
            }
            """
        );
        Write(folder, "units.csv", "unit,participant,zone,currency,kind,existing_mw,new_mw,max_years", units, unit =>
            $"U{unit},P,,EUR,generator,0,70,10"
        );
        Write(folder, "offers.csv", "unit,mw,price_per_kw,flexible,years", units, unit => $"U{unit},70,40,yes,10");
        var results = Path.Combine(folder, "results.json");
        OutputFolder.WriteFile(results, stream =>
            ResultFiles.WriteJson(new SearchEngine().Clear(AuctionFolder.Read(folder)), stream)
        );
        var prices = Trace(folder, "prices.csv", "price_per_mwh", 30, years, () =>
            dice.Next(50) == 0 ? dice.Next(500, 3000) : dice.Next(20_000) / 100m
        );
        var demand = Trace(folder, "demand.csv", "mw", 30, years, () => dice.Next(30 * units, 70 * units));
        var outages = Write(folder, "outages.csv", "unit,from,to,available_mw", units * years, row =>
            $"U{row % units},{2019 + (row / units)}-01-01,{2019 + (row / units)}-02-01,0"
        );
        return () =>
            Calculate(
                OptionCalculation.Definition,
                ("results", results),
                ("prices", prices),
                ("demand", demand),
                ("outages", outages)
            );
    }

    private static string Trace(
        string folder,
        string name,
        string column,
        int minutes,
        int years,
        Func<decimal> value
    ) =>
        Write(folder, name, $"time,{column}", years * 8760 * 60 / minutes, index =>
            $"{new DateTime(2018, 10, 1).AddMinutes(index * minutes):yyyy-MM-ddTHH:mm}Z,{value()}"
        );

    private static string Write(string folder, string name, string header, int rows, Func<int, string> row)
    {
        File.WriteAllLines(Path.Combine(folder, name), Enumerable.Range(0, rows).Select(row).Prepend(header));
        return Path.Combine(folder, name);
    }

    private static Worksheet Calculate(Calculation calculation, params (string Key, string Value)[] inputs)
    {
        var changes = inputs.Select(input => new JsonItem(
            input.Key,
            JsonValueKind.String,
            input.Value,
            [],
            new Place(input.Key)
        ));
        return calculation.Run(file: null, changes, new Findings());
    }
}

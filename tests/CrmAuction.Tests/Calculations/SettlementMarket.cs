using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>A small cleared auction with its traces, for the tests of the settle commands.</summary>
internal static class SettlementMarket
{
    public const string Options = "settle options";
    public const string Suppliers = "settle suppliers";
    private const string Header = "unit,from,to,available_mw\n";

    public static decimal[] Flat(decimal value, int hours) => [.. Enumerable.Repeat(value, hours)];

    public static string[] Set(params string[] settings) => [.. settings.SelectMany(each => new[] { "--set", each })];

    public static string Caveats(JsonNode json) => string.Join("\n", json["caveats"]!.AsArray());

    // 200 MW, all paid 36 euro per kW: G has 100, the DSU 10, and N 90 of new capacity for three years, in pounds.
    // G is of the kind given.
    public static async Task<Scratch> Market(
        string start,
        decimal[] hourlyPrices,
        string outages = "",
        string kind = "generator"
    )
    {
        const string Auction = """
            {
                "capacity_requirement_mw": 200,
                "net_cone_per_kw": 80,
                "gbp_per_eur": 0.9,
                "delivery": {"start": "2018-05-23", "end": "2019-09-30"}
            }
            """;
        var units = $"G,P,,EUR,{kind},100,0,1\nD,P,,EUR,dsu,10,0,1\nN,P,,GBP,generator,0,90,10\n";
        const string Offers = "G,100,36,yes,1\nD,10,1,yes,1\nN,90,1,yes,3\n";
        var scratch = Scratch
            .WithAuction(
                Auction,
                $"{Scratch.UnitsHeader},max_years\n{units}",
                $"{Scratch.OffersHeader},years\n{Offers}"
            )
            .With("prices.csv", Figures.Trace("price_per_mwh", start, 60, hourlyPrices))
            .With("demand.csv", Figures.Trace("mw", start, 60, hourlyPrices.Select(_ => 200m)))
            .With("outages.csv", Header + outages);
        await Run.Done("clear", scratch.Folder, "--engine", "search", "--out", scratch["out"]);
        return scratch;
    }

    public static string[] Args(Scratch scratch) =>
        [
            "--results",
            scratch["out/results.json"],
            "--prices",
            scratch["prices.csv"],
            "--demand",
            scratch["demand.csv"],
            "--outages",
            scratch["outages.csv"],
        ];
}

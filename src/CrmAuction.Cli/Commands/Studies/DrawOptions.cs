using System.CommandLine;
using CrmAuction.Studies.Planning;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>How a study draws its auctions.</summary>
internal sealed class DrawOptions(Option<long> seed)
{
    private readonly Option<long> draws = CommonOptions.Whole(
        "--draws",
        "How many draws to clear for each scenario or offer.",
        Uncertainty.Usual.Draws,
        1,
        StudyPlan.MaxRows
    );
    private readonly Option<decimal?> unitPrices = Share(
        "--price-spread",
        "The most that each unit's prices move, either way.",
        Uncertainty.Usual.UnitPrices,
        1
    );
    private readonly Option<decimal?> marketPrices = Share(
        "--market-spread",
        "The most that all prices move together.",
        Uncertainty.Usual.MarketPrices,
        1
    );
    private readonly Option<decimal?> withdrawal = Share(
        "--withdrawal",
        "Each unit's chance of opting out.",
        Uncertainty.Usual.Withdrawal,
        1
    );
    private readonly Option<decimal?> requirement = Share(
        "--requirement-spread",
        "The most that the Capacity Requirement moves.",
        Uncertainty.Usual.Requirement,
        0.5m
    );
    private readonly Option<decimal?> rate = Share(
        "--rate-spread",
        "The most that the exchange rate moves.",
        Uncertainty.Usual.Rate,
        0.5m
    );

    public Option[] All => [draws, seed, unitPrices, marketPrices, withdrawal, requirement, rate];

    public Uncertainty Read(Invocation call) =>
        new(
            call.Get(draws),
            call.Get(seed),
            Given(call, unitPrices),
            Given(call, marketPrices),
            Given(call, withdrawal),
            Given(call, requirement),
            Given(call, rate)
        );

    private static decimal Given(Invocation call, Option<decimal?> option) => call.Get(option).GetValueOrDefault();

    private static Option<decimal?> Share(string name, string description, decimal otherwise, decimal most)
    {
        var option = CommonOptions.Number(name, description, 0, most, "SHARE");
        option.DefaultValueFactory = _ => otherwise;
        return option;
    }
}

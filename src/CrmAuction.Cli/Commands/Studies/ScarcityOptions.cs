using System.CommandLine;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Bidding;

namespace CrmAuction.Cli.Commands.Studies;

/// <summary>How a study draws scarcity, and what limits a unit's loss in it.</summary>
internal sealed class ScarcityOptions
{
    private const int MaxHours = Scarcity.WeeksInYear * Scarcity.HoursInWeek;
    private const int MaxPricePerMwh = 100_000;
    private const int MaxMultiple = 100;

    private readonly Option<decimal?> fullHours = Number(
        "--scarcity-hours",
        "Hours at the full scarcity price in a mean year.",
        Scarcity.Usual.FullHours,
        MaxHours,
        "HOURS"
    );
    private readonly Option<decimal?> partialHours = Number(
        "--partial-scarcity-hours",
        "Hours at half of that price in a mean year.",
        Scarcity.Usual.PartialHours,
        MaxHours,
        "HOURS"
    );
    private readonly Option<long> weeks = CommonOptions.Whole(
        "--scarce-weeks",
        "How many weeks of a mean year share those hours.",
        Scarcity.Usual.Weeks,
        1,
        Scarcity.WeeksInYear
    );
    private readonly Option<decimal?> hoursSpread = Number(
        "--hours-spread",
        "The most that such a week's hours move, either way.",
        Scarcity.Usual.HoursSpread,
        1,
        "SHARE"
    );
    private readonly Option<decimal?> fullPrice = Number(
        "--scarcity-price",
        "The full scarcity price, in euro.",
        Scarcity.Usual.FullPrice,
        MaxPricePerMwh,
        "PER_MWH"
    );
    private readonly Option<decimal?> strike = Number(
        "--strike-price",
        "The strike price, in euro.",
        Scarcity.Usual.Strike,
        MaxPricePerMwh,
        "PER_MWH"
    );
    private readonly Option<decimal?> stopLossYear = Number(
        "--stop-loss-year",
        "The limit on a year's uncovered payments, as a multiple of its fee.",
        Scarcity.Usual.StopLoss.Year,
        MaxMultiple,
        "MULTIPLE"
    );
    private readonly Option<decimal?> stopLossWeek = Number(
        "--stop-loss-week",
        "The limit on a week's uncovered payments, as a multiple of the year's fee.",
        Scarcity.Usual.StopLoss.Week,
        MaxMultiple,
        "MULTIPLE"
    );

    public Option[] All => [fullHours, partialHours, weeks, hoursSpread, fullPrice, strike, stopLossYear, stopLossWeek];

    public Scarcity Read(Invocation call)
    {
        var scarcity = new Scarcity(
            Given(fullHours),
            Given(partialHours),
            (int)call.Get(weeks),
            Given(hoursSpread),
            Given(fullPrice),
            Given(strike),
            new StopLossLimits(Given(stopLossYear), Given(stopLossWeek))
        );
        if (scarcity.MostHoursInAWeek > Scarcity.HoursInWeek)
        {
            throw new InvalidInputException(
                new Place(weeks.Name),
                $"a week could have {scarcity.MostHoursInAWeek:#,0.#} hours of scarcity, but it has only "
                    + $"{Scarcity.HoursInWeek}. Give more weeks or fewer hours."
            );
        }

        return scarcity;

        decimal Given(Option<decimal?> option) => call.Get(option).GetValueOrDefault();
    }

    private static Option<decimal?> Number(
        string name,
        string description,
        decimal otherwise,
        decimal most,
        string unit
    )
    {
        var option = CommonOptions.Number(name, description, 0, most, unit);
        option.DefaultValueFactory = _ => otherwise;
        return option;
    }
}

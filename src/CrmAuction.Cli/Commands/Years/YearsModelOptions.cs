using System.CommandLine;
using CrmAuction.Core.Input;
using CrmAuction.Studies.Years;

namespace CrmAuction.Cli.Commands.Years;

/// <summary>How the market moves from one year to the next.</summary>
internal sealed class YearsModelOptions
{
    private const int MaxProjects = 20;

    private readonly Option<long> years = CommonOptions.Whole(
        "--years",
        "How many auctions to hold in sequence.",
        Usual.Years,
        2,
        YearsModel.MaxYears
    );
    private readonly Option<decimal?> growth = CarryingOptions.Growth(Usual.Growth);
    private readonly Option<long> exitAfter = CommonOptions.Whole(
        "--exit-after",
        "A unit closes after so many years in a row without an award. 0 for never.",
        Usual.ExitAfter,
        0,
        YearsModel.MaxYears
    );
    private readonly Option<long> projects = CommonOptions.Whole(
        "--entrants",
        "How many new projects offer in each zone, in each year after the first.",
        Usual.Entry.Projects,
        0,
        MaxProjects
    );
    private readonly Option<decimal?> size = CommonOptions.Number(
        "--entrant-mw",
        $"Each project's de-rated size. The default is {Usual.Entry.Mw}.",
        0.001m,
        Limits.Capacity.Megawatts,
        "MW"
    );
    private readonly Option<decimal?> price = CommonOptions.Number(
        "--entrant-price-per-kw",
        "What a zone's cheapest project asks, in euro. The default is the auction's Net CONE.",
        0,
        Limits.Price.PerKilowatt,
        "PRICE"
    );
    private readonly Option<decimal?> priceStep = CommonOptions.Number(
        "--entrant-price-step",
        $"How much more each further project asks, as a share of that. The default is {Usual.Entry.PriceStep}.",
        0,
        1,
        "SHARE"
    );
    private readonly Option<long> awardYears = CommonOptions.Whole(
        "--entrant-years",
        "How long an award each project asks for.",
        Usual.Entry.AwardYears,
        1,
        Limits.Years
    );
    private readonly Option<string> technology = new("--entrant-technology")
    {
        Description = "For --security: the technology of the register that new plant is like.",
        HelpName = "NAME",
        DefaultValueFactory = _ => Usual.Entry.Technology,
    };

    public Option[] All => [years, growth, exitAfter, projects, size, price, priceStep, awardYears, technology];

    private static YearsModel Usual => YearsModel.Usual;

    public YearsModel Read(Invocation call)
    {
        Option[] ofProjects = [size, price, priceStep, awardYears, technology];
        var given = Array.Find(ofProjects, option => call.Parsed.GetResult(option) is { Implicit: false });
        if (given is not null && call.Get(projects) == 0)
        {
            throw new InvalidInputException(new Place(given.Name), $"it has no effect with {projects.Name} 0.");
        }

        var entry = new EntryModel(
            (int)call.Get(projects),
            call.Get(size) ?? Usual.Entry.Mw,
            call.Get(price),
            call.Get(priceStep) ?? Usual.Entry.PriceStep,
            (int)call.Get(awardYears),
            call.Get(technology)!.Trim()
        );
        return new YearsModel((int)call.Get(years), call.Get(growth) ?? Usual.Growth, (int)call.Get(exitAfter), entry);
    }
}

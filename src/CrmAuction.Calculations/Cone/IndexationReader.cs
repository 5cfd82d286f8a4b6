using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

/// <summary>Declares and reads the lists of <see cref="Indexation"/>.</summary>
internal static class IndexationReader
{
    private const int MostYears = 60;

    private static readonly NumberInput Rate = new(
        "rate",
        "Inflation in a year, such as 0.02.",
        least: -0.5m,
        most: 0.5m
    );

    private static readonly NumberInput Years = new(
        "years",
        "How long the rate applies.",
        least: 0,
        most: 30,
        byDefault: 1
    );

    private static readonly CurrencyInput Only = new("currency", "Index only the costs incurred in this currency.");

    public static ListInput OfAnnualCost { get; } =
        new("indexation", "Steps of inflation for the annualised fixed cost.", Input.Name, Rate, Years);

    public static ListInput OfInvestment { get; } =
        new("investment_indexation", "Steps of inflation for the investment.", Input.Name, Rate, Years, Only);

    public static List<Indexation> ReadOfAnnualCost(InputReader reader) => ReadSteps(reader, OfAnnualCost, ReadStep);

    public static List<Indexation> ReadOfInvestment(InputReader reader) =>
        ReadSteps(reader, OfInvestment, entry => ReadStep(entry) with { Only = entry.Read(Only) });

    private static List<Indexation> ReadSteps(
        InputReader reader,
        ListInput list,
        Func<InputReader, Indexation> readStep
    )
    {
        var steps = reader.Read(list, readStep);
        reader.Require(
            steps.Sum(step => step.Years) <= MostYears,
            list,
            $"{list.Key} covers more than the limit of {MostYears} years."
        );
        return steps;
    }

    private static Indexation ReadStep(InputReader entry) =>
        new(entry.Read(Input.Name), entry.Read(Rate), entry.Read(Years));
}

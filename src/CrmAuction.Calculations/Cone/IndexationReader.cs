using CrmAuction.Calculations.Working;

namespace CrmAuction.Calculations.Cone;

internal sealed record IndexationSteps(IReadOnlyList<Indexation> OfAnnualCost, IReadOnlyList<Indexation> OfInvestment);

/// <summary>Declares and reads the lists of <see cref="Indexation"/>, and the inflation that they share.</summary>
internal static class IndexationReader
{
    private const int MostYears = 60;

    public static readonly OptionalNumberInput Inflation = new(
        "inflation",
        "Yearly inflation, such as 0.02: the rate of each step of indexation and investment_indexation that has none.",
        least: -0.5m,
        most: 0.5m
    )
    {
        Label = "Yearly inflation, for every step without a rate of its own",
    };

    private static readonly OptionalNumberInput Rate = new(
        "rate",
        "Inflation in a year, such as 0.02. Required without inflation.",
        least: -0.5m,
        most: 0.5m
    )
    {
        Label = "Yearly rate",
    };

    private static readonly NumberInput Years = new(
        "years",
        "How long the rate applies.",
        least: 0,
        most: 30,
        byDefault: 1
    )
    {
        Label = "Years",
    };

    private static readonly CurrencyInput Only = new("currency", "Index only the costs incurred in this currency.")
    {
        Label = "For costs incurred in",
    };

    private static readonly ListInput OfAnnualCost = new(
        "indexation",
        "Steps of inflation for the annualised fixed cost, or for the fixed costs of running.",
        Input.Name,
        Rate,
        Years
    )
    {
        Label = "Indexation of the yearly cost",
    };

    private static readonly ListInput OfInvestment = new(
        "investment_indexation",
        "Steps of inflation for the investment.",
        Input.Name,
        Rate,
        Years,
        Only
    )
    {
        Label = "Indexation of the investment",
    };

    public static IReadOnlyList<Input> Inputs { get; } = [Inflation, OfAnnualCost, OfInvestment];

    public static IndexationSteps Read(InputReader reader)
    {
        var inflation = reader.Read(Inflation);
        var isInflationUsed = false;
        var ofAnnualCost = ReadSteps(reader, OfAnnualCost, ReadStep);
        var ofInvestment = ReadSteps(reader, OfInvestment, entry => ReadStep(entry) with { Only = entry.Read(Only) });
        if (inflation is not null && !isInflationUsed)
        {
            reader.Findings.Warn(
                reader.PlaceOf(Inflation),
                "inflation has no effect, as no step of indexation leaves out its own rate."
            );
        }

        return new IndexationSteps(ofAnnualCost, ofInvestment);

        Indexation ReadStep(InputReader entry)
        {
            var name = entry.Read(Input.Name);
            var ownRate = entry.Read(Rate, required: inflation is null);
            isInflationUsed |= ownRate is null;
            return new Indexation(name, ownRate ?? inflation ?? 0, entry.Read(Years));
        }
    }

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
}

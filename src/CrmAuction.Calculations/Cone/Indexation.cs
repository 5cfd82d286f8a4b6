using CrmAuction.Calculations.Working;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Inflation at a yearly rate for some years.</summary>
/// <param name="Only">The currency whose costs it applies to; null for all.</param>
internal sealed record Indexation(string Name, decimal Rate, decimal Years, Currency? Only)
{
    public decimal Factor => Powers.Raise(1 + Rate, Years);

    public static List<Indexation> Read(Inputs inputs, string key, bool byCurrency)
    {
        var steps = inputs.List(key, step => new Indexation(
            step.Name(),
            step.Number("rate", -0.5m, 0.5m),
            step.Number("years", 0, 30, 1),
            byCurrency ? step.Field("currency")?.Currency() : null
        ));
        inputs.Require(steps.Sum(step => step.Years) <= 60, key, $"{key} covers more than the limit of 60 years.");
        return steps;
    }

    public override string ToString() =>
        $"{Name}: {Rate * 100:0.####}% for {Years:0.###} {(Years == 1 ? "year" : "years")}";
}

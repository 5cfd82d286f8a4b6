using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Cone;

/// <summary>Inflation at a yearly rate for some years.</summary>
/// <param name="Only">The currency whose costs it applies to; null for all.</param>
internal sealed record Indexation(string Name, decimal Rate, decimal Years, Currency? Only = null)
{
    public decimal Factor => Powers.Raise(1 + Rate, Years);

    public bool AppliesTo(Currency currency) => Only is null || Only == currency;
}

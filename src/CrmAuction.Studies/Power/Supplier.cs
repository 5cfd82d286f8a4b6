using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Power;

/// <summary>A participant, and its weight in one area.</summary>
/// <param name="Share">In percent.</param>
internal sealed record Supplier(
    string Name,
    Capacity Offered,
    decimal Share,
    decimal? ResidualSupply,
    decimal? ThreePivotal
)
{
    public bool Pivotal => ResidualSupply < 1;

    public bool FailsThreePivotal => ThreePivotal <= 1;
}

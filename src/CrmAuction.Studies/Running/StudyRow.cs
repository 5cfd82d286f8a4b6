using CrmAuction.Core;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Running;

/// <summary>One clearing of a study.</summary>
/// <param name="Index">The draw times the number of scenarios, plus the scenario.</param>
/// <param name="Cause">Why the status is not optimal.</param>
internal sealed record StudyRow(long Index, RowStatus Status, string? Cause)
{
    public Price Price { get; init; }

    public Capacity Cleared { get; init; }

    public Money Cost { get; init; }

    public Money Welfare { get; init; }

    /// <summary>The zones' shortfalls, added up.</summary>
    public Capacity Shortfall { get; init; }

    public bool AtApc { get; init; }

    public bool UnderRequirement { get; init; }

    /// <summary>
    /// All the offers together are under the net requirement, whatever price the rule then sets. Null in a row that
    /// release 1.0.0 wrote.
    /// </summary>
    public bool? Shortage { get; init; }

    /// <summary>Null unless the study judges security.</summary>
    public LostLoad? Lost { get; init; }

    /// <summary>What consumers bear in a year: the capacity, and the load that is lost.</summary>
    public Money TotalCost => Cost + Lost.GetValueOrDefault().Value;

    public int Fitted { get; init; }

    public int Followed { get; init; }

    public int Withdrawn { get; init; }

    public Capacity Requirement { get; init; }

    /// <summary>As quoted; zero for none.</summary>
    public decimal Rate { get; init; }

    /// <summary>Both engines proved the same winners.</summary>
    public bool Confirmed { get; init; }

    /// <summary>The MIP joined the search, and the search gave no proof.</summary>
    public bool FellBack { get; init; }

    public bool HasFigures => Status is RowStatus.Optimal or RowStatus.NotProven;

    public static StudyRow Of(long index, Solved solved, int fittedBefore, int followed, int withdrawn)
    {
        var result = solved.Result;
        var auction = result.Auction;
        var shortfall = Capacity.Zero;
        for (var i = 0; i < auction.Zones.Count; i++)
        {
            shortfall += result.Zones[i].Shortfall;
        }

        return new(index, solved.Status, solved.Cause)
        {
            Price = result.Price.Euro,
            Cleared = result.Cleared,
            Cost = result.AnnualCost,
            Welfare = result.Welfare.ToMoney(),
            Shortfall = shortfall,
            AtApc = result.Price.Euro == auction.Caps.Apc,
            UnderRequirement = result.Cleared < auction.NetRequirement,
            Shortage = OfferedIn(auction) < auction.NetRequirement,
            Fitted = fittedBefore + auction.Fitted.Count,
            Followed = followed,
            Withdrawn = withdrawn,
            Requirement = auction.Parameters.Requirement,
            Rate = auction.Parameters.Rate?.Quote ?? 0,
            Confirmed = solved.Confirmed,
            FellBack = solved.FellBack,
        };
    }

    private static Capacity OfferedIn(Auction auction)
    {
        var offered = Capacity.Zero;
        foreach (var step in auction.Ranked)
        {
            offered += step.Quantity;
        }

        return offered;
    }
}

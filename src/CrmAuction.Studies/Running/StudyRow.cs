using CrmAuction.Core.Awards;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Studies.Running;

internal enum RowStatus
{
    Optimal,
    NotProven,
    Invalid,

    /// <summary>The two engines disagreed.</summary>
    Failed,
}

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
        var (result, auction, shortfall) = (solved.Result, solved.Result.Auction, Capacity.Zero);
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
            Fitted = fittedBefore + auction.Fitted.Count,
            Followed = followed,
            Withdrawn = withdrawn,
            Requirement = auction.Parameters.Requirement,
            Rate = auction.Parameters.Rate?.Quote ?? 0,
            Confirmed = solved.Confirmed,
            FellBack = solved.FellBack,
        };
    }

    public static StudyRow Read(BinaryReader from) =>
        new(
            from.Read7BitEncodedInt64(),
            (RowStatus)from.ReadByte(),
            from.ReadString() is { Length: > 0 } cause ? cause : null
        )
        {
            Price = Price.FromCentsPerMegawatt(from.ReadInt64()),
            Cleared = Capacity.FromKilowatts(from.ReadInt64()),
            Cost = Money.FromCents(from.ReadInt64()),
            Welfare = Money.FromCents(from.ReadInt64()),
            Shortfall = Capacity.FromKilowatts(from.ReadInt64()),
            Requirement = Capacity.FromKilowatts(from.ReadInt64()),
            Fitted = from.ReadInt32(),
            Followed = from.ReadInt32(),
            Withdrawn = from.ReadInt32(),
            AtApc = from.ReadBoolean(),
            UnderRequirement = from.ReadBoolean(),
            Confirmed = from.ReadBoolean(),
            FellBack = from.ReadBoolean(),
            Rate = from.ReadDecimal(),
        };

    public void Write(BinaryWriter to)
    {
        to.Write7BitEncodedInt64(Index);
        to.Write((byte)Status);
        to.Write(Cause ?? "");
        foreach (
            var number in (ReadOnlySpan<long>)
                [
                    Price.CentsPerMegawatt,
                    Cleared.Kilowatts,
                    Cost.Cents,
                    Welfare.Cents,
                    Shortfall.Kilowatts,
                    Requirement.Kilowatts,
                ]
        )
        {
            to.Write(number);
        }

        foreach (var count in (ReadOnlySpan<int>)[Fitted, Followed, Withdrawn])
        {
            to.Write(count);
        }

        foreach (var flag in (ReadOnlySpan<bool>)[AtApc, UnderRequirement, Confirmed, FellBack])
        {
            to.Write(flag);
        }

        to.Write(Rate);
    }
}

internal sealed record Solved(ClearingResult Result, RowStatus Status, string? Cause, bool Confirmed, bool FellBack);

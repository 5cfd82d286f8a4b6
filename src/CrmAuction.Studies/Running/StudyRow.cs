using CrmAuction.Core.Quantities;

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
            Fitted = fittedBefore + auction.Fitted.Count,
            Followed = followed,
            Withdrawn = withdrawn,
            Requirement = auction.Parameters.Requirement,
            Rate = auction.Parameters.Rate?.Quote ?? 0,
            Confirmed = solved.Confirmed,
            FellBack = solved.FellBack,
        };
    }

    /// <summary>The order of the fields here and in <see cref="Write"/> is the journal's format.</summary>
    public static StudyRow Read(BinaryReader reader)
    {
        var index = reader.Read7BitEncodedInt64();
        var status = (RowStatus)reader.ReadByte();
        var cause = reader.ReadString();
        return new StudyRow(index, status, cause.Length > 0 ? cause : null)
        {
            Price = Price.FromCentsPerMegawatt(reader.ReadInt64()),
            Cleared = Capacity.FromKilowatts(reader.ReadInt64()),
            Cost = Money.FromCents(reader.ReadInt64()),
            Welfare = Money.FromCents(reader.ReadInt64()),
            Shortfall = Capacity.FromKilowatts(reader.ReadInt64()),
            Requirement = Capacity.FromKilowatts(reader.ReadInt64()),
            Fitted = reader.ReadInt32(),
            Followed = reader.ReadInt32(),
            Withdrawn = reader.ReadInt32(),
            AtApc = reader.ReadBoolean(),
            UnderRequirement = reader.ReadBoolean(),
            Confirmed = reader.ReadBoolean(),
            FellBack = reader.ReadBoolean(),
            Rate = reader.ReadDecimal(),
        };
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt64(Index);
        writer.Write((byte)Status);
        writer.Write(Cause ?? "");
        writer.Write(Price.CentsPerMegawatt);
        writer.Write(Cleared.Kilowatts);
        writer.Write(Cost.Cents);
        writer.Write(Welfare.Cents);
        writer.Write(Shortfall.Kilowatts);
        writer.Write(Requirement.Kilowatts);
        writer.Write(Fitted);
        writer.Write(Followed);
        writer.Write(Withdrawn);
        writer.Write(AtApc);
        writer.Write(UnderRequirement);
        writer.Write(Confirmed);
        writer.Write(FellBack);
        writer.Write(Rate);
    }
}

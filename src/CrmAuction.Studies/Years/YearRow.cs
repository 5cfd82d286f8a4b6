using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Years;

/// <summary>One year of a path. It has figures only if it is optimal; if not, the path ends there.</summary>
internal sealed record YearRow(RowStatus Status, string? Cause = null)
{
    public Price Price { get; init; }

    /// <summary>As drawn.</summary>
    public Capacity Requirement { get; init; }

    public Capacity Cleared { get; init; }

    /// <summary>Under awards from earlier years.</summary>
    public Capacity Running { get; init; }

    /// <summary>All that counts towards the requirement, less the requirement. Under zero in a shortage.</summary>
    public Capacity Surplus { get; init; }

    /// <summary>The zones' shortfalls, added up.</summary>
    public Capacity Shortfall { get; init; }

    /// <summary>New capacity that won.</summary>
    public Capacity Entered { get; init; }

    /// <summary>Existing capacity that withdrew, or that gave up after this auction.</summary>
    public Capacity Closed { get; init; }

    /// <summary>Of this year's awards and the running ones.</summary>
    public Money Cost { get; init; }

    /// <summary>Nothing, if the study has no fleet and demand.</summary>
    public LostLoad Lost { get; init; }

    /// <summary>Both engines proved the same winners.</summary>
    public bool Confirmed { get; init; }

    public bool IsShort => Surplus < Capacity.Zero || Shortfall > Capacity.Zero;

    /// <summary>The order of the fields here and in <see cref="Write"/> is the journal's format.</summary>
    public static YearRow Read(BinaryReader reader)
    {
        var status = (RowStatus)reader.ReadByte();
        var cause = reader.ReadString();
        return new YearRow(status, cause.Length > 0 ? cause : null)
        {
            Price = Price.FromCentsPerMegawatt(reader.ReadInt64()),
            Requirement = Capacity.FromKilowatts(reader.ReadInt64()),
            Cleared = Capacity.FromKilowatts(reader.ReadInt64()),
            Running = Capacity.FromKilowatts(reader.ReadInt64()),
            Surplus = Capacity.FromKilowatts(reader.ReadInt64()),
            Shortfall = Capacity.FromKilowatts(reader.ReadInt64()),
            Entered = Capacity.FromKilowatts(reader.ReadInt64()),
            Closed = Capacity.FromKilowatts(reader.ReadInt64()),
            Cost = Money.FromCents(reader.ReadInt64()),
            Lost = new LostLoad(reader.ReadInt64(), reader.ReadInt64(), Money.FromCents(reader.ReadInt64())),
            Confirmed = reader.ReadBoolean(),
        };
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Status);
        writer.Write(Cause ?? "");
        writer.Write(Price.CentsPerMegawatt);
        writer.Write(Requirement.Kilowatts);
        writer.Write(Cleared.Kilowatts);
        writer.Write(Running.Kilowatts);
        writer.Write(Surplus.Kilowatts);
        writer.Write(Shortfall.Kilowatts);
        writer.Write(Entered.Kilowatts);
        writer.Write(Closed.Kilowatts);
        writer.Write(Cost.Cents);
        writer.Write(Lost.Microhours);
        writer.Write(Lost.UnservedKwh);
        writer.Write(Lost.Value.Cents);
        writer.Write(Confirmed);
    }
}

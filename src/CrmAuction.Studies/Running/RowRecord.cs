using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Running;

/// <summary>A <see cref="StudyRow"/> in a journal. The order of the fields is the format.</summary>
internal static class RowRecord
{
    /// <summary>Release 1.0.0 wrote only the first.</summary>
    [Flags]
    private enum Marks : byte
    {
        None = 0,
        AtApc = 1,
        Shortage = 2,
        NoShortage = 4,
        LostLoadFollows = 8,
    }

    public static StudyRow Read(BinaryReader reader)
    {
        var index = reader.Read7BitEncodedInt64();
        var status = (RowStatus)reader.ReadByte();
        var cause = reader.ReadString();
        var row = new StudyRow(index, status, cause.Length > 0 ? cause : null)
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
        };
        var marks = (Marks)reader.ReadByte();
        return row with
        {
            AtApc = marks.HasFlag(Marks.AtApc),
            Shortage =
                (marks & (Marks.Shortage | Marks.NoShortage)) == Marks.None ? null : marks.HasFlag(Marks.Shortage),
            UnderRequirement = reader.ReadBoolean(),
            Confirmed = reader.ReadBoolean(),
            FellBack = reader.ReadBoolean(),
            Rate = reader.ReadDecimal(),
            Lost = marks.HasFlag(Marks.LostLoadFollows) ? ReadLostLoad(reader) : null,
        };
    }

    public static void Write(StudyRow row, BinaryWriter writer)
    {
        writer.Write7BitEncodedInt64(row.Index);
        writer.Write((byte)row.Status);
        writer.Write(row.Cause ?? "");
        writer.Write(row.Price.CentsPerMegawatt);
        writer.Write(row.Cleared.Kilowatts);
        writer.Write(row.Cost.Cents);
        writer.Write(row.Welfare.Cents);
        writer.Write(row.Shortfall.Kilowatts);
        writer.Write(row.Requirement.Kilowatts);
        writer.Write(row.Fitted);
        writer.Write(row.Followed);
        writer.Write(row.Withdrawn);
        writer.Write((byte)MarksOf(row));
        writer.Write(row.UnderRequirement);
        writer.Write(row.Confirmed);
        writer.Write(row.FellBack);
        writer.Write(row.Rate);
        if (row.Lost is { } lost)
        {
            writer.Write(lost.Microhours);
            writer.Write(lost.UnservedKwh);
            writer.Write(lost.Value.Cents);
        }
    }

    private static LostLoad ReadLostLoad(BinaryReader reader) =>
        new(reader.ReadInt64(), reader.ReadInt64(), Money.FromCents(reader.ReadInt64()));

    private static Marks MarksOf(StudyRow row) =>
        (row.AtApc ? Marks.AtApc : Marks.None)
        | (row.Shortage == true ? Marks.Shortage : Marks.None)
        | (row.Shortage == false ? Marks.NoShortage : Marks.None)
        | (row.Lost is null ? Marks.None : Marks.LostLoadFollows);
}

using System.Runtime.InteropServices;

namespace CrmAuction.Studies.Running;

/// <summary>
/// A run of rows: what a thread takes on, what a shard is dealt, and what the journal keeps whole or not at all.
/// </summary>
/// <param name="Tallies">By unit, for each group of scenarios that the block touches.</param>
internal sealed record Block(int Number, List<StudyRow> Rows, Dictionary<int, UnitTally[]> Tallies)
{
    public static Block FromBytes(byte[] bytes, int units)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var number = reader.ReadInt32();

        var rowCount = reader.ReadInt32();
        var rows = new List<StudyRow>(rowCount);
        for (var i = 0; i < rowCount; i++)
        {
            rows.Add(RowRecord.Read(reader));
        }

        var groupCount = reader.ReadInt32();
        Dictionary<int, UnitTally[]> talliesByGroup = [];
        for (var i = 0; i < groupCount; i++)
        {
            var group = reader.ReadInt32();
            var tallies = new UnitTally[units];
            reader.ReadExactly(MemoryMarshal.AsBytes(tallies.AsSpan()));
            talliesByGroup[group] = tallies;
        }

        return new Block(number, rows, talliesByGroup);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Number);
        writer.Write(Rows.Count);
        Rows.ForEach(row => RowRecord.Write(row, writer));
        writer.Write(Tallies.Count);
        foreach (var (group, tallies) in Tallies)
        {
            writer.Write(group);
            writer.Write(MemoryMarshal.AsBytes(tallies.AsSpan()));
        }

        return bytes.ToArray();
    }
}

using System.Runtime.InteropServices;

namespace CrmAuction.Studies.Running;

/// <summary>A run of rows: what a thread takes on, what a shard is dealt, and what the journal keeps whole or not at all.</summary>
/// <param name="Tallies">By unit, for each group of scenarios that the block touches.</param>
internal sealed record Block(int Number, List<StudyRow> Rows, Dictionary<int, UnitTally[]> Tallies)
{
    public static Block FromBytes(byte[] bytes, int units)
    {
        using var from = new BinaryReader(new MemoryStream(bytes));
        var block = new Block(
            from.ReadInt32(),
            [.. Enumerable.Range(0, from.ReadInt32()).Select(_ => StudyRow.Read(from))],
            []
        );
        for (var groups = from.ReadInt32(); groups > 0; groups--)
        {
            from.ReadExactly(MemoryMarshal.AsBytes((block.Tallies[from.ReadInt32()] = new UnitTally[units]).AsSpan()));
        }

        return block;
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var to = new BinaryWriter(bytes);
        to.Write(Number);
        to.Write(Rows.Count);
        Rows.ForEach(row => row.Write(to));
        to.Write(Tallies.Count);
        foreach (var (group, tallies) in Tallies)
        {
            to.Write(group);
            to.Write(MemoryMarshal.AsBytes(tallies.AsSpan()));
        }

        return bytes.ToArray();
    }
}

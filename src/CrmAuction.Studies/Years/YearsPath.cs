using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Years;

/// <summary>
/// One scenario under one draw: what a thread takes on, and what the journal keeps whole or not at all.
/// </summary>
/// <param name="Years">All of them, or up to the first that is not optimal.</param>
internal sealed record YearsPath(int Number, IReadOnlyList<YearRow> Years)
{
    public RowStatus Status => Years[^1].Status;

    public bool IsComplete => Status == RowStatus.Optimal;

    public static YearsPath FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var number = reader.ReadInt32();
        var years = new YearRow[reader.ReadInt32()];
        for (var i = 0; i < years.Length; i++)
        {
            years[i] = YearRow.Read(reader);
        }

        return new YearsPath(number, years);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Number);
        writer.Write(Years.Count);
        foreach (var year in Years)
        {
            year.Write(writer);
        }

        return bytes.ToArray();
    }
}

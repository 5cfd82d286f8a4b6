using System.Runtime.InteropServices;
using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Bidding;

/// <summary>What one offer of a unit came to in one draw.</summary>
/// <param name="Profit">The whole firm's.</param>
/// <param name="ClearingPrice">In the unit's currency.</param>
internal readonly record struct Outcome(Money Profit, Capacity Award, Price ClearingPrice);

/// <summary>One draw of every offer: what a thread takes on, a shard is dealt and a journal keeps.</summary>
/// <param name="Status">Of the first clearing that was not optimal, if there was one.</param>
/// <param name="Confirmed">How many of its clearings both engines proved.</param>
/// <param name="Outcomes">For each studied unit, that of its standing offer and then those of its trials.</param>
internal sealed record ClearedDraw(RowStatus Status, string? Cause, int Confirmed, Outcome[] Outcomes)
{
    /// <summary>It is left out for all offers, so that they are still compared on the same draws.</summary>
    public static ClearedDraw Unusable(RowStatus status, string? cause) => new(status, cause, Confirmed: 0, []);

    public static ClearedDraw FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var status = (RowStatus)reader.ReadByte();
        var cause = reader.ReadString();
        var confirmed = reader.ReadInt32();
        var outcomes = new Outcome[reader.ReadInt32()];
        reader.ReadExactly(MemoryMarshal.AsBytes(outcomes.AsSpan()));
        return new ClearedDraw(status, cause.Length > 0 ? cause : null, confirmed, outcomes);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write((byte)Status);
        writer.Write(Cause ?? "");
        writer.Write(Confirmed);
        writer.Write(Outcomes.Length);
        writer.Write(MemoryMarshal.AsBytes(Outcomes.AsSpan()));
        return bytes.ToArray();
    }
}

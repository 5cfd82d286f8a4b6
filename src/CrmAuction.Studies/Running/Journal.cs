using System.Buffers.Binary;
using System.Security.Cryptography;
using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Running;

/// <summary>The I-th of N shards, counting from 1. It is dealt every N-th block.</summary>
internal sealed record Shard(int Number, int Of)
{
    public static Shard Whole { get; } = new(1, 1);

    public IEnumerable<int> Blocks(int count) => Enumerable.Range(0, count).Where(block => block % Of == Number - 1);
}

/// <summary>
/// A study's finished work: a record for its request, then one for each block. Each record has its length and
/// hash, so one that a crash cut short is known and done again.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Ending = ".journal";
    private const int FrameLength = sizeof(int) + SHA256.HashSizeInBytes;

    private readonly FileStream file;
    private readonly long firstBlock;

    private Journal(FileStream file, string path)
    {
        (this.file, Place) = (file, new Place(path));
        var header = NextRecord();
        if (header is null || !header.AsSpan().StartsWith(Magic))
        {
            file.Dispose();
            throw new InvalidInputException(
                Place,
                "this is not a study's journal that this program reads. Remove it to start the study again."
            );
        }

        Shard = new Shard(
            BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(Magic.Length)),
            BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(Magic.Length + 4))
        );
        (Request, firstBlock) = (header[(Magic.Length + 8)..], file.Position);
    }

    public Place Place { get; }

    public Shard Shard { get; }

    public byte[] Request { get; }

    private static ReadOnlySpan<byte> Magic => "crm-auction study 1\n"u8;

    public static Journal OpenToRead(string path) =>
        new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read), path);

    /// <summary>Opens the journal that is there, or begins one. No other process can have it open meanwhile.</summary>
    public static Journal OpenToWrite(string path, Shard shard, byte[] request, bool restart)
    {
        var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        if (restart || file.Length == 0)
        {
            byte[] header = [.. Magic, 0, 0, 0, 0, 0, 0, 0, 0, .. request];
            BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(Magic.Length), shard.Number);
            BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(Magic.Length + 4), shard.Of);
            file.SetLength(0);
            file.Write(Frame(header));
            file.Position = 0;
        }

        return new Journal(file, path);
    }

    /// <summary>The bytes to append for a record. Any thread may make them.</summary>
    public static byte[] Frame(byte[] record)
    {
        byte[] framed = [0, 0, 0, 0, .. SHA256.HashData(record), .. record];
        BinaryPrimitives.WriteInt32LittleEndian(framed, record.Length);
        return framed;
    }

    /// <summary>The whole records from the start. Reading to the end leaves the journal ready for <see cref="Append"/>.</summary>
    public IEnumerable<byte[]> Blocks()
    {
        file.Position = firstBlock;
        while (NextRecord() is { } record)
        {
            yield return record;
        }
    }

    public void Append(byte[] framed)
    {
        file.Write(framed);
        file.Flush();
    }

    public void DropBrokenTail() => file.SetLength(file.Position);

    public void Dispose() => file.Dispose();

    private byte[]? NextRecord()
    {
        var (start, frame) = (file.Position, new byte[FrameLength]);
        if (
            file.ReadAtLeast(frame, FrameLength, throwOnEndOfStream: false) == FrameLength
            && BinaryPrimitives.ReadInt32LittleEndian(frame) is >= 0 and var length
            && length <= file.Length - file.Position
        )
        {
            var record = new byte[length];
            file.ReadExactly(record);
            if (SHA256.HashData(record).AsSpan().SequenceEqual(frame.AsSpan(sizeof(int))))
            {
                return record;
            }
        }

        file.Position = start;
        return null;
    }
}

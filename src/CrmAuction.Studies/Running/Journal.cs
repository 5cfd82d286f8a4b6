using System.Buffers.Binary;
using System.Security.Cryptography;
using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Running;

/// <summary>
/// A study's finished work: a record for its request, then one for each block. Each record has its length and
/// hash, so one that a crash cut short is known and done again.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Extension = ".journal";

    private const int HashOffset = sizeof(int);
    private const int FrameLength = HashOffset + SHA256.HashSizeInBytes;

    private readonly FileStream file;
    private readonly long firstBlock;

    private Journal(FileStream file, string path)
    {
        this.file = file;
        Place = new Place(path);
        var header = NextRecord();
        if (header is null || !(header.AsSpan().StartsWith(Magic) || header.AsSpan().StartsWith(FirstMagic)))
        {
            file.Dispose();
            throw new InvalidInputException(
                Place,
                "this is not a study's journal that this program reads. Remove it to start the study again."
            );
        }

        var shardNumber = BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(ShardNumberOffset));
        var shardCount = BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(ShardCountOffset));
        Shard = new Shard(shardNumber, shardCount);
        Request = header[RequestOffset..];
        firstBlock = file.Position;
    }

    public Place Place { get; }

    public Shard Shard { get; }

    public byte[] Request { get; }

    // The first record holds these bytes, the shard's number, the count of shards, and the request.
    private static ReadOnlySpan<byte> Magic => "crm-auction study 2\n"u8;

    // Release 1.0.0's rows lack what later ones have, and each row says so itself.
    private static ReadOnlySpan<byte> FirstMagic => "crm-auction study 1\n"u8;

    private static int ShardNumberOffset => Magic.Length;

    private static int ShardCountOffset => ShardNumberOffset + sizeof(int);

    private static int RequestOffset => ShardCountOffset + sizeof(int);

    public static Journal OpenToRead(string path) =>
        new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read), path);

    /// <summary>Opens the journal that is there, or begins one. No other process can have it open meanwhile.</summary>
    public static Journal OpenToWrite(string path, Shard shard, byte[] request, bool restart)
    {
        var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        if (restart || file.Length == 0)
        {
            file.SetLength(0);
            file.Write(Frame(Header(shard, request)));
            file.Position = 0;
        }

        return new Journal(file, path);
    }

    /// <summary>The bytes to append for a record. Any thread may make them.</summary>
    public static byte[] Frame(byte[] record)
    {
        var framed = new byte[FrameLength + record.Length];
        BinaryPrimitives.WriteInt32LittleEndian(framed, record.Length);
        SHA256.HashData(record, framed.AsSpan(HashOffset));
        record.CopyTo(framed, FrameLength);
        return framed;
    }

    /// <summary>
    /// The whole records from the start. Reading to the end leaves the journal ready for <see cref="Append"/>.
    /// </summary>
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

    private static byte[] Header(Shard shard, byte[] request)
    {
        var header = new byte[RequestOffset + request.Length];
        Magic.CopyTo(header);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(ShardNumberOffset), shard.Number);
        BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(ShardCountOffset), shard.Of);
        request.CopyTo(header, RequestOffset);
        return header;
    }

    /// <returns>Null, without moving on, unless a whole record follows.</returns>
    private byte[]? NextRecord()
    {
        var start = file.Position;
        var record = ReadRecord();
        if (record is null)
        {
            file.Position = start;
        }

        return record;
    }

    private byte[]? ReadRecord()
    {
        var frame = new byte[FrameLength];
        if (file.ReadAtLeast(frame, FrameLength, throwOnEndOfStream: false) < FrameLength)
        {
            return null;
        }

        var length = BinaryPrimitives.ReadInt32LittleEndian(frame);
        if (length < 0 || length > file.Length - file.Position)
        {
            return null;
        }

        var record = new byte[length];
        file.ReadExactly(record);
        var storedHash = frame.AsSpan(HashOffset);
        return storedHash.SequenceEqual(SHA256.HashData(record)) ? record : null;
    }
}

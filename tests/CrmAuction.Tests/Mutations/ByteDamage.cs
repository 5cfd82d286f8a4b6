using System.Text;

namespace CrmAuction.Tests.Mutations;

/// <summary>What a broken download or a wrong "save as" does to any file.</summary>
internal static class ByteDamage
{
    private static readonly Encoding[] Encodings =
    [
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF32,
        Encoding.Latin1,
    ];

    public static byte[] Apply(byte[] bytes, Random random)
    {
        if (bytes.Length == 0)
        {
            return bytes;
        }

        var from = random.Position(bytes.Length);
        var to = Math.Min(bytes.Length, from + 1 + random.Next(40));
        return random.Next(8) switch
        {
            0 => bytes[..from],
            1 => [.. bytes[..from], .. bytes[to..]],
            2 => [.. bytes[..to], .. bytes[from..]],
            3 => [.. bytes[..from], .. new byte[to - from], .. bytes[to..]],
            4 => InAnotherEncoding(bytes, random),
            _ => WithBitsFlipped(bytes, random),
        };
    }

    public static string TextOf(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static byte[] WithBitsFlipped(byte[] bytes, Random random)
    {
        byte[] flipped = [.. bytes];
        for (var flips = random.Next(1, 4); flips > 0; flips--)
        {
            flipped[random.Next(flipped.Length)] ^= (byte)(1 << random.Next(8));
        }

        return flipped;
    }

    private static byte[] InAnotherEncoding(byte[] bytes, Random random)
    {
        var encoding = random.Pick(Encodings);
        var mark = random.OneIn(3) ? [] : encoding.GetPreamble();
        return [.. mark, .. encoding.GetBytes(TextOf(bytes))];
    }
}

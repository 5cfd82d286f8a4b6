using System.Text;
using System.Text.Unicode;
using CrmAuction.Core.Input;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files;

/// <summary>Finds how a text file is encoded: UTF-8, UTF-16, UTF-32, or else Windows-1252.</summary>
internal static class TextEncoding
{
    private const string NotText =
        "this is a workbook or an archive, not text. Give it its proper ending, or save it as text.";

    private static readonly Encoding Utf8Text = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Little = new UnicodeEncoding(false, true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Big = new UnicodeEncoding(true, true, throwOnInvalidBytes: true);

    // The mark of little-endian UTF-32 begins with that of UTF-16, so it is tried first.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        Utf8Text,
        Utf16Little,
        Utf16Big,
    ];

    /// <returns>A way to read the text from its start, any number of times; null if the file was refused.</returns>
    public static Func<TextReader>? Open(InputFile file, Findings findings)
    {
        var marked = Array.Find(Marked, candidate => file.Bytes.AsSpan().StartsWith(candidate.Preamble));
        var encoding = marked ?? GuessUnmarked(file.Bytes);
        var problem = FileForm.Of(file.Bytes) is { } form ? form.Problem ?? NotText : FindProblem(Reader(), encoding);
        if (problem is not null)
        {
            findings.Refuse(file.Place, problem);
            return null;
        }

        if (encoding.IsSingleByte)
        {
            findings.Warn(file.Place, "the file is not UTF-8, and was read as Windows-1252.");
        }

        return Reader;

        StreamReader Reader() => new(new MemoryStream(file.Bytes), encoding, detectEncodingFromByteOrderMarks: false);
    }

    private static Encoding GuessUnmarked(ReadOnlySpan<byte> bytes)
    {
        // Without a mark, UTF-16 shows as a zero beside each Latin letter.
        var start = bytes[..Math.Min(bytes.Length, 400)];
        Span<int> zeros = [0, 0];
        for (var i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        if (zeros[1] > start.Length / 4)
        {
            return Utf16Little;
        }

        if (zeros[0] > start.Length / 4)
        {
            return Utf16Big;
        }

        if (Utf8.IsValid(bytes) || HasUtf8Letter(bytes))
        {
            return Utf8Text;
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    // Text that is partly UTF-8 would be garbled by Windows-1252, so it is held to UTF-8 and refused. These
    // pairs are the accented letters and the currency signs; read as Windows-1252 they are no one's name.
    private static bool HasUtf8Letter(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i + 1 < bytes.Length; i++)
        {
            if (bytes[i..] is [0xC2 or 0xC3, >= 0x80 and <= 0xBF, ..] or [0xE2, 0x82, 0xAC, ..])
            {
                return true;
            }
        }

        return false;
    }

    private static string? FindProblem(StreamReader reader, Encoding encoding)
    {
        using (reader)
        {
            try
            {
                var buffer = new char[16 * 1024];
                int read;
                while ((read = reader.Read(buffer)) > 0)
                {
                    if (buffer.AsSpan(0, read).Contains('\0'))
                    {
                        return "this is not a text file: it holds zero bytes.";
                    }
                }

                return null;
            }
            catch (DecoderFallbackException)
            {
                var name = encoding.WebName.ToUpperInvariant();
                return $"the encoding is mixed or damaged: only part of the file is {name}. Save it again as UTF-8.";
            }
        }
    }
}

namespace CrmAuction.Files;

internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        Write(bytes);
        return bytes.ToArray();
    }

    public static OutputFile Report(Func<string> page, string name = "report.html") =>
        new(name, Text(text => text.Write(page())));

    /// <summary>UTF-8 without a mark, with the same line ends on every system.</summary>
    public static Action<Stream> Text(Action<TextWriter> write) =>
        stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        };
}

namespace CrmAuction.Cli.Terminal;

/// <summary>
/// Results go to <paramref name="Output"/>; faults, warnings and progress to <paramref name="Error"/>.
/// </summary>
internal sealed record Streams(Printer Output, Printer Error)
{
    public static Streams OfConsole() =>
        new(
            new Printer(Console.Out, !Console.IsOutputRedirected),
            new Printer(Console.Error, !Console.IsErrorRedirected)
        );
}

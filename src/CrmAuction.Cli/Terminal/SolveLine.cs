using CrmAuction.Core.Clearing;

namespace CrmAuction.Cli.Terminal;

/// <summary>
/// Shows a long solve's time, stage and gap in place on a terminal, and wipes the line when disposed.
/// </summary>
internal sealed class SolveLine : IDisposable
{
    private static readonly TimeSpan FirstShown = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.25);

    private readonly Lock writing = new();
    private readonly Printer printer;
    private readonly ITimer timer;
    private int width;
    private bool ended;

    public SolveLine(Printer printer, TimeProvider clock)
    {
        this.printer = printer;
        var start = clock.GetTimestamp();
        timer = clock.CreateTimer(_ => Show(clock.GetElapsedTime(start)), null, FirstShown, Pause);
    }

    public SolveWatch Watch { get; } = new();

    public void Dispose()
    {
        timer.Dispose();
        lock (writing)
        {
            ended = true;
            if (width > 0)
            {
                printer.Writer.Write($"\r{new string(' ', width)}\r");
            }
        }
    }

    private void Show(TimeSpan elapsed)
    {
        lock (writing)
        {
            if (!ended)
            {
                var text = $"{Math.Round(elapsed.TotalSeconds):N0} s, {Watch}".PadRight(width);
                printer.Writer.Write($"\r{text}");
                width = text.Length;
            }
        }
    }
}

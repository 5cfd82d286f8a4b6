namespace CrmAuction.Cli.Terminal;

/// <summary>Shows progress and the time left: in place on a terminal, and as an occasional line in a log.</summary>
internal sealed class ProgressLine(Printer printer, TimeProvider clock) : IDisposable
{
    private readonly long start = clock.GetTimestamp();
    private readonly TimeSpan pause = TimeSpan.FromSeconds(printer.IsTerminal ? 0.25 : 10);
    private TimeSpan shownAt;
    private int width;

    /// <param name="found">How many were done before this run, which took none of its time.</param>
    public void Show(long done, long found, long total)
    {
        var elapsed = clock.GetElapsedTime(start);
        if (done == found && found > 0)
        {
            printer.Line($"Carrying on from {found:N0} finished rows.");
        }
        else if (done > found && elapsed - shownAt >= pause)
        {
            var secondsLeft = Math.Ceiling(elapsed.TotalSeconds * (total - done) / (done - found));
            Write($"{done:N0} of {total:N0} ({100 * done / total}%), about {Duration(secondsLeft)} left");
            shownAt = elapsed;
        }
    }

    public void Dispose()
    {
        if (width > 0)
        {
            printer.Writer.Write($"\r{new string(' ', width)}\r");
            width = 0;
        }
    }

    private static string Duration(double seconds) =>
        seconds switch
        {
            < 120 => $"{seconds:N0} s",
            < 7_200 => $"{seconds / 60:N0} min",
            _ => $"{seconds / 3_600:N1} h",
        };

    private void Write(string text)
    {
        if (printer.IsTerminal)
        {
            printer.Writer.Write($"\r{text.PadRight(width)}");
            width = text.Length;
        }
        else
        {
            printer.Writer.WriteLine(text);
        }
    }
}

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
            var left = Math.Ceiling(elapsed.TotalSeconds * (total - done) / (done - found));
            var text =
                $"{done:N0} of {total:N0} ({100 * done / total}%), about {(left < 120 ? $"{left:N0} s" : left < 7_200 ? $"{left / 60:N0} min" : $"{left / 3_600:N1} h")} left";
            printer.Writer.Write(printer.IsTerminal ? $"\r{text.PadRight(width)}" : text + printer.Writer.NewLine);
            (shownAt, width) = (elapsed, printer.IsTerminal ? text.Length : 0);
        }
    }

    public void Dispose()
    {
        printer.Writer.Write(width > 0 ? $"\r{new string(' ', width)}\r" : "");
        width = 0;
    }
}

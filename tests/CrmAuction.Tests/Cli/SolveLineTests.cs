using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;

namespace CrmAuction.Tests.Cli;

public class SolveLineTests
{
    [Fact]
    public void After_two_seconds_it_shows_the_time_the_stages_and_the_least_gap_and_then_wipes_them()
    {
        const string Shown = "3 s, mip: proving welfare, search: finding a start; gap €12.35";
        using var terminal = new StringWriter();
        var clock = new ManualTimeProvider();
        using (var line = new SolveLine(new Printer(terminal, isTerminal: true), clock))
        {
            line.Watch.Report(new SolveProgress("search", SolveStage.Start, Gap: 99_000_000));
            line.Watch.Report(new SolveProgress("mip", SolveStage.Welfare, Gap: 1_234_001));
            clock.MoveTo(TimeSpan.FromSeconds(1.9));
            Assert.Empty(terminal.ToString());

            clock.MoveTo(TimeSpan.FromSeconds(3));
        }

        clock.MoveTo(TimeSpan.FromSeconds(4));
        Assert.Equal($"\r{Shown}\r{new string(' ', Shown.Length)}\r", terminal.ToString());
    }

    /// <summary>Fires its one timer whenever it is moved past the due time, even once that is disposed.</summary>
    private sealed class ManualTimeProvider : TimeProvider
    {
        private TimeSpan now;
        private Action? tick;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => now.Ticks;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            tick = () =>
            {
                if (now >= dueTime)
                {
                    callback(state);
                }
            };
            return new Timer(_ => { });
        }

        public void MoveTo(TimeSpan time)
        {
            now = time;
            tick?.Invoke();
        }
    }
}

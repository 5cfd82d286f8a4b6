using CrmAuction.Core.Clearing;
using CrmAuction.Web;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace CrmAuction.Tests.Web;

public class HeavyWorkTests
{
    [Fact]
    public async Task An_engine_that_fails_is_named_in_the_log_and_the_other_is_tried()
    {
        var sink = new ListSink();
        await using var log = new LoggerConfiguration().WriteTo.Sink(sink).CreateLogger();
        using var heavy = new HeavyWork(new ServiceOptions("", "", log));
        var user = new User(1, "U", Role.Monitor, 1, null, null, null);

        // No auction is known to break an engine, but the lack of a problem breaks both.
        var work = heavy.Run(user, stop => heavy.Engine.Solve(null!, new SolveContext(stop)), CancellationToken.None);

        var thrown = await Assert.ThrowsAsync<NullReferenceException>(() => work);
        Assert.Contains("The search engine", Assert.Single(sink.Lines));
        Assert.Contains("MipEngine", thrown.StackTrace);
    }

    private sealed class ListSink : ILogEventSink
    {
        public List<string> Lines { get; } = [];

        public void Emit(LogEvent logEvent) => Lines.Add($"{logEvent.Properties["What"]}");
    }
}

using System.Text.RegularExpressions;
using Serilog.Events;

namespace CrmAuction.Web.Access;

/// <summary>
/// Passes the framework's events to the log without their text. Its scopes, values and exception messages quote paths,
/// queries, headers and bodies, and so tokens and offers. A list of what to hide would miss the next one, so this
/// lists what is kept: the event's source and template, values that are no text, and an exception's kind and trace.
/// </summary>
internal sealed partial class FrameworkLog(Serilog.ILogger log) : ILoggerProvider
{
    private const string Withheld = "(withheld)";
    private const string TemplateKey = "{OriginalFormat}";

    public ILogger CreateLogger(string categoryName) =>
        new Source(log.ForContext(Serilog.Core.Constants.SourceContextPropertyName, categoryName));

    public void Dispose() { }

    /// <summary>A library may have put its values into the template itself.</summary>
    [GeneratedRegex(@"[\w-]{32,}")]
    private static partial Regex TokenLike();

    private sealed class Source(Serilog.ILogger log) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        // The two kinds of level are numbered alike.
        public bool IsEnabled(LogLevel logLevel) => logLevel != LogLevel.None && log.IsEnabled((LogEventLevel)logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (!IsEnabled(logLevel))
            {
                return;
            }

            var entry = log.ForContext("Event", eventId.ToString());
            var template = Withheld;
            foreach (var (name, value) in state as IEnumerable<KeyValuePair<string, object?>> ?? [])
            {
                if (name == TemplateKey)
                {
                    template = TokenLike().Replace($"{value}", Withheld);
                }
                else
                {
                    entry = entry.ForContext(name, value is null or bool or int or Enum or TimeSpan ? value : Withheld);
                }
            }

            if (exception is not null)
            {
                entry = entry.ForContext("Kind", exception.Kinds()).ForContext("Trace", exception.StackTrace);
            }

            entry.Write((LogEventLevel)logLevel, template);
        }
    }
}

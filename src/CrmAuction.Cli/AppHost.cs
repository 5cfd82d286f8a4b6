using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Clearing;
using CrmAuction.Core.Input;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace CrmAuction.Cli;

/// <summary>The generic host: services, configuration from the environment, logs and Ctrl+C.</summary>
internal static class AppHost
{
    private const string Prefix = "CRM_AUCTION_";

    public static IHost Build(Streams streams, bool verbose)
    {
        var builder = Host.CreateEmptyApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Configuration.AddEnvironmentVariables(Prefix);
        var level = verbose ? LogEventLevel.Debug : LogLevel(builder.Configuration);
        builder
            .Services.Configure<ConsoleLifetimeOptions>(options => options.SuppressStatusMessages = true)
            .AddSerilog(
                log =>
                    log.MinimumLevel.Is(level)
                        .MinimumLevel.Override(
                            "Microsoft",
                            level > LogEventLevel.Warning ? level : LogEventLevel.Warning
                        )
                        .MinimumLevel.Override("Microsoft.AspNetCore.DataProtection", LogEventLevel.Error)
                        .MinimumLevel.Override("Microsoft.Extensions.Hosting", LogEventLevel.Fatal)
                        .WriteTo.Console(new CompactJsonFormatter(), standardErrorFromLevel: LogEventLevel.Verbose),
                preserveStaticLogger: true
            )
            .AddSingleton(streams)
            .AddSingleton(TimeProvider.System)
            .AddSingleton<ClearingEngine, MipEngine>()
            .AddSingleton<ClearingEngine, SearchEngine>();
        return builder.Build();
    }

    private static LogEventLevel LogLevel(ConfigurationManager configuration) =>
        configuration["LOG_LEVEL"] is not { Length: > 0 } typed ? LogEventLevel.Warning
        : Enum.TryParse<LogEventLevel>(typed, ignoreCase: true, out var level) && Enum.IsDefined(level) ? level
        : throw new InvalidInputException(
            new Place(Prefix + "LOG_LEVEL"),
            $"{Names.Quote(typed)} must be {Words.List(Enum.GetValues<LogEventLevel>().Select(known => known.Word()), "or")}."
        );
}

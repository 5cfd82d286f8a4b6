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
using Serilog.Formatting;
using Serilog.Formatting.Compact;

namespace CrmAuction.Cli;

/// <summary>The generic host: services, configuration from the environment, logs and Ctrl+C.</summary>
internal static class AppHost
{
    private const string Prefix = "CRM_AUCTION_";

    public static ITextFormatter LogFormat { get; } = new CompactJsonFormatter();

    public static IHost Build(Streams streams, bool verbose)
    {
        var builder = Host.CreateEmptyApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Configuration.AddEnvironmentVariables(Prefix);
        var level = verbose ? LogEventLevel.Debug : LogLevel(builder.Configuration);
        var services = builder.Services;
        services.Configure<ConsoleLifetimeOptions>(options => options.SuppressStatusMessages = true);
        services.AddSerilog(log => ConfigureLog(log, level), preserveStaticLogger: true);
        services.AddSingleton(streams);
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<ClearingEngine, MipEngine>();
        services.AddSingleton<ClearingEngine, SearchEngine>();
        return builder.Build();
    }

    private static void ConfigureLog(LoggerConfiguration log, LogEventLevel level)
    {
        var frameworkLevel = level > LogEventLevel.Warning ? level : LogEventLevel.Warning;
        log.MinimumLevel.Is(level);
        log.MinimumLevel.Override("Microsoft", frameworkLevel);
        log.MinimumLevel.Override("Microsoft.AspNetCore.DataProtection", LogEventLevel.Error);
        log.MinimumLevel.Override("Microsoft.Extensions.Hosting", LogEventLevel.Fatal);
        log.WriteTo.Console(LogFormat, standardErrorFromLevel: LogEventLevel.Verbose);
    }

    private static LogEventLevel LogLevel(ConfigurationManager configuration)
    {
        var typed = configuration["LOG_LEVEL"];
        if (string.IsNullOrEmpty(typed))
        {
            return LogEventLevel.Warning;
        }

        if (Enum.TryParse<LogEventLevel>(typed, ignoreCase: true, out var level) && Enum.IsDefined(level))
        {
            return level;
        }

        var levels = Enum.GetValues<LogEventLevel>().Select(known => known.Word());
        throw new InvalidInputException(
            new Place(Prefix + "LOG_LEVEL"),
            $"{Names.Quote(typed)} must be {Words.List(levels, "or")}."
        );
    }
}

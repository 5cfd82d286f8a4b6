using System.Text.Encodings.Web;
using CrmAuction.Web.Access;
using CrmAuction.Web.Api;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Evidence;
using CrmAuction.Web.Health;
using CrmAuction.Web.Offering;
using CrmAuction.Web.Pages;
using CrmAuction.Web.Pages.Overview;
using CrmAuction.Web.Pages.Practice;
using CrmAuction.Web.Pages.Status;
using CrmAuction.Web.People;
using CrmAuction.Web.Procedure;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;

namespace CrmAuction.Web;

/// <summary>Puts the service together on the generic host.</summary>
internal static class ServiceHost
{
    /// <exception cref="Core.Input.InvalidInputException">
    /// The data folder is in use, or is not one that this program can open.
    /// </exception>
    public static WebApplication Build(ServiceOptions options)
    {
        var builder = CreateBuilder(options);
        AddAuctions(builder.Services, options);
        AddProcedure(builder.Services);
        AccessServices.Add(builder.Services, options);
        ApiServices.Add(builder.Services);
        AddPages(builder.Services);

        var app = builder.Build();

        // Opened now, so that a data folder that cannot be used stops the start.
        app.Services.GetRequiredService<Database>();
        app.Services.GetRequiredService<ServiceKey>();
        UseMiddleware(app, options);
        MapRoutes(app);
        return app;
    }

    private static WebApplicationBuilder CreateBuilder(ServiceOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ContentRootPath = Environment.CurrentDirectory,
                ApplicationName = "crm-auction",
            }
        );
        builder.Configuration.AddEnvironmentVariables("CRM_AUCTION_");
        builder.WebHost.UseKestrel(
            (context, kestrel) =>
            {
                kestrel.Configure(context.Configuration.GetSection("Kestrel"));
                kestrel.AddServerHeader = false;
            }
        );
        builder.WebHost.UseUrls(options.Urls.Split(';'));
        builder.Logging.SetMinimumLevel(LogLevel.Trace).AddProvider(new FrameworkLog(options.Log));
        builder.Services.AddRouting();
        builder.Services.Configure<ConsoleLifetimeOptions>(lifetime => lifetime.SuppressStatusMessages = true);
        builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        return builder;
    }

    private static void AddAuctions(IServiceCollection services, ServiceOptions options)
    {
        services.AddSingleton(options);
        services.AddSingleton(options.Clock);
        services.AddSingleton<Availability>();
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<Database>(provider, options.Data));
        services.AddSingleton<ServiceKey>();
        services.AddSingleton<PublishedResults>();
        services.AddSingleton<MonitorBundle>();
        services.AddSingleton<Gate>();
        services.AddSingleton<Catalogue>();
        services.AddSingleton<Preparation>();
        services.AddSingleton<Registers>();
        services.AddSingleton<Bidding>();
        services.AddSingleton<RunningClearings>();
        services.AddSingleton<Outcomes>();
        services.AddSingleton<HeavyWork>();
        services.AddSingleton<Rehearsal>();
        services.AddHostedService<Heartbeat>();
        services.AddHostedService<Gatekeeper>();
        services.AddHostedService<OfficialClearing>();
        services.AddHostedService<IntegrityCheck>();
        services.AddSingleton<HealthCheck>();
    }

    private static void AddProcedure(IServiceCollection services)
    {
        services.AddSingleton<Operators>();
        services.AddSingleton<Invitations>();
        services.AddSingleton<Revocations>();
        services.AddSingleton<Approvals>();
        services.AddSingleton<Timetable>();
        services.AddSingleton<Notices>();
        services.AddSingleton<Holds>();
        services.AddSingleton<Publishing>();
        services.AddSingleton<Cancellation>();
        services.AddSingleton<Copying>();
    }

    private static void AddPages(IServiceCollection services)
    {
        services.AddSingleton<HtmlEncoder, VisibleTextEncoder>();
        services.AddSingleton<Handouts>();
        services.AddSingleton<StatusModelFactory>();
        services.AddSingleton<OverviewModelFactory>();
        services.AddSingleton<PracticeModelFactory>();
        services.Configure<FormOptions>(form =>
        {
            form.ValueCountLimit = 40_000;
            form.MemoryBufferThreshold = int.MaxValue;
        });
    }

    private static void UseMiddleware(WebApplication app, ServiceOptions options)
    {
        if (options.BehindProxy)
        {
            var believed =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost;
            app.UseForwardedHeaders(new ForwardedHeadersOptions { ForwardedHeaders = believed });
        }

        if (options.PublicUrl is { } address)
        {
            app.UseMiddleware<PublicAddressMiddleware>(address);
        }

        app.UseRouting();
        app.UseMiddleware<SecurityHeadersMiddleware>();
        app.UseMiddleware<RequestLoggingMiddleware>();
        app.UseMiddleware<ErrorMiddleware>();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseMiddleware<RequestValidationMiddleware>();
        app.UseMiddleware<AdmissionMiddleware>();
        app.UseAuthorization();
    }

    private static void MapRoutes(WebApplication app)
    {
        app.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], HealthCheck.Answer)
            .AllowAnonymous()
            .ExcludeFromDescription();
        app.MapOpenApi().AllowAnonymous();
        ApiRoutes.Map(app.MapGroup(ApiRoutes.Prefix));
        PageRoutes.Map(app.MapGroup("").ExcludeFromDescription());
    }
}

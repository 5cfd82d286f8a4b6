using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Core.Clearing;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Web.Access;
using CrmAuction.Web.Api;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Pages;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.HttpOverrides;
using Serilog;

namespace CrmAuction.Web;

/// <param name="BehindProxy">Believe the scheme, host and client address that a proxy on this machine forwards.</param>
internal sealed record ServiceOptions(string Data, string Urls, Serilog.ILogger Log, bool BehindProxy = false)
{
    public const string UsualUrls = "http://127.0.0.1:5080";

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Starts the official clearing.</summary>
    public ClearingEngine Clearer { get; init; } = new MipEngine();

    /// <summary>Confirms it; or joins it if it is slow, and is then confirmed in turn.</summary>
    public ClearingEngine Verifier { get; init; } = new SearchEngine();
}

/// <summary>Puts the service together on the generic host.</summary>
internal static class ServiceHost
{
    /// <exception cref="Core.Input.InvalidInputException">The data folder is in use, or is not one that this program can open.</exception>
    public static WebApplication Build(ServiceOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ContentRootPath = Environment.CurrentDirectory,
                ApplicationName = "crm-auction",
            }
        );
        builder.Configuration.AddEnvironmentVariables("CRM_AUCTION_");
        builder
            .WebHost.UseKestrel(
                (context, kestrel) =>
                    kestrel.Configure(context.Configuration.GetSection("Kestrel")).Options.AddServerHeader = false
            )
            .UseUrls(options.Urls.Split(';'));
        builder
            .Services.AddSerilog(options.Log)
            .Configure<ConsoleLifetimeOptions>(lifetime => lifetime.SuppressStatusMessages = true)
            .Configure<FormOptions>(form => (form.ValueCountLimit, form.MemoryBufferThreshold) = (40_000, int.MaxValue))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
                json.SerializerOptions.RespectNullableAnnotations =
                    json.SerializerOptions.RespectRequiredConstructorParameters = true;
                json.SerializerOptions.Converters.Add(new WordConverter());
            })
            .AddRouting()
            .AddAntiforgery(forgery =>
                (forgery.Cookie.Name, forgery.Cookie.SecurePolicy, forgery.SuppressXFrameOptionsHeader) = (
                    "crm-form",
                    CookieSecurePolicy.SameAsRequest,
                    true
                )
            )
            .AddRateLimiter(RateLimits.Configure)
            .AddOpenApi(options =>
            {
                ApiDescription.Configure(options);
                WordConverter.Describe(options);
            })
            .AddSingleton(options)
            .AddSingleton(options.Clock)
            .AddSingleton(_ => new Database(options.Data, options.Clock))
            .AddSingleton<Accounts>()
            .AddSingleton<Catalogue>()
            .AddSingleton<Preparation>()
            .AddSingleton<Invitations>()
            .AddSingleton<Bidding>()
            .AddSingleton<RunningClearings>()
            .AddSingleton<Outcomes>()
            .AddSingleton<HeavyWork>()
            .AddSingleton<Rehearsal>()
            .AddHostedService<Gatekeeper>()
            .AddHostedService<OfficialClearing>()
            .AddDataProtection()
            .SetApplicationName("crm-auction")
            .PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(options.Data, "keys")));

        var app = builder.Build();
        app.Services.GetRequiredService<Database>();
        if (options.BehindProxy)
        {
            app.UseForwardedHeaders(
                new ForwardedHeadersOptions
                {
                    ForwardedHeaders =
                        ForwardedHeaders.XForwardedFor
                        | ForwardedHeaders.XForwardedProto
                        | ForwardedHeaders.XForwardedHost,
                }
            );
        }

        app.UseRouting();
        app.Use(Answers.Guard);
        app.Use(Identity.Attach);
        app.UseRateLimiter();
        app.Use(Identity.CheckRequest);
        app.MapGet("/healthz", (Database database) =>
                database.Read(db => db.Number($"SELECT 1")) == 1 ? "ok" : "not ok"
            )
            .ExcludeFromDescription();
        app.MapOpenApi();
        ApiRoutes.Map(app.MapGroup(ApiRoutes.Prefix));
        PageRoutes.Map(app.MapGroup("").ExcludeFromDescription());
        return app;
    }
}

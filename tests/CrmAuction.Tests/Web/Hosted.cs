using System.Collections.Concurrent;
using CrmAuction.Cli;
using CrmAuction.Tests.Support;
using CrmAuction.Web;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace CrmAuction.Tests.Web;

/// <summary>
/// The service on a loopback port, with a clock that tests can move, and an open auction for two participants and a
/// monitor.
/// </summary>
internal sealed class Hosted : TimeProvider, ILogEventSink, IAsyncDisposable
{
    public const string Parameters =
        """{"capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.9,"""
        + """ "zones": [{"name": "North", "minimum_mw": 50}]}""";
    public const string Units =
        $"{Scratch.UnitsHeader},uspc_per_kw\n"
        + "A1,Ash,,EUR,generator,1000,0,\n"
        + "A2,Ash,,EUR,generator,300,0,77.31\n"
        + "B1,Beech,North,GBP,generator,200,0,\n"
        + "B2,Beech,North,GBP,dsu,30,0,\n";

    /// <summary>
    /// Neither price is ever paid, so they must show nowhere but to Ash and, after closure, those who oversee.
    /// </summary>
    public const string AshOffers = $"{Scratch.OffersHeader}\nA1,1000,13.57,no\nA2,300,68.42,yes\n";
    public const string BeechOffers = $"{Scratch.OffersHeader}\nB1,200,27,yes\n";

    private long skippedTicks;

    public Scratch Scratch { get; } = new();

    /// <summary>Each event exactly as the command line would write it.</summary>
    public ConcurrentQueue<string> Log { get; } = new();

    public WebApplication App { get; private set; } = null!;

    public Database Database => App.Services.GetRequiredService<Database>();

    public string Address => App.Urls.First();

    public string Auction { get; private set; } = "";

    public ServiceClient Operator { get; private set; } = null!;

    public ServiceClient Monitor { get; private set; } = null!;

    public ServiceClient Ash { get; private set; } = null!;

    public ServiceClient Beech { get; private set; } = null!;

    public static async Task<Hosted> Empty(Func<ServiceOptions, ServiceOptions>? adjust = null)
    {
        var hosted = new Hosted();
        await hosted.Start("data", adjust);
        return hosted;
    }

    public static async Task<Hosted> Open(
        string kind = "mock",
        string units = Units,
        Func<ServiceOptions, ServiceOptions>? adjust = null
    )
    {
        var it = await Empty(adjust);
        it.Operator = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        it.Auction = await it.Operator.OpenAuction(kind, Parameters, units, it.GetUtcNow().AddHours(1));
        it.Monitor = await it.Operator.Invite(it.Auction, null);
        it.Ash = await it.Operator.Invite(it.Auction, "ash");
        it.Beech = await it.Operator.Invite(it.Auction, "Beech");
        return it;
    }

    /// <summary>A draft with safeguards and valid files, to which nobody is invited yet.</summary>
    public static async Task<Hosted> Draft(string kind = "real", string units = Units)
    {
        var it = await Empty();
        it.Operator = await ServiceClient.SignIn(it.Address, it.OperatorLink());
        it.Auction = await it.Operator.DraftAuction(kind, Parameters, units, safeguards: true);
        return it;
    }

    /// <summary>Open for an hour, with safeguards. Ash and Beech are their firms' leads.</summary>
    public static async Task<Hosted> Safeguarded(string kind = "real", string units = Units)
    {
        var it = await Draft(kind, units);
        it.Monitor = await it.Operator.Invite(it.Auction, null, "Monitor one");
        it.Ash = await it.Operator.Invite(it.Auction, "Ash", "Ash lead");
        it.Beech = await it.Operator.Invite(it.Auction, "Beech", "Beech lead");
        (await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = it.GetUtcNow().AddHours(1) })).Ok();
        return it;
    }

    public string OperatorLink() => App.Services.GetRequiredService<Operators>().PrintLink(anyway: true)!;

    public async Task Start(
        string folder,
        Func<ServiceOptions, ServiceOptions>? adjust = null,
        Action<WebApplication>? addRoutes = null
    )
    {
        var options = new ServiceOptions(
            Scratch[folder],
            "http://127.0.0.1:0",
            new LoggerConfiguration()
                .MinimumLevel.Verbose()
                .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
                .WriteTo.Sink(this)
                .CreateLogger()
        )
        {
            Clock = this,
        };
        App = ServiceHost.Build(adjust?.Invoke(options) ?? options);
        addRoutes?.Invoke(App);
        await App.StartAsync();
        ServiceClient?[] clients = [Operator, Monitor, Ash, Beech];
        foreach (var client in clients.OfType<ServiceClient>())
        {
            client.Address = Address;
        }
    }

    public async Task Stop()
    {
        await App.StopAsync();
        await App.DisposeAsync();
    }

    /// <summary>Stops the service, and starts it at the same address after a while.</summary>
    public async Task GoDownFor(TimeSpan time)
    {
        var address = Address;
        await Stop();
        Skip(time);
        await Start("data", options => options with { Urls = address });
    }

    /// <summary>Moves the clock on with the service running throughout.</summary>
    public void Pass(TimeSpan time)
    {
        var step = TimeSpan.FromSeconds(2);
        var availability = App.Services.GetRequiredService<Availability>();
        for (var passed = TimeSpan.Zero; passed < time; passed += step)
        {
            Skip(step);
            availability.Beat();
        }
    }

    /// <summary>Until the disk is freed, nothing that needs more room can be stored.</summary>
    public void FillDisk() => Database.Write(db => db.Number($"PRAGMA max_page_count = 1"));

    public void FreeDisk() => Database.Write(db => db.Number($"PRAGMA max_page_count = 100000"));

    /// <returns>The first answer that is no receipt.</returns>
    public async Task<Answer> SubmitUntilRefused(ServiceClient firm, string offers)
    {
        var answer = await firm.Api("PUT", $"{Auction}/offers", offers);
        for (var tries = 0; answer.Status == 200 && tries < 50; tries++)
        {
            answer = await firm.Api("PUT", $"{Auction}/offers", offers);
        }

        return answer;
    }

    public async Task<string?> State() => (string?)(await Operator.Api("GET", Auction)).Ok().Json["state"];

    /// <summary>Makes the clock jump, as it does for a service that was asleep.</summary>
    public void Skip(TimeSpan time) => Interlocked.Add(ref skippedTicks, time.Ticks);

    public Task<string> Close()
    {
        Pass(TimeSpan.FromHours(1));
        return Operator.Cleared(Auction);
    }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddTicks(Interlocked.Read(ref skippedTicks));

    public void Emit(LogEvent logEvent)
    {
        using var line = new StringWriter();
        AppHost.LogFormat.Format(logEvent, line);
        Log.Enqueue(line.ToString());
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        Scratch.Dispose();
    }
}

using System.CommandLine;
using System.Net.Sockets;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Web;
using CrmAuction.Web.Health;
using CrmAuction.Web.People;
using CrmAuction.Web.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Cli.Commands.Service;

internal sealed class ServeCommand : AuctionCommand
{
    private readonly Option<string> data = DataCommands.Data();
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to listen. Separate several with semicolons.",
        HelpName = "URL",
        DefaultValueFactory = _ => ServiceOptions.UsualUrls,
    };

    private readonly Option<bool> demo = new("--demo")
    {
        Description = "Add the example auction, open for offers, and print a sign-in link for each role.",
    };
    private readonly Option<bool> newLink = new("--operator-link")
    {
        Description = "Print a new sign-in link for the first operator, even if one can sign in.",
    };
    private readonly Option<string?> operatorName = new("--operator")
    {
        Description = "Print a sign-in link for the operator of this name, who is added if there is none.",
        HelpName = "NAME",
    };
    private readonly Option<bool> behindProxy = new("--behind-proxy")
    {
        Description = "Trust the X-Forwarded headers of a proxy on this machine.",
    };
    private readonly Option<string?> publicUrl = new("--public-url")
    {
        Description = "The address at which people reach the service, for its links and cookies.",
        HelpName = "URL",
    };

    public ServeCommand()
        : base(
            "serve",
            "Run sealed-bid auctions, real or mock, in the browser.",
            "serve --demo",
            "serve --data /srv/auction --behind-proxy --public-url https://auction.example.org"
        ) => AddAll(data, urls, demo, newLink, operatorName, behindProxy, publicUrl);

    public override ExitCode Run(Invocation call)
    {
        if (call.Get(operatorName) is { } name && Limits.Breach(name, required: true) is { } breach)
        {
            throw new InvalidInputException(new Place(operatorName.Name), $"the name {breach}");
        }

        var options = ReadOptions(call);
        CheckSolver(call);

        using var app = ServiceHost.Build(options);
        var health = app.Services.GetRequiredService<HealthCheck>();
        Start(app, call, health);
        if (!app.Lifetime.ApplicationStopping.IsCancellationRequested)
        {
            Announce(app, options, call);
        }

        WaitHandle.WaitAny([call.Stop.WaitHandle, app.Lifetime.ApplicationStopping.WaitHandle]);
        app.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
        if (health.BackgroundFailure() is { } cause)
        {
            call.Error.Line($"The service has stopped, because {cause}. The log has the trace.");
            return ExitCode.Failure;
        }

        return ExitCode.Done;
    }

    /// <summary>Without CP-SAT, the service would look healthy until a hard auction lacked its second proof.</summary>
    private void CheckSolver(Invocation call)
    {
        if (!call.Get(demo))
        {
            NativeSolver.Require();
        }
        else if (NativeSolver.Failure() is { } failure)
        {
            call.Log.Debug(failure, "CP-SAT cannot be loaded");
            call.Error.Line(
                $"warning: {failure.Message} Until then the search clears a hard auction alone, "
                    + "and its result has only one proof."
            );
        }
    }

    private ServiceOptions ReadOptions(Invocation call)
    {
        var folder = DataCommands.Named(data.Name, call.Get(data));
        return new ServiceOptions(folder, call.Get(urls)!, call.Log, call.Get(behindProxy))
        {
            PublicUrl = call.Get(publicUrl) is { } typed ? PublicUrl(typed) : null,
        };
    }

    private Uri PublicUrl(string typed) =>
        Uri.TryCreate(typed, UriKind.Absolute, out var url)
        && url is { Scheme: "http" or "https", UserInfo: "", PathAndQuery: "/", Fragment: "" }
            ? url
            : throw new InvalidInputException(
                new Place(publicUrl.Name),
                $"{Names.Quote(typed)} must be like https://auction.example.org. It may have a port, but no path."
            );

    private void Start(WebApplication app, Invocation call, HealthCheck health)
    {
        try
        {
            app.StartAsync(call.Stop).GetAwaiter().GetResult();
        }
        catch (Exception) when (health.BackgroundFailure() is not null)
        {
            // The failure cut the start short, and is reported as a later one would be.
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            new ServerCertificate(app.Configuration).Check();
            if (!MeansCannotListen(e))
            {
                throw;
            }

            var cause = e.Message.Contains("dev-certs", StringComparison.Ordinal)
                ? $"HTTPS needs a certificate. Name it in {ServerCertificate.Prefix}Path."
                : e.Message;
            throw new InvalidInputException(
                new Place("--urls"),
                $"the service cannot listen at {Names.Quote(call.Get(urls)!)}: {cause}"
            );
        }
    }

    private void Announce(WebApplication app, ServiceOptions options, Invocation call)
    {
        foreach (var warning in Warnings(app, options))
        {
            call.Error.Line($"warning: {warning}");
        }

        var database = app.Services.GetRequiredService<Database>();
        if (!call.Get(demo) && database.Fault() is null && Demo.IsIn(database))
        {
            call.Error.Line(
                $"warning: {options.Data} holds a demo, whose operator can run every auction there. "
                    + "Give a real auction a folder of its own, with --data."
            );
        }

        var publicAddress = options.PublicUrl?.GetLeftPart(UriPartial.Authority);
        var address = publicAddress ?? BrowsableAddress(app.Urls.First());
        var linkNote = "";
        try
        {
            foreach (var (who, token) in SignInLinks(app.Services, call))
            {
                call.Output.Line($"{who}: {address}/sign-in/{token}");
                linkNote = "Each link works once. ";
            }
        }
        catch (StorageException e)
        {
            // People must still be able to read that their auction is held.
            call.Error.Line($"warning: no sign-in link or offer can be stored, because {e.Fault}");
        }

        var listening = string.Join(" and ", app.Urls) + (publicAddress is null ? "" : $" for {publicAddress}");
        call.Output.Line($"{linkNote}Listening at {listening}, with data in {options.Data}. Ctrl+C stops it.");
    }

    private static IEnumerable<string> Warnings(WebApplication app, ServiceOptions options)
    {
        var database = app.Services.GetRequiredService<Database>();
        foreach (var warning in database.Warnings)
        {
            yield return warning;
        }

        if (database.Fault() is { } fault)
        {
            yield return $"{fault}";
        }

        if (app.Urls.Append($"{options.PublicUrl}").Any(IsExposedWithoutTls))
        {
            yield return "other machines can reach the service without TLS, "
                + "so offers and tokens would cross the network unprotected.";
        }

        if (options is { BehindProxy: true, PublicUrl: null })
        {
            yield return "without --public-url, links printed here lead past the proxy, "
                + "and those on the pages depend on its headers.";
        }

        if (new ServerCertificate(app.Configuration).Warning(options.Clock.GetUtcNow()) is { } outOfDate)
        {
            yield return outOfDate;
        }
    }

    private IEnumerable<(string Who, string Token)> SignInLinks(IServiceProvider services, Invocation call)
    {
        var operators = services.GetRequiredService<Operators>();
        var token = call.Get(operatorName) is { } name
            ? operators.PrintLinkFor(name.Trim())
            : operators.PrintLink(anyway: call.Get(newLink) || call.Get(demo));
        if (token is not null)
        {
            yield return ("Operator", token);
        }

        if (call.Get(demo))
        {
            foreach (var link in ActivatorUtilities.CreateInstance<Demo>(services).Add(Example()))
            {
                yield return link;
            }
        }
    }

    private static bool MeansCannotListen(Exception e) =>
        e is IOException or InvalidOperationException or FormatException or ArgumentException or SocketException;

    private static bool IsExposedWithoutTls(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri is { Scheme: "http", IsLoopback: false };

    private static string BrowsableAddress(string url) =>
        url.Replace("0.0.0.0", "localhost", StringComparison.Ordinal)
            .Replace("[::]", "localhost", StringComparison.Ordinal);

    private static AuctionFiles Example()
    {
        var example = ExampleInputs.Files("auction");
        var files = example.ToDictionary(file => file.Name, file => new InputFile(file.Name, file.ToBytes()));
        return new(files["auction.json"], files["units.csv"], files["offers.csv"]);
    }
}

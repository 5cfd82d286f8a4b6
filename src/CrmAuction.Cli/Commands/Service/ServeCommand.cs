using System.CommandLine;
using System.Net.Sockets;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web;
using CrmAuction.Web.People;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Cli.Commands.Service;

internal sealed class ServeCommand : AuctionCommand
{
    private readonly Option<string> data = DataCommands.Data();
    private readonly Option<string> urls = new("--urls")
    {
        Description = "Where to listen. Part several with semicolons.",
        HelpName = "URL",
        DefaultValueFactory = _ => ServiceOptions.UsualUrls,
    };

    private readonly Option<bool> demo = new("--demo")
    {
        Description = "Add the example auction, open for offers, and print a sign-in link for each role.",
    };
    private readonly Option<bool> newLink = new("--operator-link")
    {
        Description = "Print a new sign-in link for the first operator, even if one has a way in.",
    };
    private readonly Option<string?> operatorName = new("--operator")
    {
        Description = "Print a sign-in link for the operator of this name, who is added if there is none.",
        HelpName = "NAME",
    };
    private readonly Option<bool> behindProxy = new("--behind-proxy")
    {
        Description = "Believe the X-Forwarded headers of a proxy on this machine.",
    };

    public ServeCommand()
        : base(
            "serve",
            "Run sealed-bid auctions, real or mock, in the browser.",
            "serve --demo",
            "serve --data /srv/auction --urls http://127.0.0.1:5080 --behind-proxy"
        ) => AddAll(data, urls, demo, newLink, operatorName, behindProxy);

    public override ExitCode Run(Invocation call)
    {
        if (call.Get(operatorName) is { } name && Limits.Breach(name, required: true) is { } breach)
        {
            throw new InvalidInputException(new Place(operatorName.Name), $"the name {breach}");
        }

        var options = new ServiceOptions(call.Get(data)!, call.Get(urls)!, call.Log, call.Get(behindProxy));
        using var app = ServiceHost.Build(options);
        Start(app, call);
        if (app.Urls.Any(IsExposedWithoutTls))
        {
            call.Error.Line(
                "warning: other machines can reach the service without TLS, "
                    + "so offers and tokens would cross the network unprotected."
            );
        }

        var address = BrowsableAddress(app.Urls.First());
        var links = SignInLinks(app.Services, call);
        foreach (var (who, token) in links)
        {
            call.Output.Line($"{who}: {address}/sign-in/{token}");
        }

        var linkNote = links.Count > 0 ? "Each link works once. " : "";
        var listening = string.Join(" and ", app.Urls);
        call.Output.Line($"{linkNote}Listening at {listening}, with data in {call.Get(data)}. Ctrl+C stops it.");

        WaitHandle.WaitAny([call.Stop.WaitHandle, app.Lifetime.ApplicationStopping.WaitHandle]);
        app.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private void Start(WebApplication app, Invocation call)
    {
        try
        {
            app.StartAsync(call.Stop).GetAwaiter().GetResult();
        }
        catch (Exception e) when (MeansCannotListen(e))
        {
            var cause = e.Message.Contains("dev-certs", StringComparison.Ordinal)
                ? "HTTPS needs a certificate. Name it in CRM_AUCTION_Kestrel__Certificates__Default__Path."
                : e.Message;
            throw new InvalidInputException(
                new Place("--urls"),
                $"the service cannot listen at {Names.Quote(call.Get(urls)!)}: {cause}"
            );
        }
    }

    private List<(string Who, string Token)> SignInLinks(IServiceProvider services, Invocation call)
    {
        List<(string Who, string Token)> links = [];
        var operators = services.GetRequiredService<Operators>();
        var token = call.Get(operatorName) is { } name
            ? operators.PrintLinkFor(name.Trim())
            : operators.PrintLink(anyway: call.Get(newLink) || call.Get(demo));
        if (token is not null)
        {
            links.Add(("Operator", token));
        }

        if (call.Get(demo))
        {
            links.AddRange(ActivatorUtilities.CreateInstance<Demo>(services).Add(Example()));
        }

        return links;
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

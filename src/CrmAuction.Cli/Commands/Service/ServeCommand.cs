using System.CommandLine;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Web;
using CrmAuction.Web.Access;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Cli.Commands.Service;

internal sealed class ServeCommand : AuctionCommand
{
    private readonly Option<string> data = CustodyCommands.Data();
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
        Description = "Print a new sign-in link for the operator, even if it has a way in.",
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
        ) => AddAll(data, urls, demo, newLink, behindProxy);

    public override ExitCode Run(Invocation call)
    {
        using var app = ServiceHost.Build(
            new ServiceOptions(call.Get(data)!, call.Get(urls)!, call.Log, call.Get(behindProxy))
        );
        try
        {
            app.StartAsync(call.Stop).GetAwaiter().GetResult();
        }
        catch (Exception e)
            when (e
                    is IOException
                        or InvalidOperationException
                        or FormatException
                        or ArgumentException
                        or System.Net.Sockets.SocketException
            )
        {
            var cause = e.Message.Contains("dev-certs", StringComparison.Ordinal)
                ? "HTTPS needs a certificate. Name it in CRM_AUCTION_Kestrel__Certificates__Default__Path."
                : e.Message;
            throw new InvalidInputException(
                new Place("--urls"),
                $"the service cannot listen at {Names.Quote(call.Get(urls)!)}: {cause}"
            );
        }

        var address = app
            .Urls.First()
            .Replace("0.0.0.0", "localhost", StringComparison.Ordinal)
            .Replace("[::]", "localhost", StringComparison.Ordinal);
        if (
            app.Urls.Any(url =>
                Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri is { Scheme: "http", IsLoopback: false }
            )
        )
        {
            call.Error.Line(
                "warning: other machines can reach the service without TLS, so offers and tokens would cross the network unprotected."
            );
        }

        List<(string Who, string Token)> links = app
            .Services.GetRequiredService<Accounts>()
            .OperatorLink(call.Get(newLink) || call.Get(demo))
            is { } token
            ? [("Operator", token)]
            : [];
        links.AddRange(call.Get(demo) ? Demo.Add(app.Services, Example()) : []);
        links.ForEach(link => call.Output.Line($"{link.Who}: {address}/sign-in/{link.Token}"));
        call.Output.Line(
            $"{(links.Count > 0 ? "Each link works once. " : "")}Listening at {string.Join(" and ", app.Urls)}, with data in {call.Get(data)}. Ctrl+C stops it."
        );
        WaitHandle.WaitAny([call.Stop.WaitHandle, app.Lifetime.ApplicationStopping.WaitHandle]);
        app.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
        return ExitCode.Done;
    }

    private static AuctionFiles Example()
    {
        var files = ExampleInputs
            .Files("auction")
            .ToDictionary(file => file.Name, file => new InputFile(file.Name, file.ToBytes()));
        return new(files["auction.json"], files["units.csv"], files["offers.csv"]);
    }
}

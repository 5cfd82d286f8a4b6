using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace CrmAuction.Benchmarks;

/// <summary>
/// Starts the service on loopback, and has every participant submit once within the last ten seconds before the gate
/// closes. The auction has safeguards. With "pages", each participant also has a page open, which refreshes its banner.
/// </summary>
internal static partial class LoadBenchmark
{
    private const int UnitsEach = 2;
    private const string Auction = "auctions/1";

    private static readonly TimeSpan BetweenRefreshes = TimeSpan.FromSeconds(5);

    public static bool Run(string[] args)
    {
        var data = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        var program = Path.Combine(AppContext.BaseDirectory, "crm-auction.dll");
        string[] arguments = [program, "serve", "--data", data, "--urls", "http://127.0.0.1:0"];
        using var service = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        try
        {
            var link = new Uri(service.StandardOutput.ReadLine()!.Split(' ')[1]);
            return RunAsync(service, link, args.Number(0, 500), args.Contains("pages")).GetAwaiter().GetResult();
        }
        finally
        {
            service.Kill();
            service.WaitForExit();
            Directory.Delete(data, recursive: true);
        }
    }

    private static async Task<bool> RunAsync(Process service, Uri link, int participants, bool withPages)
    {
        using var http = NewClient(new Uri(link, "/api/v1/"));
        var host = await ApiClient.SignIn(http, $"{link}");
        var firms = await Prepare(host, participants);
        List<HttpClient> browsers = [];
        foreach (var firm in withPages ? firms : [])
        {
            browsers.Add(await SignInToPages(firm));
        }

        var closes = DateTimeOffset.UtcNow.AddSeconds(11);
        await host.Send("PUT", $"{Auction}/times", new { closes_at = closes });
        var random = new Random(1);
        var submitting = firms
            .Select((firm, i) => Submit(firm, i, closes.AddMilliseconds(-random.Next(500, 10_000))))
            .ToList();
        var refreshing = browsers.ConvertAll(browser =>
            Refresh(browser, BetweenRefreshes * random.NextDouble(), closes)
        );
        var times = (await Task.WhenAll(submitting)).Order().ToList();
        await Task.WhenAll(refreshing);
        browsers.ForEach(browser => browser.Dispose());

        var counted = await CountOffersInResult(host);
        service.Refresh();
        Measure.Header(
            "Participants",
            "Receipted",
            "Counted",
            "Median ms",
            "99th percentile ms",
            "Slowest ms",
            "Peak MB of the service"
        );
        Measure.Row(
            $"{participants}",
            $"{times.Count}",
            $"{counted}",
            $"{times[times.Count / 2]:N1}",
            $"{times[((times.Count * 99) + 99) / 100 - 1]:N1}",
            $"{times[^1]:N1}",
            $"{service.PeakWorkingSet64 / 1e6:N0}"
        );
        return counted == participants;
    }

    private static HttpClient NewClient(Uri address) =>
        new(
            new SocketsHttpHandler
            {
                UseProxy = false,
                AllowAutoRedirect = false,
                CookieContainer = new CookieContainer(),
            }
        )
        {
            BaseAddress = address,
            Timeout = TimeSpan.FromSeconds(30),
        };

    private static async Task<List<ApiClient>> Prepare(ApiClient host, int participants)
    {
        var units = Enumerable
            .Range(0, participants * UnitsEach)
            .Select(unit => $"\nU{unit},P{unit / UnitsEach},,EUR,generator,10,0");
        var parameters = new { capacity_requirement_mw = participants * UnitsEach * 8, net_cone_per_kw = 80 };
        await host.Send(
            "POST",
            "auctions",
            new
            {
                name = "Load",
                kind = "mock",
                safeguards = true,
            }
        );
        await host.Send("PUT", $"{Auction}/parameters", parameters);
        await host.Send(
            "PUT",
            $"{Auction}/register",
            "unit,participant,zone,currency,kind,existing_mw,new_mw" + string.Concat(units)
        );
        await host.Invite(Auction, participant: null);

        List<ApiClient> firms = [];
        for (var i = 0; i < participants; i++)
        {
            firms.Add(await host.Invite(Auction, $"P{i}"));
        }

        return firms;
    }

    private static async Task<HttpClient> SignInToPages(ApiClient firm)
    {
        // Strangers share one allowance of requests, which 500 sign-ins at once would pass.
        await Task.Delay(60);
        var link = new Uri((string)(await firm.Send("POST", "me/links"))!["link"]!);
        var browser = NewClient(new Uri(link, "/"));
        var token = FormToken().Match(await browser.GetStringAsync(link)).Groups[1].Value;
        using var form = new FormUrlEncodedContent([new("__RequestVerificationToken", token)]);
        using var answer = await browser.PostAsync(link, form);
        return browser;
    }

    private static async Task Refresh(HttpClient browser, TimeSpan firstAfter, DateTimeOffset until)
    {
        await Task.Delay(firstAfter);
        while (DateTimeOffset.UtcNow < until)
        {
            await browser.GetStringAsync($"{Auction}/status");
            await Task.Delay(BetweenRefreshes);
        }
    }

    /// <returns>The milliseconds until the receipt.</returns>
    private static async Task<double> Submit(ApiClient firm, int participant, DateTimeOffset at)
    {
        await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (at - DateTimeOffset.UtcNow).Ticks)));
        var offers = Enumerable
            .Range(participant * UnitsEach, UnitsEach)
            .Select(unit => $"\nU{unit},6,{unit * 7 % 2000 / 100m},no\nU{unit},4,{20 + (unit * 13 % 2000 / 100m)},yes");
        var start = Stopwatch.GetTimestamp();
        await firm.Send("PUT", $"{Auction}/offers", "unit,mw,price_per_kw,flexible" + string.Concat(offers));
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static async Task<int> CountOffersInResult(ApiClient host)
    {
        for (var tries = 0; tries < 600 && !await IsConfirmed(); tries++)
        {
            await Task.Delay(200);
        }

        var awards = (await host.Send("GET", $"{Auction}/results"))!["awards"]!.AsArray();
        return awards
            .Where(award => !(bool)award!["default_offer"]!)
            .DistinctBy(award => (string?)award!["participant"])
            .Count();

        async Task<bool> IsConfirmed() => (string?)(await host.Send("GET", Auction))!["clearing"] == "confirmed";
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}

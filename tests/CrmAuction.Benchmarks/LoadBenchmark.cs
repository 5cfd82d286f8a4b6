using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace CrmAuction.Benchmarks;

/// <summary>
/// Starts the service on loopback, and has every participant submit once within the last ten seconds before the gate
/// closes.
/// </summary>
internal static class LoadBenchmark
{
    private const int UnitsEach = 2;

    public static bool Run(string[] args)
    {
        var data = Directory.CreateTempSubdirectory("crm-auction-").FullName;
        var program = Path.Combine(AppContext.BaseDirectory, "crm-auction.dll");
        using var service = Process.Start(
            new ProcessStartInfo("dotnet", [program, "serve", "--data", data, "--urls", "http://127.0.0.1:0"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            return RunAsync(service, new Uri(service.StandardOutput.ReadLine()!.Split(' ')[1]), args.Number(0, 500))
                .GetAwaiter()
                .GetResult();
        }
        finally
        {
            service.Kill();
            service.WaitForExit();
            Directory.Delete(data, recursive: true);
        }
    }

    private static async Task<bool> RunAsync(Process service, Uri link, int participants)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(link, "/api/v1/"),
            Timeout = TimeSpan.FromSeconds(30),
        };
        var host = await SignIn($"{link}");
        await Send(host, "POST", "auctions", new { name = "Load", kind = "mock" });
        await Send(
            host,
            "PUT",
            "auctions/1/parameters",
            new { capacity_requirement_mw = participants * UnitsEach * 8, net_cone_per_kw = 80 }
        );
        await Send(
            host,
            "PUT",
            "auctions/1/register",
            "unit,participant,zone,currency,kind,existing_mw,new_mw"
                + string.Concat(
                    Enumerable
                        .Range(0, participants * UnitsEach)
                        .Select(unit => $"\nU{unit},P{unit / UnitsEach},,EUR,generator,10,0")
                )
        );
        List<string> tokens = [];
        for (var i = 0; i < participants; i++)
        {
            tokens.Add(
                await SignIn(
                    (string)
                        (
                            await Send(
                                host,
                                "POST",
                                "auctions/1/invitations",
                                new
                                {
                                    role = "participant",
                                    name = "Desk",
                                    participant = $"P{i}",
                                }
                            )
                        )!["token"]!
                )
            );
        }

        var closes = DateTimeOffset.UtcNow.AddSeconds(11);
        await Send(host, "PUT", "auctions/1/times", new { closes_at = closes });
        var random = new Random(1);
        var sent = await Task.WhenAll(
            tokens.Select((token, i) => Submit(token, i, closes.AddMilliseconds(-random.Next(500, 10_000))))
        );

        for (
            var tries = 0;
            tries < 600 && (string?)(await Send(host, "GET", "auctions/1"))!["clearing"] != "confirmed";
            tries++
        )
        {
            await Task.Delay(200);
        }

        var counted = (await Send(host, "GET", "auctions/1/results"))!["awards"]!
            .AsArray()
            .Where(award => !(bool)award!["default_offer"]!)
            .DistinctBy(award => (string?)award!["participant"])
            .Count();
        var times = sent.Order().ToList();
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

        async Task<double> Submit(string token, int participant, DateTimeOffset at)
        {
            await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (at - DateTimeOffset.UtcNow).Ticks)));
            var offers = Enumerable
                .Range(participant * UnitsEach, UnitsEach)
                .Select(unit =>
                    $"\nU{unit},6,{unit * 7 % 2000 / 100m},no\nU{unit},4,{20 + (unit * 13 % 2000 / 100m)},yes"
                );
            var start = Stopwatch.GetTimestamp();
            await Send(token, "PUT", "auctions/1/offers", "unit,mw,price_per_kw,flexible" + string.Concat(offers));
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        async Task<string> SignIn(string token) =>
            (string)(await Send(null, "POST", "sign-in", new { link = token }))!["token"]!;

        async Task<JsonNode?> Send(string? token, string method, string path, object? body = null)
        {
            using var request = new HttpRequestMessage(new HttpMethod(method), path)
            {
                Content =
                    body is string text ? new StringContent(text)
                    : body is null ? null
                    : JsonContent.Create(body),
            };
            request.Headers.Authorization = token is null ? null : new("Bearer", token);
            using var answer = await http.SendAsync(request);
            return await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync() is { Length: > 0 } json
                ? JsonNode.Parse(json)
                : null;
        }
    }
}

using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Web;

internal sealed record Answer(int Status, string Text, HttpResponseMessage Raw)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    /// <summary>One value of each object in a JSON list.</summary>
    public List<string?> Each(string key) => [.. Json.AsArray().Select(item => item![key]?.ToString())];

    public Answer Ok()
    {
        Assert.True(Status < 400, $"{Status}: {Text}");
        return this;
    }
}

/// <summary>One person at the service, with a bearer token for the API and a cookie for the pages.</summary>
internal sealed partial class ServiceClient(string address, CookieContainer? cookies = null) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            CookieContainer = cookies ?? new CookieContainer(),
        }
    );

    public string Address { get; set; } = address;

    /// <summary>Sent with every request.</summary>
    public Dictionary<string, string> Headers { get; } = [];

    public string? Bearer { get; set; }

    public static async Task<ServiceClient> SignIn(string address, string link)
    {
        var client = new ServiceClient(address);
        client.Bearer = (string?)(await client.Api("POST", "/sign-in", new { link })).Ok().Json["token"];
        return client;
    }

    public async Task<Answer> SignInToPages()
    {
        var path = $"/sign-in/{(await Api("POST", "/me/links")).Ok().Json["token"]}";
        return (await Form(path, from: path)).Ok();
    }

    /// <param name="body">Text goes as CSV, bytes as they are, and anything else as JSON.</param>
    public Task<Answer> Api(string method, string path, object? body = null) =>
        Send(
            method,
            "/api/v1" + path,
            body switch
            {
                null => null,
                string text => new StringContent(text, Encoding.UTF8, "text/csv"),
                byte[] bytes => new ByteArrayContent(bytes),
                _ => JsonContent.Create(body),
            }
        );

    public async Task<Answer> Form(string path, string from = "/account", params (string Name, string Value)[] fields)
    {
        var token = FormToken().Match((await Send("GET", from)).Text).Groups[1].Value;
        return await Send(
            "POST",
            path,
            new FormUrlEncodedContent(
                fields
                    .Append(("__RequestVerificationToken", token))
                    .Select(field => KeyValuePair.Create(field.Item1, field.Item2))
            )
        );
    }

    /// <summary>Sends a page's own form, with a file in it.</summary>
    public async Task<Answer> Upload(string page, string fileName, byte[] bytes)
    {
        var token = FormToken().Match((await Send("GET", page)).Text).Groups[1].Value;
        using var form = new MultipartFormDataContent
        {
            { new StringContent(token), "__RequestVerificationToken" },
            { new ByteArrayContent(bytes), "file", fileName },
        };
        return await Send("POST", page, form);
    }

    public async Task<Answer> Send(string method, string path, HttpContent? content = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), Address + path) { Content = content };
        request.Headers.Authorization = Bearer is null ? null : new("Bearer", Bearer);
        request.Headers.ExpectContinue = content?.Headers.ContentLength > 1 << 20;
        foreach (var (name, value) in Headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var response = await http.SendAsync(request);
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response);
    }

    /// <param name="participant">Null for a monitor.</param>
    public async Task<JsonNode> Invitation(string auction, string? participant, string name = "Someone")
    {
        var role = participant is null ? "monitor" : "participant";
        return (
            await Api(
                "POST",
                $"{auction}/invitations",
                new
                {
                    role,
                    name,
                    participant,
                }
            )
        ).Ok().Json;
    }

    public async Task<ServiceClient> Invite(string auction, string? participant, string name = "Someone") =>
        await SignIn(Address, (string)(await Invitation(auction, participant, name))["link"]!);

    public async Task<ServiceClient> Admit(string auction, string name, string rights)
    {
        var invitation = (await Api("POST", $"{auction}/colleagues", new { name, rights })).Ok().Json;
        return await SignIn(Address, (string)invitation["link"]!);
    }

    public async Task<long> Id() => (long)(await Api("GET", "/me")).Ok().Json["id"]!;

    /// <summary>Decides the latest proposal that this person can see.</summary>
    /// <param name="decision">"approval" or "refusal".</param>
    public async Task<Answer> Decide(string auction, string decision)
    {
        var latest = (await Api("GET", $"{auction}/proposals")).Ok().Json[0]!;
        return await Api("POST", $"{auction}/proposals/{latest["id"]}/{decision}");
    }

    /// <returns>The auction's path.</returns>
    public async Task<string> DraftAuction(string kind, string parameters, string units, bool safeguards = false)
    {
        object request = safeguards
            ? new
            {
                name = "Trial",
                kind,
                safeguards,
            }
            : new { name = "Trial", kind };
        var auction = $"/auctions/{(await Api("POST", "/auctions", request)).Ok().Json["id"]}";
        (await Api("PUT", $"{auction}/parameters", parameters)).Ok();
        (await Api("PUT", $"{auction}/register", units)).Ok();
        return auction;
    }

    /// <returns>The path of an auction without safeguards.</returns>
    public async Task<string> OpenAuction(string kind, string parameters, string units, DateTimeOffset closesAt)
    {
        var auction = await DraftAuction(kind, parameters, units);
        (await Api("PUT", $"{auction}/times", new { closes_at = closesAt })).Ok();
        return auction;
    }

    /// <returns>How the clearing ended.</returns>
    public async Task<string> Cleared(string auction)
    {
        for (var tries = 0; tries < 2_400; tries++)
        {
            var state = (string?)(await Api("GET", auction)).Ok().Json["clearing"];
            if (state is not (null or "none" or "waiting" or "running"))
            {
                return state;
            }

            await Task.Delay(50);
        }

        throw new TimeoutException("The auction was never cleared.");
    }

    public void Dispose() => http.Dispose();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex FormToken();
}

using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CrmAuction.Tests.Web;

internal sealed record Answer(int Status, string Text, HttpResponseMessage Raw)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    public Answer Ok()
    {
        Assert.True(Status < 400, $"{Status}: {Text}");
        return this;
    }
}

/// <summary>One person at the service, with a bearer token for the API and a cookie for the pages.</summary>
internal sealed partial class ServiceClient(string address) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            CookieContainer = new CookieContainer(),
        }
    );

    public string Address { get; set; } = address;

    public string? Bearer { get; private set; }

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

    /// <param name="body">Text goes as CSV, and anything else as JSON.</param>
    public Task<Answer> Api(string method, string path, object? body = null) =>
        Send(
            method,
            "/api/v1" + path,
            body switch
            {
                null => null,
                string text => new StringContent(text, Encoding.UTF8, "text/csv"),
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

    public async Task<Answer> Send(string method, string path, HttpContent? content = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), Address + path) { Content = content };
        request.Headers.Authorization = Bearer is null ? null : new("Bearer", Bearer);
        request.Headers.ExpectContinue = content?.Headers.ContentLength > 1 << 20;
        var response = await http.SendAsync(request);
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response);
    }

    public async Task<ServiceClient> Invite(string auction, string? participant)
    {
        var request = new
        {
            role = participant is null ? "monitor" : "participant",
            name = "Someone",
            participant,
        };
        var invitation = (await Api("POST", $"{auction}/invitations", request)).Ok().Json;
        return await SignIn(Address, (string)invitation["link"]!);
    }

    /// <returns>The auction's path.</returns>
    public async Task<string> OpenAuction(string kind, string parameters, string units, DateTimeOffset closesAt)
    {
        var auction = $"/auctions/{(await Api("POST", "/auctions", new { name = "Trial", kind })).Ok().Json["id"]}";
        (await Api("PUT", $"{auction}/parameters", parameters)).Ok();
        (await Api("PUT", $"{auction}/register", units)).Ok();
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

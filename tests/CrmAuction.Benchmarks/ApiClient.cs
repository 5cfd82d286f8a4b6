using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace CrmAuction.Benchmarks;

/// <summary>One person at the service.</summary>
internal sealed class ApiClient(HttpClient http, string? token)
{
    public static async Task<ApiClient> SignIn(HttpClient http, string link)
    {
        var issued = await new ApiClient(http, token: null).Send("POST", "sign-in", new { link });
        return new ApiClient(http, (string?)issued!["token"]);
    }

    /// <param name="participant">Null for a monitor.</param>
    public async Task<ApiClient> Invite(string auction, string? participant)
    {
        var role = participant is null ? "monitor" : "participant";
        var invitation = await Send(
            "POST",
            $"{auction}/invitations",
            new
            {
                role,
                name = "Desk",
                participant,
            }
        );
        return await SignIn(http, (string)invitation!["token"]!);
    }

    /// <param name="body">Text goes as it is, and anything else as JSON.</param>
    public async Task<JsonNode?> Send(string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        request.Content = body switch
        {
            null => null,
            string text => new StringContent(text),
            _ => JsonContent.Create(body),
        };
        using var answer = await http.SendAsync(request);
        var json = await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return json.Length > 0 ? JsonNode.Parse(json) : null;
    }
}

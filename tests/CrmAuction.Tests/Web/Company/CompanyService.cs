using AngleSharp.Html.Parser;

namespace CrmAuction.Tests.Web.Company;

/// <summary>The service beside a provider, and the steps that a browser takes between the two.</summary>
internal sealed class CompanyService(Hosted hosted, Provider provider) : IAsyncDisposable
{
    public Hosted Hosted => hosted;

    public Provider Provider => provider;

    public ServiceClient Operator { get; private set; } = null!;

    public string Auction { get; private set; } = "";

    public static async Task<CompanyService> Around(Hosted hosted, params (string Key, string Value)[] settings)
    {
        var it = new CompanyService(hosted, await Provider.Start());
        await it.SwitchOn(settings);
        return it;
    }

    /// <summary>With an operator, whose account is "desk", and a draft that has safeguards.</summary>
    public static async Task<CompanyService> Draft(params (string Key, string Value)[] settings)
    {
        var it = await Around(await Hosted.Empty(), settings);
        it.Operator = await it.Join(it.Hosted.OperatorLink(), "desk");
        it.Auction = await it.AnotherDraft();
        return it;
    }

    public Task<string> AnotherDraft() =>
        Operator.DraftAuction("real", Hosted.Parameters, Hosted.Units, safeguards: true);

    public Task SwitchOn(params (string Key, string Value)[] more) =>
        Restart([
            ("Authority", provider.Address),
            ("ClientId", Provider.ClientId),
            ("ClientSecret", Provider.ClientSecret),
            .. more,
        ]);

    public Task SwitchOff() => Restart([]);

    public ServiceClient Stranger() => new(hosted.Address);

    /// <param name="firm">Null for a monitor.</param>
    /// <returns>The link's token.</returns>
    public async Task<string> Invite(string? firm, string? auction = null, string? email = null)
    {
        var asked = new
        {
            role = firm is null ? "monitor" : "participant",
            name = "Someone",
            participant = firm,
            email,
        };
        return (string)(await Operator.Api("POST", $"{auction ?? Auction}/invitations", asked)).Ok().Json["token"]!;
    }

    /// <returns>Someone with a session and an API token.</returns>
    public async Task<ServiceClient> Join(string link, string account)
    {
        var person = Stranger();
        (await UseLink(link, account, person)).Ok();
        await TakeApiToken(person);
        return person;
    }

    public static async Task TakeApiToken(ServiceClient person)
    {
        var made = (await person.Form("/account", "/account", ("action", "token"))).Ok();
        var page = await person.Send("GET", $"{made.Raw.Headers.Location}");
        var token = new HtmlParser().ParseDocument(page.Text).QuerySelector(".secret")!.TextContent.Trim();
        person.Headers["Authorization"] = $"Bearer {token}";
    }

    public async Task<Answer> UseLink(string link, string account, ServiceClient? person = null)
    {
        using var stranger = Stranger();
        person ??= stranger;
        var leaving = await person.Form($"/sign-in/{link}", from: $"/sign-in/{link}");
        return await person.Send("GET", await AtProvider(leaving, account));
    }

    public async Task<Answer> SignIn(string account, ServiceClient? person = null, string action = "")
    {
        using var stranger = Stranger();
        person ??= stranger;
        return await person.Send("GET", await AtProvider(await Begin(person, action), account));
    }

    /// <summary>From the account page if the person is signed in, and otherwise from the start page.</summary>
    public static async Task<Answer> Begin(ServiceClient person, string action = "")
    {
        var from = (await person.Send("GET", "/account")).Status == 200 ? "/account" : "/";
        return await person.Form("/company-sign-in", from, ("action", action));
    }

    /// <returns>The path and query at which the provider sends the browser back.</returns>
    public async Task<string> AtProvider(Answer leaving, string account)
    {
        var address = new Uri(leaving.Ok().Raw.Headers.GetValues("Refresh").Single()["0; url=".Length..]);
        using var visitor = new ServiceClient(provider.Address);
        using var form = new FormUrlEncodedContent([new("account", account), new("query", address.Query)]);
        var loggedIn = (await visitor.Send("POST", "/login", form)).Ok();
        var authorized = (await visitor.Send("GET", $"{loggedIn.Raw.Headers.Location}")).Ok();
        return authorized.Raw.Headers.Location!.PathAndQuery;
    }

    public async ValueTask DisposeAsync()
    {
        await hosted.DisposeAsync();
        await provider.DisposeAsync();
    }

    private async Task Restart((string Key, string Value)[] settings)
    {
        var address = hosted.Address;
        await hosted.Stop();
        await hosted.Start(
            "data",
            options => options with { Urls = address },
            app => Array.ForEach(settings, setting => app.Configuration[$"Oidc:{setting.Key}"] = setting.Value)
        );
    }
}

using System.Collections.Concurrent;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server.AspNetCore;
using static OpenIddict.Abstractions.OpenIddictConstants;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace CrmAuction.Tests.Web.Company;

/// <summary>
/// OpenIddict on a loopback port. It demands PKCE and the client's secret, and signs in whichever account is typed.
/// </summary>
internal sealed class Provider : IAsyncDisposable
{
    public const string ClientId = "auction";
    public const string ClientSecret = "the-secret-of-the-client";

    private const string Scheme = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;
    private const string Cookie = "provider-account";
    private const string Form = """
        <!DOCTYPE html><html lang="en"><title>Provider</title><main><h1>Who are you?</h1>
        <form method="post" action="/login"><input type="hidden" name="query" value="QUERY">
        <label>Account <input name="account"></label><button>Log in</button></form></main></html>
        """;

    private static readonly RsaSecurityKey SigningKey = new(RSA.Create(2048));

    private WebApplication app = null!;

    /// <summary>By another name than the service's, so that a browser takes them for two sites.</summary>
    public string Address { get; private set; } = "";

    /// <summary>Claims in place of an account's usual ones, which are a verified address and a name.</summary>
    public ConcurrentDictionary<string, Claim[]> Unusual { get; } = [];

    public HashSet<string> Disabled { get; } = [];

    /// <summary>Every code and token that it has given out.</summary>
    public ConcurrentBag<string> Secrets { get; } = [];

    /// <summary>As some providers do, it keeps all but the subject out of the ID token.</summary>
    public bool HasThinTokens { get; set; }

    public static async Task<Provider> Start()
    {
        var provider = new Provider();
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        builder.Services.AddSingleton<IDataProtectionProvider, EphemeralDataProtectionProvider>();
        builder.Services.AddOpenIddict().AddServer(provider.Configure);

        var app = provider.app = builder.Build();
        app.UseAuthentication();
        app.MapGet("/authorize", provider.Authorize);
        app.MapPost("/login", LogIn);
        await app.StartAsync();
        provider.Address = app.Urls.First().Replace("127.0.0.1", "localhost");
        return provider;
    }

    public Task Stop() => app.StopAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static IResult LogIn(HttpRequest request)
    {
        request.HttpContext.Response.Cookies.Append(Cookie, request.Form["account"]!);
        return Results.Redirect($"/authorize{request.Form["query"]}&asked=yes");
    }

    private void Configure(OpenIddictServerBuilder server)
    {
        server.SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token").SetUserInfoEndpointUris("user");
        server.AllowAuthorizationCodeFlow().RequireProofKeyForCodeExchange();
        server.RegisterScopes(Scopes.Email, Scopes.Profile);
        server.AddSigningKey(SigningKey).AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)));
        server.UseAspNetCore().EnableAuthorizationEndpointPassthrough().DisableTransportSecurityRequirement();

        // Without a database, the one client is checked here.
        server.EnableDegradedMode();
        On<ValidateAuthorizationRequestContext>(asked =>
        {
            if (
                asked.ClientId != ClientId
                || asked.RedirectUri?.EndsWith("/company-sign-in/callback", StringComparison.Ordinal) != true
            )
            {
                asked.Reject(Errors.InvalidClient);
            }
        });
        On<ValidateTokenRequestContext>(asked =>
        {
            if (asked.ClientId != ClientId || asked.ClientSecret != ClientSecret)
            {
                asked.Reject(Errors.InvalidClient);
            }
        });
        On<HandleUserInfoRequestContext>(asked =>
        {
            foreach (var claim in ClaimsOf(asked.AccessTokenPrincipal.GetClaim(Claims.Subject)!))
            {
                asked.Claims[claim.Type] = bool.TryParse(claim.Value, out var flag)
                    ? new OpenIddictParameter(flag)
                    : claim.Value;
            }
        });
        On<ApplyAuthorizationResponseContext>(answer => Remember(answer.Response.Code));
        On<ApplyTokenResponseContext>(answer => Remember(answer.Response.AccessToken, answer.Response.IdToken));

        void On<T>(Action<T> handle)
            where T : BaseContext =>
            server.AddEventHandler<T>(handler =>
                handler.UseInlineHandler(context =>
                {
                    handle(context);
                    return ValueTask.CompletedTask;
                })
            );
    }

    private void Remember(params string?[] given) => given.OfType<string>().ToList().ForEach(Secrets.Add);

    private Claim[] ClaimsOf(string account) =>
        Unusual.GetValueOrDefault(account)
        ??
        [
            new(Claims.Email, $"{account}@example.com"),
            new(Claims.EmailVerified, "true", ClaimValueTypes.Boolean),
            new(Claims.Name, $"Holder of {account}"),
        ];

    private IResult Authorize(HttpContext context)
    {
        var asked = context.GetOpenIddictServerRequest()!;
        var mustAsk = asked.HasPromptValue(PromptValues.Login) && !asked.HasParameter("asked");
        if (mustAsk || context.Request.Cookies[Cookie] is not { } account)
        {
            var query = System.Net.WebUtility.HtmlEncode(context.Request.QueryString.Value);
            return Results.Content(Form.Replace("QUERY", query), "text/html");
        }

        if (Disabled.Contains(account))
        {
            var denial = new AuthenticationProperties();
            denial.SetString(OpenIddictServerAspNetCoreConstants.Properties.Error, Errors.AccessDenied);
            return Results.Forbid(denial, [Scheme]);
        }

        var identity = new ClaimsIdentity([new(Claims.Subject, account), .. ClaimsOf(account)], Scheme);
        identity.SetScopes(asked.GetScopes());
        identity.SetDestinations(_ => HasThinTokens ? [] : [Destinations.IdentityToken]);
        return Results.SignIn(new ClaimsPrincipal(identity), authenticationScheme: Scheme);
    }
}

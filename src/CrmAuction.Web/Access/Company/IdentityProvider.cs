using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace CrmAuction.Web.Access.Company;

/// <summary>
/// Talks to the provider through ASP.NET Core's handler, by the code flow with PKCE. Routes call the handler, rather
/// than the authentication middleware, so the callback is limited, logged and authorised like any other request.
/// </summary>
internal sealed class IdentityProvider(
    CompanySignIn company,
    IDataProtectionProvider protection,
    ServiceOptions service
) : IDisposable
{
    private const string Scheme = "company";
    private const string KindKey = "ticket-kind";
    private const string TokenKey = "ticket";

    private static readonly TimeSpan MaxWait = TimeSpan.FromSeconds(10);

    private readonly CompanySettings settings = company.Settings!;
    private readonly OptionsCache<OpenIdConnectOptions> cache = new();
    private readonly HttpClient backchannel = new(
        new SocketsHttpHandler { UseProxy = !company.Settings!.Authority.IsLoopback }
    )
    {
        Timeout = MaxWait,
        MaxResponseContentBufferSize = 1 << 20,
    };

    /// <param name="ticket">It travels in the state, which is encrypted.</param>
    /// <param name="afresh">The provider must ask who it is, even if someone is signed in there.</param>
    /// <returns>Where to send the browser.</returns>
    /// <exception cref="Refusal">The provider is down.</exception>
    public async Task<string> Begin(HttpContext context, Ticket? ticket, bool afresh)
    {
        var properties = new OpenIdConnectChallengeProperties { RedirectUri = "/", Prompt = afresh ? "login" : null };
        properties.SetString(KindKey, ticket?.Kind.ToString());
        properties.SetString(TokenKey, ticket?.Token);
        var handler = await HandlerFor(context);
        try
        {
            // The handler remembers the provider's description, and would send the browser to one that is down.
            await backchannel.GetByteArrayAsync(handler.Options.MetadataAddress, context.RequestAborted);
            await handler.ChallengeAsync(properties);
        }
        catch (Exception e) when (!context.RequestAborted.IsCancellationRequested)
        {
            throw ProviderFailures.Explain(e, service.Log);
        }

        context.Response.Headers.Remove("Location", out var address);
        return address.ToString();
    }

    /// <summary>Trades the code that the browser brings back for a verified identity.</summary>
    /// <exception cref="Refusal">The provider refused or is down, or another browser began the sign-in.</exception>
    public async Task<(Identity Identity, Ticket? Ticket)> Finish(HttpContext context)
    {
        var answer = new Answer();
        context.Features.Set(answer);
        var handler = await HandlerFor(context);
        if (!await handler.HandleRequestAsync())
        {
            throw Refusal.NotFound();
        }

        if (answer is not { IdToken: { } idToken, Properties: { } properties })
        {
            throw ProviderFailures.Explain(answer.Failure, service.Log);
        }

        var subject = idToken.FindFirst("sub")!;
        answer.Claims.Insert(0, IdentityClaims.Of(idToken));
        var identity = IdentityClaims.Identify(subject.Issuer, subject.Value, answer.Claims, settings.TrustEmail);
        var ticket = properties.GetString(TokenKey) is { } token
            ? new Ticket(Enum.Parse<TokenKind>(properties.GetString(KindKey)!), token)
            : null;
        return (identity, ticket);
    }

    public void Dispose() => backchannel.Dispose();

    private static OpenIdConnectEvents KeepTheAnswer()
    {
        return new OpenIdConnectEvents
        {
            OnUserInformationReceived = received =>
            {
                AnswerOf(received.HttpContext).Claims.Add(IdentityClaims.Of(received.User.RootElement));
                return Task.CompletedTask;
            },
            OnTicketReceived = received =>
            {
                AnswerOf(received.HttpContext).IdToken = received.Principal;
                AnswerOf(received.HttpContext).Properties = received.Properties;
                received.HandleResponse();
                return Task.CompletedTask;
            },
            OnRemoteFailure = failed =>
            {
                AnswerOf(failed.HttpContext).Failure = failed.Failure;
                failed.HandleResponse();
                return Task.CompletedTask;
            },
        };

        static Answer AnswerOf(HttpContext context) => context.Features.Get<Answer>()!;
    }

    // The handler gets no log, as its messages can quote codes, tokens and whatever the provider sent.
    private async Task<OpenIdConnectHandler> HandlerFor(HttpContext context)
    {
        var factory = new OptionsFactory<OpenIdConnectOptions>(
            [new ConfigureNamedOptions<OpenIdConnectOptions>(Scheme, Configure)],
            [new OpenIdConnectPostConfigureOptions(protection)]
        );
        using var options = new OptionsMonitor<OpenIdConnectOptions>(factory, [], cache);
        var handler = new OpenIdConnectHandler(
            options,
            NullLoggerFactory.Instance,
            HtmlEncoder.Default,
            UrlEncoder.Default
        );
        await handler.InitializeAsync(new AuthenticationScheme(Scheme, null, typeof(OpenIdConnectHandler)), context);
        return handler;
    }

    private void Configure(OpenIdConnectOptions options)
    {
        options.Authority = settings.Authority.AbsoluteUri;
        options.RequireHttpsMetadata = settings.Authority.Scheme == Uri.UriSchemeHttps;
        options.ClientId = settings.ClientId;
        options.ClientSecret = settings.ClientSecret;
        options.Backchannel = backchannel;
        options.CallbackPath = CompanySignIn.CallbackPath;
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.UsePkce = true;
        options.DisableTelemetry = true;
        options.Events = KeepTheAnswer();

        options.Scope.Add("email");
        options.GetClaimsFromUserInfoEndpoint = true;
        options.MapInboundClaims = false;
        options.ClaimActions.Clear();

        // The answer comes by GET, as a browser leaves Lax cookies out of another site's POST.
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        ConfigureCookie(options.CorrelationCookie, "crm-correlation");
        ConfigureCookie(options.NonceCookie, "crm-nonce");
    }

    private void ConfigureCookie(CookieBuilder cookie, string stem)
    {
        cookie.Name = $"{SessionCookie.NameFor(stem, service)}.";
        cookie.SameSite = SameSiteMode.Lax;
        cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
    }

    /// <summary>What the handler found in one callback.</summary>
    private sealed class Answer
    {
        public List<IdentityClaims> Claims { get; } = [];

        public ClaimsPrincipal? IdToken { get; set; }

        public AuthenticationProperties? Properties { get; set; }

        public Exception? Failure { get; set; }
    }
}

using System.Security.Claims;
using CrmAuction.Web.Access.Company;
using Microsoft.AspNetCore.Authentication;

namespace CrmAuction.Web.Access;

/// <summary>Finds the user whose token a request carries.</summary>
internal sealed class TokenAuthenticationHandler(Accounts accounts, SessionCookie cookie, CompanySignIn company)
    : IAuthenticationHandler
{
    private const string Scheme = "token";

    private HttpContext context = null!;

    public static void Configure(AuthenticationOptions options)
    {
        options.AddScheme<TokenAuthenticationHandler>(Scheme, displayName: null);
        options.DefaultScheme = Scheme;
    }

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        this.context = context;
        return Task.CompletedTask;
    }

    public Task<AuthenticateResult> AuthenticateAsync()
    {
        if (FindSignIn() is not { User: var user } signIn)
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        context.Features.Set(signIn);
        Claim[] claims = [new(ClaimTypes.NameIdentifier, $"{user.Person}"), new(ClaimTypes.Role, $"{user.Role}")];
        var principal = new ClaimsPrincipal(new ClaimsIdentity(claims, Scheme));
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(principal, Scheme)));
    }

    public Task ChallengeAsync(AuthenticationProperties? properties) =>
        context.Refuse(company.IsOn ? CompanySignIn.NotSignedIn() : Refusal.SignIn());

    public Task ForbidAsync(AuthenticationProperties? properties) =>
        context.Refuse(Refusal.Forbidden("No one may use this address."));

    private SignIn? FindSignIn()
    {
        var kind = context.IsApi() ? TokenKind.Api : TokenKind.Session;
        var tokens = context.IsApi() ? [context.Request.BearerToken()] : cookie.Candidates(context.Request);
        foreach (var token in tokens.Where(token => token.Length > 0))
        {
            if (accounts.FindSignIn(token, kind, context.AuctionId()) is { } signIn)
            {
                return company.IsOn && !signIn.Stored.IsByCompany ? AsEarlier(signIn) : signIn;
            }
        }

        return null;
    }

    private SignIn? AsEarlier(SignIn signIn)
    {
        if (!company.MustConnect(signIn.User))
        {
            return null;
        }

        context.Features.Set(new EarlierSignIn(signIn.User, signIn.Token));
        return context.GetEndpoint()?.Metadata.GetMetadata<AllowsEarlierSignIn>() is null ? null : signIn;
    }
}

using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace CrmAuction.Web.Access;

/// <summary>Finds the user whose token a request carries.</summary>
internal sealed class TokenAuthenticationHandler(Accounts accounts) : IAuthenticationHandler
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
        var token = context.Token();
        var kind = context.IsApi() ? TokenKind.Api : TokenKind.Session;
        var user = token.Length == 0 ? null : accounts.Find(token, kind);
        if (user is null)
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        context.Features.Set(user);
        Claim[] claims = [new(ClaimTypes.NameIdentifier, $"{user.Id}"), new(ClaimTypes.Role, $"{user.Role}")];
        var principal = new ClaimsPrincipal(new ClaimsIdentity(claims, Scheme));
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(principal, Scheme)));
    }

    public Task ChallengeAsync(AuthenticationProperties? properties) => context.Refuse(Refusal.SignIn());

    public Task ForbidAsync(AuthenticationProperties? properties) =>
        context.Refuse(Refusal.Forbidden("No one may use this address."));
}

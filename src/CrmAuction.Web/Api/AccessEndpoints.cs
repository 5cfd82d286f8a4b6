using CrmAuction.Web.Access;

namespace CrmAuction.Web.Api;

internal static class AccessEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapPost("/sign-in", SignIn)
            .AllowAnonymous()
            .WithSummary("Trade a one-time sign-in link for a bearer token. Needs no token.");

        var own = api.MapGroup("").RequireAuthorization(Policies.SignedIn);
        own.MapGet("/me", GetSelf).WithSummary("Who you are.");
        own.MapPut("/me", GiveName).WithSummary("Give your name, if you were invited without one.");
        own.MapPost("/me/tokens", IssueToken).WithSummary("Another bearer token for yourself.");
        own.MapPost("/me/links", IssueLink)
            .WithMetadata(new AllowsEarlierSignIn())
            .WithSummary("A sign-in link for yourself.");
        own.MapDelete("/me/tokens", RevokeOthers)
            .WithSummary("Revoke all your links, sessions and tokens but this one.");
        own.MapPost("/sign-out", SignOut).WithSummary("Revoke this token.");
    }

    private static IssuedToken SignIn(SignInRequest asked, Accounts accounts)
    {
        var token = asked.Link.Split('/')[^1];
        return accounts.Redeem(token, TokenKind.Api);
    }

    private static UserView GetSelf(User user) => UserView.Of(user);

    private static void GiveName(User user, NameRequest asked, Accounts accounts) =>
        accounts.GiveName(user, asked.Name);

    private static IssuedToken IssueToken(SignIn signIn, Accounts accounts) => accounts.IssueOwn(signIn, TokenKind.Api);

    private static LinkView IssueLink(SignIn signIn, HttpContext context, Accounts accounts) =>
        LinkView.Of(context, accounts.IssueOwn(signIn, TokenKind.Link));

    private static void RevokeOthers(User user, HttpContext context, Accounts accounts) =>
        accounts.RevokeOthers(user, context.Token());

    private static void SignOut(HttpContext context, Accounts accounts) => accounts.SignOut(context.Token());
}

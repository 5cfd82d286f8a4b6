using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal static class SignInHandlers
{
    // Mail scanners open links, so it takes a press of the button to use one up.
    public static IResult Show(string token, HttpContext context, Accounts accounts)
    {
        var user = accounts.Find(token, TokenKind.Link) ?? throw Accounts.UsedLink();
        var model = new SignInModel(user, token, ReplacesAnother: context.SignedInUser() is not null);
        return new PageResult<SignInPage>(model);
    }

    public static IResult SignIn(string token, HttpContext context, Accounts accounts)
    {
        var session = accounts.Redeem(token, TokenKind.Session);
        var cookie = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            Secure = context.Request.IsHttps,
            MaxAge = Accounts.Life(TokenKind.Session),
        };
        context.Response.Cookies.Append(Credentials.SessionCookie, session.Token, cookie);

        var auction = accounts.Find(session.Token, TokenKind.Session)?.Auction;
        return Results.Redirect(auction is null ? "/" : $"/auctions/{auction}");
    }
}

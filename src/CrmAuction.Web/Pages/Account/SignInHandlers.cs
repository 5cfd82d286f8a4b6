using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal static class SignInHandlers
{
    // Mail scanners open links, so it takes a press of the button to use one up.
    public static IResult Show(string token, HttpContext context, Accounts accounts)
    {
        var present = context.SignedInUser();
        if (accounts.Find(token, TokenKind.Link) is not { } invited)
        {
            // People come back by the link in their mail.
            return present is null ? throw Accounts.UsedLink() : new PageResult<StillSignedInPage>(present);
        }

        var replacesAnother = present is not null && present.Person != invited.Person;
        return new PageResult<SignInPage>(
            new SignInModel(invited, token, replacesAnother, accounts.WaysIn(invited) - 1)
        );
    }

    public static IResult SignIn(string token, HttpContext context, Accounts accounts, SessionCookie cookie)
    {
        var session = accounts.Redeem(token, TokenKind.Session, context.Request.Field("name"));
        cookie.Set(context, session.Token);
        return Results.Redirect(accounts.Find(session.Token, TokenKind.Session)?.StartPage() ?? "/");
    }
}

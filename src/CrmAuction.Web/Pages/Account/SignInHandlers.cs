using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;

namespace CrmAuction.Web.Pages.Account;

internal static class SignInHandlers
{
    // Mail scanners open links, so it takes a press of the button to use one up.
    public static IResult Show(string token, HttpContext context, Accounts accounts, CompanySignIn company)
    {
        var present = context.SignedInUser();
        if (accounts.Find(token, TokenKind.Link) is not { } invited)
        {
            // People come back by the link in their mail.
            return present is null ? throw UsedLink(company) : new PageResult<StillSignedInPage>(present);
        }

        var replacesAnother = present is not null && present.Person != invited.Person;
        return new PageResult<SignInPage>(
            new SignInModel(invited, token, replacesAnother, accounts.WaysIn(invited) - 1)
        );
    }

    public static async Task<IResult> SignIn(
        string token,
        HttpContext context,
        Accounts accounts,
        SessionCookie cookie,
        CompanySignIn company
    )
    {
        if (company.IsOn)
        {
            // A binding is for good, so it is not left to whoever happens to be signed in at the provider.
            return accounts.Find(token, TokenKind.Link) is null
                ? throw UsedLink(company)
                : await CompanySignInHandlers.Leave(context, new Ticket(TokenKind.Link, token), afresh: true);
        }

        var session = accounts.Redeem(token, TokenKind.Session, context.Request.Field("name"));
        cookie.Set(context, session.Token);
        return Results.Redirect(accounts.Find(session.Token, TokenKind.Session)?.StartPage() ?? "/");
    }

    private static Refusal UsedLink(CompanySignIn company)
    {
        var used = Accounts.UsedLink();
        return company.IsOn ? new(used.Status, $"{used.Message} If you did, sign in on the start page.") : used;
    }
}

using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal static class AccountHandlers
{
    private const string Page = "/account";

    public static IResult Show(User user, string? once, Accounts accounts, Handouts handouts) =>
        new PageResult<AccountPage>(new AccountModel(user, accounts.WaysIn(user), handouts.Find<NewToken>(user, once)));

    public static IResult Change(
        SignIn signIn,
        HttpContext context,
        Accounts accounts,
        Handouts handouts,
        SessionCookie cookie
    )
    {
        var user = signIn.User;
        var form = context.Request;
        switch (form.Field("action"))
        {
            case "name":
                accounts.GiveName(user, form.Field("name"));
                return Results.Redirect(Page);
            case "link":
                return Issue(TokenKind.Link);
            case "token":
                return Issue(TokenKind.Api);
            case "revoke":
                accounts.RevokeOthers(user, context.Token());
                return new PageResult<AccountPage>(new AccountModel(user, WaysIn: 1) { HasRevokedOthers = true });
            case "leave":
                accounts.SignOut(context.Token());
                cookie.Clear(context);
                return Results.Redirect("/");
            default:
                throw Refusal.Invalid("Choose what to do.");
        }

        IResult Issue(TokenKind kind) =>
            handouts.MakeOnce(user, form, Page, () => new NewToken(kind, accounts.IssueOwn(signIn, kind)));
    }
}

using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal static class AccountHandlers
{
    public static IResult Show(User user) => Page(new(user));

    public static IResult Change(User user, HttpContext context, Accounts accounts)
    {
        switch (context.Request.Field("action"))
        {
            case "link":
                return Page(new(user) { NewLink = accounts.IssueOwn(user, TokenKind.Link) });
            case "token":
                return Page(new(user) { NewApiToken = accounts.IssueOwn(user, TokenKind.Api) });
            case "revoke":
                accounts.RevokeOthers(user, context.Token());
                return Page(new(user) { HasRevokedOthers = true });
            case "leave":
                accounts.SignOut(context.Token());
                context.Response.Cookies.Delete(Credentials.SessionCookie);
                return Results.Redirect("/");
            default:
                throw Refusal.Invalid("Choose what to do.");
        }
    }

    private static PageResult<AccountPage> Page(AccountModel model) => new(model);
}

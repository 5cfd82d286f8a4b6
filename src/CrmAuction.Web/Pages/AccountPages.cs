using CrmAuction.Core.Input;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using static CrmAuction.Web.Pages.Forms;

namespace CrmAuction.Web.Pages;

internal static class AccountPages
{
    public static string Link(HttpContext context, string token) =>
        $"{context.Request.Scheme}://{context.Request.Host}/sign-in/{token}";

    public static Html Secret(string message, string secret) =>
        $"<div class=\"good\" role=\"status\"><p>{message}</p><p><code class=\"secret\">{secret}</code></p></div>";

    // Mail scanners open links, so it takes a press of the button to use one up.
    public static IResult Welcome(string token, HttpContext context, Accounts accounts)
    {
        var user = accounts.Find(token, TokenKind.Link) ?? throw Accounts.UsedLink();
        return context.Show(
            "Sign in",
            $"""
            <p>This link signs in <b>{user.Name}</b>, {(
                user.Participant is null ? $"as {user.Role.Word()}" : $"for {user.Participant}"
            )}. It works once,
            and this browser then stays signed in for {Accounts.Life(TokenKind.Session).Days} days.</p>
            {Html.If(
                context.Features.Get<User>() is not null,
                Layout.Caution(
                    "Someone is signed in here already, and will be replaced. To play two roles at once, open this link in a private window or another browser."
                )
            )}
            {context.Form($"/sign-in/{token}", Button("Sign in"))}
            """
        );
    }

    public static IResult SignIn(string token, HttpContext context, Accounts accounts)
    {
        var session = accounts.Redeem(token, TokenKind.Session);
        context.Response.Cookies.Append(
            Identity.Cookie,
            session.Token,
            new CookieOptions
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Strict,
                Secure = context.Request.IsHttps,
                MaxAge = Accounts.Life(TokenKind.Session),
            }
        );
        return Results.Redirect(
            accounts.Find(session.Token, TokenKind.Session)?.Auction is { } id ? $"/auctions/{id}" : "/"
        );
    }

    public static IResult Account(User user, HttpContext context, Html notice) =>
        context.Show(
            "Your account",
            $"""
        {notice}{Page.Facts(("Name", user.Name), ("Role", user.Role.Word()), ("Participant", user.Participant))}
        {Page.Section("Another device, or a program", $"""
            <p>A sign-in link works once. A token is for the <a href="/openapi/v1.json">JSON API</a>.</p>
            {context.Form("/account", $"{Button("Make a sign-in link", "link")}{Button("Make an API token", "token")}{Button("Revoke all others", "revoke", quiet: true)}")}
            """)}
        {Page.Section("Sign out", $"<p>To come back you will need a link, so make one first.</p>{context.Form("/account", Button("Sign out", "leave", quiet: true))}")}
        """
        );

    public static IResult Change(User user, HttpContext context, Accounts accounts)
    {
        switch (context.Field("action"))
        {
            case "link":
                var link = accounts.IssueOwn(user, TokenKind.Link);
                return Account(
                    user,
                    context,
                    Secret(
                        $"Your link, shown only now and good until {link.ExpiresAt.Irish()}:",
                        Link(context, link.Token)
                    )
                );
            case "token":
                var token = accounts.IssueOwn(user, TokenKind.Api);
                return Account(
                    user,
                    context,
                    Secret($"Your bearer token, shown only now and good until {token.ExpiresAt.Irish()}:", token.Token)
                );
            case "revoke":
                accounts.RevokeOthers(user, context.Token());
                return Account(user, context, Layout.Good("All your other links, sessions and tokens are revoked."));
            case "leave":
                accounts.SignOut(context.Token());
                context.Response.Cookies.Delete(Identity.Cookie);
                return Results.Redirect("/");
            default:
                throw Refusal.Invalid("Choose what to do.");
        }
    }
}

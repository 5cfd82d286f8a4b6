using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;

namespace CrmAuction.Web.Pages.Account;

/// <summary>The way to the provider and back. Without company sign-in these routes are not found.</summary>
internal static class CompanySignInHandlers
{
    public static Task<IResult> Begin(HttpContext context, CompanySignIn company)
    {
        RequireOn(company);
        return context.Request.Field("action") switch
        {
            "connect" => Leave(context, EarlierSession(context), afresh: true),
            "other" => Leave(context, ticket: null, afresh: true),
            _ => Leave(context, ticket: null, afresh: false),
        };
    }

    /// <summary>
    /// The answer is a page that moves on by itself. A redirect would count as the form's target, as would each of the
    /// provider's own, and the content security policy allows forms no other site.
    /// </summary>
    public static Task<IResult> Leave(HttpContext context, Ticket? ticket, bool afresh) =>
        Explained(async () =>
        {
            var address = await ProviderOf(context).Begin(context, ticket, afresh);
            context.Response.Headers["Refresh"] = $"0; url={address}";
            return new PageResult<LeavingPage>(new LeavingModel(address));
        });

    public static Task<IResult> Finish(
        HttpContext context,
        CompanySignIn company,
        CompanyAccounts accounts,
        SessionCookie cookie
    )
    {
        RequireOn(company);
        return Explained(async () =>
        {
            var (identity, ticket) = await ProviderOf(context).Finish(context);
            var (session, place) = ticket is null ? accounts.SignIn(identity) : accounts.SignIn(identity, ticket);
            cookie.Set(context, session.Token);
            return Results.Redirect(place?.StartPage() ?? "/");
        });
    }

    private static void RequireOn(CompanySignIn company)
    {
        if (!company.IsOn)
        {
            throw Refusal.NotFound();
        }
    }

    // It is no parameter of the handlers, so that a service without company sign-in never loads its libraries.
    private static IdentityProvider ProviderOf(HttpContext context) =>
        context.RequestServices.GetRequiredService<IdentityProvider>();

    private static Ticket EarlierSession(HttpContext context) =>
        context.Features.Get<EarlierSignIn>() is { } earlier
            ? new Ticket(TokenKind.Session, earlier.Token)
            : throw CompanySignIn.NotSignedIn();

    private static async Task<IResult> Explained(Func<Task<IResult>> step)
    {
        try
        {
            return await step();
        }
        catch (Refusal refusal)
        {
            return new PageResult<SignInFailedPage>(refusal, refusal.Status);
        }
    }
}

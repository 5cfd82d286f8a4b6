using CrmAuction.Web.Access.Company;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;

namespace CrmAuction.Web.Access;

internal static class AccessServices
{
    public static void Add(IServiceCollection services, ServiceOptions options)
    {
        services.AddSingleton<Accounts>();
        services.AddSingleton<SessionCookie>();
        services.AddSingleton<CompanySignIn>();
        services.AddSingleton<CompanyAccounts>();
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<IdentityProvider>(provider));
        services.AddHostedService<CompanySettingsCheck>();
        services.AddAuthenticationCore(TokenAuthenticationHandler.Configure);
        services.AddAuthorization(Policies.Configure);
        services.AddSingleton<IAuthorizationPolicyProvider, UncachedPolicyProvider>();
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, AuthorizationResultHandler>();
        services.AddRateLimiter(RateLimits.Configure);
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = SessionCookie.NameFor("crm-form", options);
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });

        var keys = new DirectoryInfo(Path.Combine(options.Data, "keys"));
        services.AddDataProtection().SetApplicationName("crm-auction").PersistKeysToFileSystem(keys);
    }
}

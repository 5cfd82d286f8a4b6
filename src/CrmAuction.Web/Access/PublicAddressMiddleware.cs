namespace CrmAuction.Web.Access;

/// <summary>
/// Treats every request as sent to the address that the operator stated. Links, redirects and the Secure flag of
/// cookies all follow from the scheme and host, so no header can then change them.
/// </summary>
internal sealed class PublicAddressMiddleware(RequestDelegate next, Uri address)
{
    public Task InvokeAsync(HttpContext context)
    {
        context.Request.Scheme = address.Scheme;
        context.Request.Host = new HostString(address.Authority);
        return next(context);
    }
}

using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal sealed record AccountModel(User User)
{
    public IssuedToken? NewLink { get; init; }

    public IssuedToken? NewApiToken { get; init; }

    public bool HasRevokedOthers { get; init; }
}

using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

internal sealed record NewToken(TokenKind Kind, IssuedToken Issued);

/// <param name="WaysIn">How many links, sessions and API tokens the user has.</param>
internal sealed record AccountModel(User User, int WaysIn, NewToken? NewToken = null)
{
    public bool HasRevokedOthers { get; init; }
}

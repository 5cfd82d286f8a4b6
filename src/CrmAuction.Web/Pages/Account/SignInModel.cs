using CrmAuction.Core.Input;
using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

/// <param name="User">Whom the link signs in.</param>
internal sealed record SignInModel(User User, string Token, bool ReplacesAnother)
{
    /// <summary>For example "as monitor" or "for Ash".</summary>
    public string Standing => User.Participant is null ? $"as {User.Role.Word()}" : $"for {User.Participant}";
}

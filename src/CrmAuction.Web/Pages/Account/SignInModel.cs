using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Account;

/// <param name="User">Whom the link signs in.</param>
/// <param name="OtherWaysIn">How many other links, sessions and API tokens that person has.</param>
internal sealed record SignInModel(User User, string Token, bool ReplacesAnother, int OtherWaysIn);

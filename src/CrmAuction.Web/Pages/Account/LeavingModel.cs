namespace CrmAuction.Web.Pages.Account;

/// <param name="Address">At the provider.</param>
internal sealed record LeavingModel(string Address);

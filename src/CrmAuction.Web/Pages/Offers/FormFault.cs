namespace CrmAuction.Web.Pages.Offers;

/// <param name="Field">The name of the field that it is about. Null for a fault in a file.</param>
internal sealed record FormFault(string Text, string? Field = null);

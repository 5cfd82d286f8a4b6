namespace CrmAuction.Web.Pages.Offers;

/// <summary>A form that is shown again with its faults, which FaultList.razor lists.</summary>
internal interface ICheckedForm
{
    List<FormFault> Faults { get; }
}

internal static class CheckedFormExtensions
{
    /// <summary>For a field in a table, which has no label. It points at its first fault in the list.</summary>
    public static Dictionary<string, object> FieldAttributes(this ICheckedForm form, string name, string label)
    {
        var attributes = new Dictionary<string, object>
        {
            ["id"] = name,
            ["name"] = name,
            ["aria-label"] = label,
            ["autocomplete"] = "off",
        };
        if (form.Faults.FindIndex(fault => fault.Field == name) is >= 0 and var fault)
        {
            attributes["aria-invalid"] = "true";
            attributes["aria-describedby"] = $"fault-{fault}";
        }

        return attributes;
    }
}

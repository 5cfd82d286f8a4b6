namespace CrmAuction.Tests.Web.Operations;

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() =>
        Skip = OperatingSystem.IsWindows() ? "Windows has no file modes, and lets no open file be replaced." : null;
}

namespace CrmAuction.Tests.Web.Operations;

public sealed class NginxFactAttribute : FactAttribute
{
    public NginxFactAttribute() =>
        Skip = Program is null ? "There is no nginx on the PATH or in /usr/sbin, so the proxy test did not run." : null;

    public static string? Program { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Append("/usr/sbin")
            .Select(folder => Path.Combine(folder, "nginx"))
            .FirstOrDefault(File.Exists);
}

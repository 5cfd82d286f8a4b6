namespace CrmAuction.Tests.Web.Browsing;

public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium is null
            ? "There is no Chromium on the PATH or in CRM_AUCTION_CHROMIUM, so the browser test did not run."
            : null;

    public static string? Chromium { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, "chromium"), Path.Combine(folder, "google-chrome") })
            .Prepend(Environment.GetEnvironmentVariable("CRM_AUCTION_CHROMIUM"))
            .FirstOrDefault(File.Exists);
}

using CrmAuction.Reports.Pages;

namespace CrmAuction.Web.Pages;

internal static class AssetHandlers
{
    private static readonly string Css = Page.Css + ReadResource("site.css");
    private static readonly string JavaScript = ReadResource("site.js");

    public static IResult StyleSheet() => Results.Content(Css, "text/css; charset=utf-8");

    public static IResult Script() => Results.Content(JavaScript, "text/javascript; charset=utf-8");

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(AssetHandlers).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

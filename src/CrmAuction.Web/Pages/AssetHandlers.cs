using CrmAuction.Reports.Pages;

namespace CrmAuction.Web.Pages;

internal static class AssetHandlers
{
    private static readonly string Css = Page.Css + ReadResource("site.css");

    // Every page works without these.
    private static readonly string[] Scripts = ["typing.js", "status.js", "sliders.js"];
    private static readonly string JavaScript = $"\"use strict\";\n{string.Join('\n', Scripts.Select(ReadResource))}";

    public static IResult StyleSheet() => Results.Content(Css, "text/css; charset=utf-8");

    public static IResult Script() => Results.Content(JavaScript, "text/javascript; charset=utf-8");

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(AssetHandlers).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

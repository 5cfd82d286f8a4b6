using CrmAuction.Files;
using CrmAuction.Web.Offering;

namespace CrmAuction.Web.Api;

/// <summary>Reads the body of a request as a file.</summary>
internal static class Uploads
{
    public const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Named for what it is: a workbook is told from text by its first bytes.</summary>
    public static async Task<InputFile> ReadFile(this HttpRequest request, string stem, string ending = ".csv")
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        var bytes = body.ToArray();
        var isWorkbook = ending == ".csv" && bytes is [(byte)'P', (byte)'K', 3, 4, ..];
        return new InputFile(stem + (isWorkbook ? ".xlsx" : ending), bytes);
    }

    public static async Task<OfferSource> ReadOffers(this HttpRequest request) =>
        request.HasJsonContentType()
            ? OfferSource.Json(await request.ReadFile("offers", ".json"))
            : OfferSource.File(await request.ReadFile("offers"));
}

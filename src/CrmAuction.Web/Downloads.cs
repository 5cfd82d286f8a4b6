using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Files.Workbooks;
using CrmAuction.Web.Api;
using CrmAuction.Web.Evidence;

namespace CrmAuction.Web;

internal static class Downloads
{
    public static IResult Csv(OutputTable table) => Results.File(table.AsCsv.ToBytes(), "text/csv", table.AsCsv.Name);

    public static IResult Json(SignedDocument document, string name) =>
        Results.File(document.ToBytes(), "application/json", name);

    public static IResult Workbook(string name, params OutputTable[] sheets)
    {
        var file = new OutputFile(name, stream => WorkbookWriter.Write(stream, sheets));
        return Results.File(file.ToBytes(), Uploads.WorkbookType, name);
    }
}

using CrmAuction.Files.Tables;

namespace CrmAuction.Web;

internal static class Downloads
{
    public static IResult Csv(OutputTable table) => Results.File(table.AsCsv.ToBytes(), "text/csv", table.AsCsv.Name);
}

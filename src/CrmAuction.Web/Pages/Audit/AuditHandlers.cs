using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Storage;

namespace CrmAuction.Web.Pages.Audit;

internal static class AuditHandlers
{
    public static IResult Show(User user, long id, Catalogue catalogue)
    {
        var entries = catalogue.Log(user, id);
        var latestFirst = Enumerable.Reverse(entries).ToList();
        var breaks = AuditLog.Breaks(entries).ToList();
        return new PageResult<AuditPage>(new AuditModel(catalogue.Get(user, id), latestFirst, breaks));
    }
}

using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Status;

internal static class StatusHandlers
{
    public static IResult Show(User user, long id, Catalogue catalogue, StatusModelFactory models) =>
        new PageResult<StatusFragment>(models.Create(user, catalogue.Get(user, id)));
}

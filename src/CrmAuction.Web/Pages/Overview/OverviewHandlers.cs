using CrmAuction.Web.Access;

namespace CrmAuction.Web.Pages.Overview;

internal static class OverviewHandlers
{
    public static IResult Show(User user, long id, OverviewModelFactory models) =>
        new PageResult<OverviewPage>(models.Create(user, id));

    public static IResult BackToOverview(long id) => Results.Redirect($"/auctions/{id}");
}

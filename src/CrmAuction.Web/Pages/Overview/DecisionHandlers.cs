using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;
using CrmAuction.Web.Procedure;
using static CrmAuction.Web.Pages.Overview.OverviewHandlers;

namespace CrmAuction.Web.Pages.Overview;

/// <summary>The forms with which a monitor, or a firm's lead, checks the operator.</summary>
internal static class DecisionHandlers
{
    public static IResult Approve(User user, long id, long proposal, Approvals approvals)
    {
        approvals.Approve(user, id, proposal);
        return BackToOverview(id);
    }

    public static IResult Refuse(User user, long id, long proposal, Approvals approvals)
    {
        approvals.Refuse(user, id, proposal);
        return BackToOverview(id);
    }

    public static IResult AcceptSingleProof(User user, long id, HttpRequest form, Outcomes outcomes)
    {
        outcomes.AcceptSingleProof(user, id, form.Field("reason"));
        return BackToOverview(id);
    }

    public static IResult SignOff(User user, long id, Publishing publishing)
    {
        publishing.SignOff(user, id);
        return BackToOverview(id);
    }

    public static IResult Object(User user, long id, HttpRequest form, Publishing publishing)
    {
        publishing.Object(user, id, form.Field("reason"));
        return BackToOverview(id);
    }
}

using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Home;

internal static class HomeHandlers
{
    public static IResult Show(HttpContext context, Catalogue catalogue)
    {
        var user = context.SignedInUser();
        var own = user is null ? [] : catalogue.List(user);
        return new PageResult<HomePage>(new HomeModel(user, own, Published: catalogue.List(null)));
    }

    public static IResult CreateDraft(User user, HttpRequest form, Preparation preparation)
    {
        var id = preparation.Create(user, form.Field("name"), form.Choice<AuctionKind>("kind"), safeguards: true);
        return Results.Redirect($"/auctions/{id}");
    }
}

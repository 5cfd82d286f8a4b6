using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Register;

internal static class RegisterHandlers
{
    public static IResult Show(User user, long id, Catalogue catalogue, Registers registers) =>
        new PageResult<RegisterPage>(new RegisterModel(catalogue.Get(user, id), registers.Review(user, id)));
}

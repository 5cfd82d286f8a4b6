using CrmAuction.Core.Input;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Practice;

/// <summary>The costs are posted, so that they stay out of addresses and logs.</summary>
internal static class WhatToOfferHandlers
{
    public static IResult Show(User user, long id, long? rivals, Catalogue catalogue, Rehearsal rehearsal)
    {
        var blank = new CostsForm(rehearsal.UnitsThatCanOffer(user, id), _ => "");
        return new PageResult<WhatToOfferPage>(new WhatToOfferModel(catalogue.Get(user, id), rivals ?? 1, blank));
    }

    public static async Task<IResult> Answer(
        User user,
        long id,
        long? rivals,
        HttpRequest request,
        Catalogue catalogue,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var form = new CostsForm(rehearsal.UnitsThatCanOffer(user, id), name => request.Field(name).Trim());
        var model = new WhatToOfferModel(catalogue.Get(user, id), rivals ?? 1, form);
        try
        {
            var result = await rehearsal.WhatToOffer(user, id, model.Rivals, form.Studied, form.AsTable(), abandoned);
            return new PageResult<WhatToOfferPage>(model with { Result = result });
        }
        catch (InvalidInputException refusal)
        {
            var refused = model with { Form = form.With(refusal) };
            return new PageResult<WhatToOfferPage>(refused, StatusCodes.Status422UnprocessableEntity);
        }
    }
}

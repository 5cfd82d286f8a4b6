using CrmAuction.Core.Input;
using CrmAuction.Reports.Auctions;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages.Questions;

/// <summary>What-ifs and explanations, which can be asked of practice or of the official offers.</summary>
internal sealed class QuestionHandlers(Stage stage)
{
    /// <summary>
    /// The script asks for just the outcome as the sliders move; without it, a button reloads the page.
    /// </summary>
    public async Task<IResult> ShowWhatIf(
        User user,
        long id,
        long? rivals,
        HttpRequest request,
        Catalogue catalogue,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var auction = catalogue.Get(user, id);
        var sliders = Slider
            .For(catalogue.Published(user, auction))
            .Select(slider => slider with { Chosen = request.Query[slider.Key].FirstOrDefault() })
            .ToList();
        var moved = sliders.Where(slider => slider.IsMoved);
        var changes = new WhatIf(moved.ToDictionary(slider => slider.Key, slider => slider.Value));

        var model = new WhatIfModel(auction, stage, rivals ?? 1, sliders);
        try
        {
            var (before, after) = await rehearsal.Clear(user, id, stage, model.Rivals, changes, abandoned);
            model = model with { Comparison = new(before, after, PriceDisplay.For(before.Auction, user.Participant)) };
        }
        catch (InvalidInputException refusal)
        {
            model = model with { Faults = [.. refusal.Faults.Select(fault => fault.Message)] };
        }

        return request.Query.ContainsKey("outcome")
            ? new PageResult<WhatIfOutcome>(model)
            : new PageResult<WhatIfPage>(model);
    }

    public async Task<IResult> Explain(
        User user,
        long id,
        string unit,
        long? rivals,
        Catalogue catalogue,
        Rehearsal rehearsal,
        CancellationToken abandoned
    )
    {
        var explanation = await rehearsal.Explain(user, id, stage, rivals ?? 1, unit, abandoned);
        var display = PriceDisplay.For(explanation.Result.Auction, user.Participant);
        var model = new ExplanationModel(catalogue.Get(user, id), stage, rivals ?? 1, explanation.Worded(display));
        return new PageResult<ExplanationPage>(model);
    }
}

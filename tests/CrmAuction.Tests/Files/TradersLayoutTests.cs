using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

/// <summary>Headers, labels and layouts as traders write them.</summary>
public class TradersLayoutTests
{
    [Theory]
    [InlineData("Unit,MW,Price (€/MW/yr),Flexible (Y/N)", "40000")]
    [InlineData("Unit,MW,Price (per kW per year),Flexible?", "40")]
    [InlineData("CMU ID,Quantity (MW),Offer price (EUR/kW p.a.),Flexible (yes or no)", "40")]
    [InlineData("Unit Name,Volume MW,Price (€ or £ per de-rated kW),Flexible", "40")]
    [InlineData("Unit,MW\nunit,mw,price_per_kw,flexible", "40")]
    public void A_header_is_read_as_traders_write_it(string header, string price) =>
        Assert.Equal([(1200, 40, true)], Steps($"{header}\nGU_A,1200,{price},Y"));

    [Fact]
    public void Fifty_title_rows_may_stand_above_the_header() =>
        Assert.Equal([(1200, 40, true)], Steps(string.Concat(Enumerable.Repeat("Draft\n", 50)) + Scratch.Offers));

    [Theory]
    [InlineData("unit,mw,Price ($/kW),flexible\nGU_A,1200,40,yes", "other money than euro or pounds")]
    [InlineData("unit,mw,Price (£/kW/yr),flexible\nGU_A,1200,40,yes", "marked as GBP, but must be in EUR")]
    [InlineData("unit,mw,Price (€/kW/month),flexible\nGU_A,1200,40,yes", "euro or pounds per kW for a year")]
    [InlineData("unit,mw,Price (€/MWh),flexible\nGU_A,1200,40,yes", "must hold euro or pounds per kW for a year")]
    [InlineData("unit,mw,price_per_kw,flexible,money\nGU_A,1200,40,yes,GBP", "labelled \"GBP\"")]
    [InlineData("unit,mw,price_per_kw,flexible,money\nGU_A,1200,40,yes,USD", "labelled \"USD\"")]
    [InlineData("unit,mw,price_per_kw,flexible,UoM\nGU_A,1200,40,yes,kW", "must be in MW")]
    [InlineData("unit,mw,price_per_kw,flexible,UoM\nGU_A,1200,40,yes,€/MW/yr", "must be a price per kW")]
    [InlineData("unit,mw,price_per_kw,flexible,Contract length\nGU_A,1200,40,yes,1", "too like years to ignore")]
    public void A_label_that_changes_the_meaning_is_never_ignored(string offers, string words) =>
        Assert.Contains(words, Scratch.Faults(offers: offers)[0]);

    [Fact]
    public void A_label_that_agrees_changes_nothing() =>
        Assert.Equal([(1200, 40, true)], Steps($"{Scratch.OffersHeader},a,b\nGU_A,1200,40,yes,MW,EUR/kW"));

    [Fact]
    public void A_term_in_years_is_obeyed()
    {
        var units = $"{Scratch.UnitsHeader},max_years\nGU_A,P1,,EUR,generator,0,200,10";

        var auction = Scratch.Read(units: units, offers: $"{Scratch.OffersHeader},Term (yrs)\nGU_A,200,40,no,10");

        Assert.Equal(10, Assert.Single(auction.Input.Offers).Years);
    }

    [Theory]
    [InlineData("unit,flexible,Price 1 (€/kW),MW 1,Price 2 (€/kW),MW 2,Price 3 (€/kW),MW 3", "yes,10,700,20,500,,")]
    [InlineData("unit,flexible,Price 1 (€/kW),MW 1,Price 2 (€/kW),MW 2,Price 3 (€/kW),MW 3", "yes,10,700,20,500,0,-")]
    [InlineData("unit,flexible,mw_1,mw_2,price_per_mw_1,price_per_mw_2", "yes,700,500,10000,20000")]
    [InlineData("unit,flexible,cumulative_mw 1,price_per_kw 1,cumulative_mw 2,price_per_kw 2", "yes,700,10,1200,20")]
    [InlineData(
        "unit,Step 1 quantity,Step 1 price/kW,Step 1 flexible,Step 2 quantity,Step 2 price/kW,Step 2 flexible",
        "700,10,Y,500,20,Y"
    )]
    public void Offers_laid_out_wide_become_a_step_for_each_number(string header, string row) =>
        Assert.Equal([(700, 10, true), (500, 20, true)], Steps($"{header}\nGU_A,{row}"));

    [Theory]
    [InlineData("Price 1 (€/kW),MW 1,Price 2 (€/MW),MW 2", "10,700,20,500", "the same columns, in the same units")]
    [InlineData("Price 1 (€/kW),MW 1,Price 2 (£/kW),MW 2", "10,700,20,500", "the same columns, in the same units")]
    [InlineData("Price 1,MW 1,Price 2,MW 2", "10,700,20,500", "too like price_per_kw or price_per_mw")]
    [InlineData("Price 1 (€/kW),MW 1,Price 2 (€/kW),MW 2", "10,700,,500", "line 2: price_per_kw of unit GU_A")]
    public void A_wide_table_that_would_need_a_guess_is_refused(string header, string row, string words) =>
        Assert.Contains(words, Scratch.Faults(offers: $"unit,flexible,{header}\nGU_A,yes,{row}")[0]);

    private static (decimal Mw, decimal Price, bool Flexible)[] Steps(string offers) =>
        [
            .. Scratch
                .Read(offers: offers)
                .Steps.Select(step => step.AsOffered())
                .Select(step => (step.Quantity.Megawatts, step.Price.PerKilowatt, step.Flexible)),
        ];
}

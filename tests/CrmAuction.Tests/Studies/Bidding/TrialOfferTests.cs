using CrmAuction.Core.Quantities;
using CrmAuction.Studies.Bidding;
using CrmAuction.Studies.Planning;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies.Bidding;

public class TrialOfferTests
{
    [Theory]
    [InlineData(3, 1)]
    [InlineData(1, 7)]
    [InlineData(5, 5)]
    public void Existing_and_new_capacity_each_keep_their_own_duration(int ofExisting, int ofNew)
    {
        var auction = Scratch.Read(
            units: $"{Scratch.UnitsHeader},existing_max_years,max_years\nA,P,,EUR,generator,60,30,{ofExisting},{ofNew}\n",
            offers: $"{Scratch.OffersHeader},years\nA,60,10,no,{ofExisting}\nA,30,20,no,{ofNew}\n"
        );
        var still = new Drawing(auction, new Uncertainty(1, 1, 0, 0, 0, 0, 0)).ValuesOf(1);

        var tried = new TrialOffer(auction, unitIndex: 0, flexible: false).At(Price.FromPerKilowatt(30), still);

        Assert.Equal(
            [(60m, ofExisting), (30m, ofNew)],
            tried.Steps.Select(step => (step.Quantity.Megawatts, step.Years))
        );
    }
}

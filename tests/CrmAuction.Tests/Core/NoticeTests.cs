using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Core;

public class NoticeTests
{
    [Theory]
    [InlineData("flexible-at-the-margin", "")]
    [InlineData("inflexible-left", "PriceSetterNotCleared")]
    [InlineData("short-priced-by-offer", "UnderRequirement LowPriceInShortage")]
    [InlineData("short-priced-by-curve", "UnderRequirement")]
    [InlineData("step-above-a-barred-one", "ZoneShort ShortWhileBarred")]
    [InlineData("default-offer-at-uspc", "LowPriceInShortage DefaultOffer")]
    public void An_outcome_gets_the_notices_that_the_rules_call_for(string name, string kinds)
    {
        var auction = AuctionFolder.Read(Repository.Case($"rules/{name}"));

        var result = new MipEngine().Clear(auction);

        Assert.Equal(kinds, string.Join(' ', result.Notices.Select(notice => notice.Kind)));
    }
}

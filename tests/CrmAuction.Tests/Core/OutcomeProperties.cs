using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Solvers.Mip;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Core;

public class OutcomeProperties
{
    private static readonly MipEngine Engine = new();

    [Fact]
    public void Row_order_changes_nothing() =>
        Seeded.ForAll(
            from sample in TinyAuctions.Any
            from units in Gen.Shuffle(sample.Input.Units.ToArray())
            from offers in Gen.Shuffle(sample.Input.Offers.ToArray())
            from zones in Gen.Shuffle(sample.Input.Parameters.Zones.ToArray())
            select (sample, shuffled: new AuctionInput(sample.Input.Parameters with { Zones = zones }, units, offers)),
            200,
            pair =>
                Assert.Equal(
                    Engine.Clear(pair.sample.Auction).Json(),
                    Engine.Clear(Auction.Create(pair.shuffled)).Json()
                )
        );

    [Fact]
    public void No_award_is_under_its_offer_or_over_the_apc() => Seeded.ForAll(TinyAuctions.Any, 300, sample =>
        {
            var caps = sample.Auction.Caps;
            foreach (var award in Engine.Clear(sample.Auction).Awards)
            {
                Assert.Equal(award.Cleared == Capacity.Zero, award.Price is null);
                Assert.InRange(
                    award.Price ?? award.Step.Price,
                    award.Step.Price,
                    award.Step.Unit.Currency == Currency.Eur ? caps.Apc : caps.ApcInPounds!.Value,
                    Comparer<Price>.Default
                );
            }
        });

    [Fact]
    public void A_zone_is_met_or_all_its_eligible_capacity_clears() => Seeded.ForAll(TinyAuctions.Any, 300, sample =>
        {
            var result = Engine.Clear(sample.Auction);
            foreach (var zone in result.Zones)
            {
                string[] inside = zone.Zone.Name switch
                {
                    "Outer" => ["Outer", "Inner", "Core"],
                    "Inner" => ["Inner", "Core"],
                    var name => [name],
                };
                var awards = result.Awards.Where(award => inside.Contains(award.Step.Unit.Zone)).ToList();
                Assert.Equal(awards.Total(award => award.Cleared), zone.Cleared);
                Assert.True(
                    zone.Cleared >= zone.Zone.Minimum
                        || awards.All(a => a.Cleared == a.Step.Quantity || a.Reason == AwardReason.MultiYearBarred)
                );
            }
        });

    [Fact]
    public void Combinatorial_welfare_is_never_under_additive() => Seeded.ForAll(TinyAuctions.Any, 300, sample =>
        {
            Assert.True(WelfareIn(AuctionFormat.Combinatorial) >= WelfareIn(AuctionFormat.Additive));

            long WelfareIn(AuctionFormat format)
            {
                var parameters = sample.Input.Parameters with { Format = format };
                var auction = Auction.Create(sample.Input with { Parameters = parameters });
                return Engine.Clear(auction).Welfare.KilowattCents;
            }
        });

    [Fact]
    public void The_generator_reaches_every_reason_and_notice()
    {
        HashSet<AwardReason> reasons = [];
        HashSet<NoticeKind> notices = [NoticeKind.NotProven];
        Seeded.ForAll(TinyAuctions.Any, 300, sample =>
        {
            var result = Engine.Clear(sample.Auction);
            reasons.UnionWith(result.Awards.Select(award => award.Reason));
            notices.UnionWith(result.Notices.Select(notice => notice.Kind));
        });

        Assert.Equal(Enum.GetValues<AwardReason>(), reasons.Order());
        Assert.Equal(Enum.GetValues<NoticeKind>(), notices.Order());
    }
}

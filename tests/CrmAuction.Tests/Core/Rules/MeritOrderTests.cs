using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 5. With the empty seed the lots run D, C, B, A.</summary>
public class MeritOrderTests
{
    [Fact]
    public void Steps_are_ordered_first_by_their_price_in_euro()
    {
        var paper = new PaperAuction()
            .With(NewPlant("A") with { Clean = true }, Flexible(1, at: 50.00001m), Flexible(1, at: 120))
            .With(NewPlant("B"), Flexible(1, at: 0), Flexible(1, at: 50, years: 10))
            .With(InPounds(NewPlant("C")), Flexible(1, at: 46))
            .With(NewPlant("D"), Flexible(1, at: 49.99999m));

        var order = paper.Create().MeritOrder;

        Assert.Equal(
            ["B step 1", "D step 1", "B step 2", "A step 1", "C step 1", "A step 2"],
            order.Select(step => step.ToString())
        );
        Assert.Equal([0, 1, 2, 3, 4, 5], order.Select(step => step.Rank));
    }

    // The last row ends a cent per MW under a power of two, where the sort's buckets end.
    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    [InlineData(83.88606)]
    public void A_cent_decides_between_two_steps(decimal price)
    {
        var paper = new PaperAuction()
            .With(NewPlant("B"), Flexible(1, at: price + 0.00001m))
            .With(NewPlant("A"), Flexible(1, at: price));

        Assert.Equal("A B", OrderOf(paper));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void At_one_price_clean_units_come_first_and_then_the_shorter_duration(decimal price)
    {
        var paper = new PaperAuction()
            .With(NewPlant("A"), Flexible(1, price, years: 1))
            .With(NewPlant("B") with { Clean = true }, Flexible(1, price, years: 9))
            .With(NewPlant("C") with { Clean = true }, Flexible(1, price, years: 10))
            .With(NewPlant("D"), Flexible(1, price, years: 2));

        Assert.Equal("B C A D", OrderOf(paper));
    }

    // By sha256sum, the lots of A to D begin c3, bb, ad and 33 with the empty seed, and cb, 7c, be and 0a with "2018".
    [Theory]
    [InlineData("", "A B C D", "D C B A")]
    [InlineData("2018", "A B C D", "D B C A")]
    [InlineData("2018", "c a d b", "d b c a")]
    [InlineData("", "A B", "B A")]
    public void The_smaller_lot_settles_a_tie_whatever_the_letter_case_or_the_order_of_rows(
        string seed,
        string rows,
        string order
    )
    {
        var paper = new PaperAuction(Terms with { LotSeed = seed });
        foreach (var name in rows.Split(' '))
        {
            paper.With(NewPlant(name), Flexible(1, at: 50));
        }

        Assert.Equal(order, OrderOf(paper));
    }

    [Fact]
    public void Lots_are_drawn_within_each_tie_and_never_across_prices()
    {
        var paper = new PaperAuction()
            .With(NewPlant("A"), Flexible(1, at: 10), Flexible(1, at: 20))
            .With(NewPlant("B"), Flexible(1, at: 20))
            .With(NewPlant("C"), Flexible(1, at: 30))
            .With(NewPlant("D"), Flexible(1, at: 30));

        Assert.Equal("A B A D C", OrderOf(paper));
    }

    private static string OrderOf(PaperAuction paper) =>
        string.Join(' ', paper.Create().MeritOrder.Select(step => step.Unit.Name));
}

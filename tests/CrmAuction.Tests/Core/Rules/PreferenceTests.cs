using CrmAuction.Core.Clearing;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rules 7a to 7c, as they tell two given choices apart. The curve ends at 180 MW.</summary>
public class PreferenceTests
{
    [Fact]
    public void The_greater_welfare_wins_before_anything_else() =>
        AssertPreferred("7a", Choice(welfare: 2, 0, 200), Choice(welfare: 1, 100, 0));

    [Fact]
    public void Then_the_fewest_kw_past_the_end_of_the_curve_win() =>
        AssertPreferred("7b", Choice(welfare: 1, 0, 180), Choice(welfare: 1, 100, 80.001m));

    [Fact]
    public void Then_the_most_from_the_first_step_in_merit_order_wins_and_then_from_the_second()
    {
        AssertPreferred("7c", Choice(welfare: 1, 100.001m, 0), Choice(welfare: 1, 100, 80));
        AssertPreferred("7c", Choice(welfare: 1, 100, 80), Choice(welfare: 1, 100, 79));
    }

    [Fact]
    public void Nothing_tells_a_choice_from_itself() =>
        Assert.Null(
            Rivalry.Decide(new PaperAuction().Create(), Choice(welfare: 1, 100, 90), Choice(welfare: 1, 100, 90))
        );

    private static Winners Choice(long welfare, params decimal[] mw) =>
        new([.. mw.Select(each => Mw(each).Kilowatts)], welfare, Bound: welfare, Proven: true);

    private static void AssertPreferred(string rule, Winners better, Winners worse)
    {
        var auction = new PaperAuction().Create();

        Assert.Equal((rule, true), Rivalry.Decide(auction, better, worse));
        Assert.Equal((rule, false), Rivalry.Decide(auction, worse, better));
    }
}

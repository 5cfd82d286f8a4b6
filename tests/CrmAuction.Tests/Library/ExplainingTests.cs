using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Explaining;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Library.SmallAuction;

namespace CrmAuction.Tests.Library;

public class ExplainingTests
{
    private static readonly SearchEngine Engine = new();

    [Fact]
    public async Task An_explanation_prints_as_the_command_does()
    {
        var explanation = UnitExplanation.Of(AuctionFolder.Read(Repository.Example), "dublin ccgt 4", Engine);
        var command = await Run.Done("explain", Repository.Example, "Dublin CCGT 4");

        Assert.Equal(2, explanation.Steps.Count);
        Assert.StartsWith($"{explanation}\n\n", command.Output);
    }

    [Fact]
    public void A_step_that_cleared_in_part_flips_where_it_passes_a_rival()
    {
        var step = Assert.Single(UnitExplanation.Of(Result.Auction, "Battery", Engine).Steps);

        // Up to the APC the curve still wants 100 MW of it, or 50 MW once the peaker goes first. At gas's 30 the curve
        // wants 1,093.75 MW, so the battery clears whole only when it goes before gas, by lot or by a cent.
        Assert.Equal(Mw(137.5m), step.Award.Cleared);
        Assert.Null(step.FlipsUpAt);
        Assert.InRange(step.FlipsDownAt!.Value.PerKilowatt, 29.99999m, 30);
    }

    [Fact]
    public void A_step_that_cleared_whole_flips_only_upward()
    {
        var cheapBattery = Input.Offers[1] with { Price = PerKw(10) };
        var auction = Auction.Create(Input with { Offers = [Input.Offers[0], cheapBattery, Input.Offers[2]] });

        var step = Assert.Single(UnitExplanation.Of(auction, "Battery", Engine).Steps);

        Assert.InRange(step.FlipsUpAt!.Value.PerKilowatt, 30, 30.00001m);
        Assert.Null(step.FlipsDownAt);
    }

    [Fact]
    public void An_unknown_unit_is_refused_with_a_suggestion()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => UnitExplanation.Of(Result.Auction, "Peeker", Engine));

        Assert.EndsWith("Did you mean Peaker?", refusal.Message);
    }

    [Fact]
    public void Cancelling_gives_no_explanation() =>
        Assert.Throws<OperationCanceledException>(() =>
            UnitExplanation.Of(Result.Auction, "Gas", Engine, new CancellationToken(true))
        );
}

using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public sealed class WhatToOfferPracticeTests
{
    private static readonly object BeechQuestion = new
    {
        unit = "B1",
        costs = new[] { Cost("B1", 21.739m), Cost("B2", 40) },
    };

    public static object AshQuestion { get; } = new { unit = "A2", costs = new[] { Cost("A1", 10), Cost("A2", 60) } };

    [Fact]
    public async Task The_answer_is_the_same_whatever_rivals_offered_practised_or_hold_as_a_uspc()
    {
        var optedOut =
            $"{Scratch.UnitsHeader},opted_out\n"
            + "Z1,Ash,,GBP,dsu,1000,0,\nZ2,Ash,,EUR,generator,300,0,yes\n"
            + "B1,Beech,North,GBP,generator,200,0,\nB2,Beech,North,GBP,dsu,30,0,\n";
        (string Units, string Offers)[] rivals =
        [
            (Hosted.Units, Hosted.AshOffers),
            (Hosted.Units.Replace("77.31", "99"), $"{Scratch.OffersHeader}\nA2,300,98,no"),
            (optedOut, $"{Scratch.OffersHeader}\nZ1,500,3,no"),
        ];

        List<string> answers = [];
        foreach (var (units, offers) in rivals)
        {
            await using var it = await Hosted.Open(units: units);
            (await it.Ash.Api("PUT", $"{it.Auction}/offers", offers)).Ok();
            (await it.Ash.Api("PUT", $"{it.Auction}/practice/offers", offers)).Ok();
            answers.Add((await Ask(it, BeechQuestion)).Ok().Text);

            await it.Close();
            answers.Add((await Ask(it, BeechQuestion)).Ok().Text);
        }

        var answer = JsonNode.Parse(Assert.Single(answers.Distinct()))!;
        Assert.Equal("GBP", (string?)answer["profit_currency"]);
        Assert.Equal(200, (int)answer["draws_used"]!);

        // The North needs 50 MW and Beech alone is there, so B1 wins at every price up to its cap.
        Assert.Equal(36, (decimal)answer["floors"]![0]!["cap_per_kw"]!);
        Assert.All(answer["profit_curves"]!.AsArray(), point => Assert.Equal(1, (decimal)point!["award_chance"]!));
    }

    [Fact]
    public async Task The_firms_other_units_keep_their_practice_offers_and_other_rivals_give_another_answer()
    {
        await using var it = await Hosted.Open();
        var silent = (await Ask(it, BeechQuestion)).Ok().Text;
        var otherRivals = await Ask(
            it,
            new
            {
                unit = "B1",
                costs = new[] { Cost("B1", 21.739m), Cost("B2", 40) },
                rivals = 2,
            }
        );
        (await it.Beech.Api("PUT", $"{it.Auction}/practice/offers", $"{Scratch.OffersHeader}\nB2,30,0,yes")).Ok();

        Assert.NotEqual(silent, otherRivals.Ok().Text);
        Assert.NotEqual(silent, (await Ask(it, BeechQuestion)).Ok().Text);
        Assert.Empty((await it.Beech.Api("GET", $"{it.Auction}/offers")).Json["receipts"]!.AsArray());
        Assert.DoesNotContain(it.Log, line => line.Contains("21.739"));
    }

    [Theory]
    [InlineData("A2")]
    [InlineData("Invented rival 1")]
    public async Task A_rivals_unit_is_refused_like_one_that_does_not_exist(string rival)
    {
        await using var it = await Hosted.Open();

        var studied = await Ask(it, new { unit = rival, costs = new[] { Cost("B1", 20), Cost("B2", 40) } });
        var costed = await Ask(it, new { unit = "B1", costs = new[] { Cost(rival, 20) } });

        Assert.Equal((422, 422), (studied.Status, costed.Status));
        Assert.Contains("is not a unit that Beech can offer", studied.Text);
        Assert.Contains("is not one that may be studied here", costed.Text);
        Assert.DoesNotContain("Ash", studied.Text + costed.Text);
    }

    [Fact]
    public async Task Bad_costs_are_refused_with_their_place()
    {
        await using var it = await Hosted.Open();

        var negative = await Ask(it, new { unit = "B1", costs = new[] { Cost("B1", 20), Cost("B2", -1) } });
        var missing = await Ask(it, new { unit = "B1", costs = new[] { Cost("B1", 20) } });
        var none = await Ask(it, new { unit = "B1", costs = Array.Empty<object>() });
        var hole = await Ask(it, new { unit = "B1", costs = new object?[] { null } });

        Assert.All([negative, missing, none, hole], answer => Assert.Equal(422, answer.Status));
        Assert.Contains("cost_per_kw of unit B2", negative.Text);
        Assert.Contains("unit B2 has no row", missing.Text);
    }

    [Fact]
    public async Task The_page_gives_the_answer_that_the_api_gives()
    {
        await using var it = await Hosted.Open();
        var answer = (await Ask(it, BeechQuestion)).Ok().Json;
        await it.Beech.SignInToPages();
        var path = $"{it.Auction}/practice/what-to-offer";

        var page = await it.Beech.Form(
            path,
            path,
            ("unit", "B1"),
            ("u0.cost_per_kw", "21.739"),
            ("u1.cost_per_kw", "40")
        );

        Assert.Contains((string)answer["answers"]![0]!, page.Ok().Text);
    }

    private static object Cost(string unit, decimal perKilowatt) => new { unit, cost_per_kw = perKilowatt };

    private static Task<Answer> Ask(Hosted it, object question) =>
        it.Beech.Api("POST", $"{it.Auction}/practice/what-to-offer", question);
}

using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>The kinds of rule 3, and what the manual asks of units.csv.</summary>
public class RegisterTests
{
    private const string Row = "units.csv, line 2";

    private static Unit Mixed => Generator("A", existingMw: 30, newMw: 20);

    [Theory]
    [InlineData(UnitKind.Generator, 30, 30)]
    [InlineData(UnitKind.Interconnector, 30, 30)]
    [InlineData(UnitKind.Variable, 30, 0)]
    [InlineData(UnitKind.Dsu, 0, 0)]
    [InlineData(UnitKind.Autoproducer, 12, 12)]
    public void A_units_kind_says_how_much_is_capped_and_how_much_it_must_offer(UnitKind kind, int capped, int must)
    {
        var unit = Mixed with { Kind = kind, Generation = Mw(12) };

        Assert.Equal((Mw(capped), Mw(must)), (unit.Capped, unit.MustOffer));
    }

    [Fact]
    public void Capped_mw_and_must_offer_mw_override_the_kind()
    {
        var unit = Mixed with { StatedCapped = Mw(45), StatedMustOffer = Mw(5) };

        Assert.Equal((Mw(45), Mw(5)), (unit.Capped, unit.MustOffer));
    }

    [Theory]
    [InlineData("generation_mw")]
    [InlineData("capped_mw")]
    [InlineData("must_offer_mw")]
    public void A_part_of_a_unit_lies_from_zero_to_its_size(string column)
    {
        Assert.Single(WithPart(column, 0).Create().Units);
        Assert.Single(WithPart(column, 50).Create().Units);
        WithPart(column, 50.001m)
            .AssertRefused(Row, "3", $"{column} of unit A is 50.001 MW, above the unit's size of 50 MW.");
        WithPart(column, -0.001m).AssertRefused(Row, "3", $"{column} of unit A is -0.001 MW, but may not be negative.");
    }

    [Fact]
    public void An_autoproducer_needs_generation_mw() =>
        Of(Mixed with { Kind = UnitKind.Autoproducer })
            .AssertRefused(Row, "3", "needs generation_mw: the part that it must offer under its cap.");

    [Fact]
    public void Generation_mw_gets_a_warning_only_where_it_is_above_zero_and_has_no_effect()
    {
        var idle = Assert.Single(Of(Mixed with { Generation = Mw(0.001m) }).Create().Warnings);

        Assert.StartsWith($"{Row}: generation_mw of unit A has no effect", idle.ToString());
        Assert.Empty(Of(Mixed with { Generation = Mw(0) }).Create().Warnings);
        Assert.Empty(Of(Mixed with { Generation = Mw(5), Kind = UnitKind.Autoproducer }).Create().Warnings);
    }

    [Fact]
    public void Existing_max_years_gets_a_warning_only_where_it_is_above_one_and_has_no_effect()
    {
        var idle = Assert.Single(Of(NewPlant("A") with { ExistingMaxYears = 2 }).Create().Warnings);

        Assert.StartsWith($"{Row}: existing_max_years of unit A has no effect", idle.ToString());
        Assert.Empty(Of(NewPlant("A")).Create().Warnings);
        Assert.Empty(Of(Mixed with { ExistingMaxYears = 2 }).Create().Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    public void Max_years_lies_from_one_to_ten(int years) =>
        Of(Mixed with { MaxYears = years })
            .AssertRefused(Row, "3.5", $"max_years of unit A is {years}, but must lie from 1 to 10.");

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void Existing_max_years_lies_from_one_to_five(int years) =>
        Of(Mixed with { ExistingMaxYears = years })
            .AssertRefused(Row, "3.5", $"existing_max_years of unit A is {years}, but must lie from 1 to 5.");

    [Fact]
    public void Neither_existing_nor_new_capacity_may_be_negative()
    {
        var faults = Of(Generator("A", existingMw: -1, newMw: -2)).Faults();

        Assert.Equal(
            [
                $"{Row}: existing_mw of unit A is -1 MW, but may not be negative.",
                $"{Row}: new_mw of unit A is -2 MW, but may not be negative.",
            ],
            faults.Select(fault => fault.ToString())
        );
    }

    [Fact]
    public void All_units_together_have_at_most_a_million_mw()
    {
        var paper = Of(Generator("A", 600_000)).With(Generator("B", 0, newMw: 400_000));
        Assert.Equal(2, paper.Create().Units.Count);

        paper.With(Generator("C", 0.001m));

        paper.AssertRefused("units.csv", null, "add up to 1,000,000.001 MW, past the limit of 1,000,000 MW in all.");
    }

    [Fact]
    public void A_register_of_more_than_100_000_units_is_refused_before_its_rows_are_checked()
    {
        var input = Of(Mixed).Input;
        var tooMany = input with { Units = [.. Enumerable.Repeat(input.Units[0], 100_001)] };

        var refusal = Assert.Throws<InvalidInputException>(() => Auction.Create(tooMany));

        Assert.Equal($"{Row}: there are more units than the limit of 100,000.", refusal.Message);
    }

    [Fact]
    public void A_unit_and_its_participant_need_names()
    {
        Of(Mixed with { Name = " " }).AssertRefused(Row, null, "the unit's name is empty.");
        Of(Mixed with { Participant = " " }).AssertRefused(Row, null, "participant of unit A is empty.");
    }

    [Fact]
    public void A_technology_has_at_most_200_characters()
    {
        Assert.Single(Of(Mixed with { Technology = new string('x', 200) }).Create().Units);
        Of(Mixed with { Technology = new string('x', 201) })
            .AssertRefused(Row, null, "has 201 characters, past the limit of 200.");
    }

    [Fact]
    public void A_unit_is_listed_once_whatever_its_letter_case() =>
        Of(Mixed)
            .With(Generator("a", 10))
            .AssertRefused("units.csv, line 3", null, "unit a is listed twice, first at line 2.");

    [Fact]
    public void A_units_zone_is_one_of_the_auctions() =>
        Of(NewPlant("A", "Dubln"))
            .Zone("Dublin", 0)
            .Zone("Cork", 0)
            .AssertRefused(Row, "7.4", "\"Dubln\", which is not among the auction's zones. Did you mean Dublin?");

    [Fact]
    public void Units_are_kept_by_name_and_names_print_as_the_row_that_first_defines_them_spells_them()
    {
        var auction = new PaperAuction()
            .Zone("Dublin", 0)
            .With(NewPlant(" Birch ", " DUBLIN") with { Participant = " Oak Power " })
            .With(NewPlant("ash", " ") with { Participant = "OAK POWER" })
            .Offer("BIRCH", Flexible(10, at: 50))
            .Create();

        Assert.Equal(
            [("ash", "Oak Power", null), ("Birch", "Oak Power", "Dublin")],
            auction.Units.Select(unit => (unit.Name, unit.Participant, unit.Zone))
        );
        Assert.Equal("Birch step 1", Assert.Single(auction.Steps).ToString());
    }

    private static PaperAuction Of(Unit unit) => new PaperAuction().With(unit);

    private static PaperAuction WithPart(string column, decimal mw) =>
        Of(
            column switch
            {
                "generation_mw" => Mixed with { Kind = UnitKind.Autoproducer, Generation = Mw(mw) },
                "capped_mw" => Mixed with { StatedCapped = Mw(mw) },
                _ => Mixed with { StatedMustOffer = Mw(mw) },
            }
        );
}

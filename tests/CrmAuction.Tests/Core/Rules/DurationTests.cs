using CrmAuction.Core.Offers;
using CrmAuction.Core.Units;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Support.PaperAuction;

namespace CrmAuction.Tests.Core.Rules;

/// <summary>Rule 3.5.</summary>
public class DurationTests
{
    private const string FirstRow = "offers.csv, line 2";
    private const string SecondRow = "offers.csv, line 3";

    [Fact]
    public void A_step_lasts_at_least_a_year() =>
        Of(NewPlant("A"), Flexible(1, at: 10, years: 0))
            .AssertRefused(FirstRow, "3.1", "for 0 years, but a step lasts at least 1 year.");

    [Fact]
    public void New_capacity_lasts_no_longer_than_max_years()
    {
        var unit = Qualified(existingYears: 1, newYears: 7);

        Assert.Equal([1, 7], YearsOf(Of(unit, Flexible(30, at: 10), Flexible(20, at: 20, years: 7))));
        Of(unit, Flexible(30, at: 10), Flexible(20, at: 20, years: 8))
            .AssertRefused(SecondRow, "3.5", "unit A offers a step for 8 years, above its max_years of 7.");
    }

    [Fact]
    public void A_step_with_a_single_kw_of_existing_capacity_lasts_one_year_unless_the_register_says_otherwise() =>
        Of(Qualified(existingYears: 1, newYears: 7), Flexible(29.999m, at: 10), Flexible(20, at: 20, years: 2))
            .AssertRefused(SecondRow, "3.5", "unless the register gives the unit an existing_max_years.");

    [Fact]
    public void Refurbished_capacity_lasts_no_longer_than_existing_max_years()
    {
        var unit = Qualified(existingYears: 5, newYears: 10);

        Assert.Equal([5], YearsOf(Of(unit, Flexible(30, at: 10, years: 5))));
        Of(unit, Flexible(30, at: 10, years: 6))
            .AssertRefused(
                FirstRow,
                "3.5",
                "inside its 30 MW of existing capacity, above its existing_max_years of 5."
            );
    }

    [Fact]
    public void A_step_that_covers_both_kinds_of_capacity_is_held_to_both_limits()
    {
        var unit = Qualified(existingYears: 5, newYears: 2);

        Assert.Equal([2], YearsOf(Of(unit, Flexible(50, at: 10, years: 2))));
        Assert.Equal([1, 3], YearsOf(Of(unit, Flexible(10, at: 5), Flexible(20, at: 10, years: 3))));
        Of(unit, Flexible(10, at: 5), Flexible(20.001m, at: 10, years: 3))
            .AssertRefused(SecondRow, "3.5", "its new capacity, above its max_years of 2. Split the step at 30 MW.");
    }

    [Fact]
    public void Max_years_does_not_hold_a_unit_without_new_capacity_even_if_it_offers_too_much() =>
        Of(Generator("A", 30) with { ExistingMaxYears = 5 }, Flexible(31, at: 10, years: 5))
            .AssertRefused(FirstRow, "3.4", "above the 30 MW for which it qualified.");

    private static Unit Qualified(int existingYears, int newYears) =>
        Generator("A", existingMw: 30, newMw: 20) with
        {
            ExistingMaxYears = existingYears,
            MaxYears = newYears,
        };

    private static PaperAuction Of(Unit unit, params OfferStep[] steps) => new PaperAuction().With(unit, steps);

    private static int[] YearsOf(PaperAuction paper) => [.. paper.Create().Steps.Select(step => step.Years)];
}

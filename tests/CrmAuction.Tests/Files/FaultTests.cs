using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class FaultTests
{
    private const string Required = """ "capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.9 """;

    [Fact]
    public void A_fault_gives_the_file_line_unit_value_limit_and_rule() =>
        Assert.Equal(
            [
                "offers.csv, line 3: unit GU_A offers 1,200 MW at €45.00/kW (€45,000.00/MW), "
                    + "above the ECPC of €40.00/kW (€40,000.00/MW), which holds for its first 1,200 MW. (rule 3.3)",
            ],
            Scratch.Faults(offers: $"{Scratch.OffersHeader}\n\ngu_a,1200,45,yes")
        );

    [Fact]
    public void Every_fault_of_every_file_comes_at_once_and_none_twice()
    {
        var faults = Scratch.Faults(
            $"{{{Required},\n\"price_rule\": \"cheapest\"}}",
            $"{Scratch.UnitsHeader}\n"
                + "A,P,,EUR,generator,100,0\n"
                + "B,P,,USD,nuclear,100,0\n"
                + "C,P,Mars,EUR,dsu,10,0\n"
                + "D,P,,EUR,generator,20,0",
            $"{Scratch.OffersHeader}\nA,100,41,yes\nB,100,10,yes\nC,11,10,yes\nD,ten,10,perhaps\nD,10,20,yes\nE,1,1,yes"
        );

        Assert.Equal(
            [
                "auction.json, line 2",
                "units.csv, line 3",
                "units.csv, line 3",
                "units.csv, line 4",
                "offers.csv, line 2",
                "offers.csv, line 4",
                "offers.csv, line 5",
                "offers.csv, line 5",
                "offers.csv, line 7",
            ],
            faults.Select(fault => fault.Split(':')[0])
        );
    }

    [Theory]
    [InlineData("\"zero_crossing_multipel\": 1.2", "Did you mean zero_crossing_multiple?")]
    [InlineData("\"ecpc\": 30", "Did you mean ecpc_multiple, ecpc_per_kw or ecpc_per_mw?")]
    [InlineData("\"net_cone_per_kw\": 81", "given twice")]
    [InlineData("\"net_cone_per_mw\": 80000", "alternatives")]
    [InlineData("\"ecpc_multiple\": 1.6", "above the APC")]
    [InlineData("\"apc_multiple\": 0.9", "under the demand curve")]
    [InlineData("\"apc_per_kw\": 10000.01", "limit of 10,000 per kW")]
    [InlineData("\"apc_multiple\": 200", "limit of 10,000 per kW")]
    [InlineData("\"zero_crossing_multiple\": 0.15", "must lie from 1")]
    [InlineData("\"offer_price_clearance_ratio\": 70", "must lie from 0 to 1")]
    [InlineData("\"non_participating_mw\": -1", "may not be negative")]
    [InlineData("\"already_awarded_mw\": 0.0001", "too many decimals")]
    [InlineData("\"already_awarded_mw\": 1e400", "past the limits")]
    [InlineData("\"already_awarded_mw\": 1e-400", "too many decimals")]
    [InlineData("\"already_awarded_mw\": \"1,000\"", "must be a number")]
    [InlineData("\"already_awarded_mw\": true", "must be a number")]
    [InlineData("\"format_version\": 2, \"novelty\": 1", "format_version 2 is later")]
    [InlineData("\"demand_curve\": []", "has 0 points")]
    [InlineData("\"demand_curve\": [{\"mw\": 1, \"price_per_kw\": 121}]", "above the APC")]
    [InlineData(
        "\"demand_curve\": [{\"mw\": 2, \"price_per_kw\": 1}, {\"mw\": 1, \"price_per_kw\": 1}]",
        "may never fall"
    )]
    [InlineData("\"demand_curve\": [{\"mw\": 2000001, \"price_per_kw\": 1}]", "limit of 2,000,000 MW")]
    [InlineData("\"demand_curve\": [{\"mw\": 1}]", "of point 1 of demand_curve is required")]
    [InlineData("\"zones\": {}", "must be a list")]
    [InlineData("\"zones\": [{\"name\": \"A\", \"minimum_mw\": 1, \"parent\": \"B\"}]", "which is not a zone")]
    [InlineData("\"zones\": [{\"name\": \"A\", \"minimum_mw\": 1, \"parent\": \"a\"}]", "inside itself")]
    [InlineData(
        "\"zones\": [{\"name\": \"A\", \"minimum_mw\": 1}, {\"name\": \" a\", \"minimum_mw\": 1}]",
        "listed twice"
    )]
    [InlineData("\"delivery\": {\"start\": \"2019-01-02\", \"end\": \"2019-01-01\"}", "before it starts")]
    [InlineData("\"delivery\": {\"start\": \"01/02/2019\", \"end\": \"2019-12-01\"}", "must be a date")]
    [InlineData("\"name\": \"\\ud800\"", "not a whole character")]
    [InlineData("\"name\" 1", "not valid JSON")]
    public void A_bad_parameter_is_one_fault_in_auction_json(string member, string words)
    {
        var fault = Assert.Single(Scratch.Faults($"{{{Required},\n{member}}}"));

        Assert.StartsWith("auction.json, line 2: ", fault);
        Assert.Contains(words, fault);
    }

    [Theory]
    [InlineData("generation_mw", "X,P,,EUR,autoproducer,10,0,", "needs generation_mw")]
    [InlineData("generation_mw", "X,P,,EUR,autoproducer,10,0,11", "above the unit's size")]
    [InlineData("capped_mw", "X,P,,EUR,dsu,10,0,11", "above the unit's size")]
    [InlineData("must_offer_mw", "X,P,,EUR,dsu,10,0,-1", "may not be negative")]
    [InlineData("max_years", "X,P,,EUR,dsu,0,10,11", "from 1 to 10")]
    [InlineData("max_years", "X,P,,EUR,dsu,0,10,1.5", "whole number")]
    [InlineData("uspc_per_kw", "X,P,,GBP,generator,10,0,35", "under the ECPC of £36.00/kW")]
    [InlineData("clean", "X,,,EUR,dsu,10,0,", "participant of unit X is empty")]
    [InlineData("clean", "X,P,,EUR,dsu,,0,", "existing_mw of unit X is empty")]
    [InlineData("clean", "X,P,,EUR,dsu,1000000.001,0,", "limit of 1,000,000 MW")]
    public void A_bad_unit_is_one_fault_on_its_line(string column, string row, string words)
    {
        var fault = Assert.Single(
            Scratch.Faults(units: $"{Scratch.UnitsHeader},{column}\n{row}", offers: Scratch.OffersHeader)
        );

        Assert.StartsWith("units.csv, line 2: ", fault);
        Assert.Contains(words, fault);
    }

    [Theory]
    [InlineData("unit,mw,price_per_kw,flexible\nGU_N,0,10,yes", "above zero")]
    [InlineData("unit,mw,price_per_kw,flexible,years\nGU_N,10,10,yes,0", "at least 1 year")]
    [InlineData("unit,cumulative_mw,price_per_kw,flexible\nGU_N,10,10,yes\nGU_N,10,20,yes", "must be above the 10 MW")]
    [InlineData("unit,mw,price_per_kw,flexible\nGU_N,10,108.00001,yes", "APC of £108.00/kW")]
    [InlineData("unit,mw,price_per_kw,flexible\nGU_M,10,10,yes", "Did you mean GU_")]
    [InlineData("unit,mw,price_per_kw,flexible,currency\nGU_N,10,10,yes,EUR", "offers in GBP")]
    public void A_bad_offer_is_one_fault(string offers, string words) =>
        Assert.Contains(words, Assert.Single(Scratch.Faults(offers: offers)));

    [Theory]
    [InlineData("gbp_per_eur=1.14", Scratch.Offers, "looks inverted")]
    [InlineData("eur_per_gbp=0.88", Scratch.Offers, "looks inverted")]
    [InlineData(
        "lot_seed=",
        "unit,mw,price_per_mw,flexible\nGU_A,1200,39.5,yes\nGU_N,10,100,yes",
        "1,000 times too small"
    )]
    [InlineData("ecpc_per_mw=40", Scratch.OffersHeader, "1,000 times too small")]
    [InlineData("non_participating_mw=3000", Scratch.Offers, "more than the whole requirement")]
    [InlineData("net_cone_per_mw=80", Scratch.OffersHeader, "1,000 times too small")]
    public void A_likely_slip_gets_a_warning(string setting, string offers, string words) =>
        Assert.Contains(words, Assert.Single(Scratch.Read(offers: offers, settings: setting).Warnings).Message);

    [Fact]
    public void A_short_row_gets_a_warning() =>
        Assert.Contains(
            "line 2: this row has fewer cells",
            Assert.Single(Scratch.Read(offers: $"{Scratch.OffersHeader},years\nGU_A,1200,1,yes").Warnings).ToString()
        );

    [Fact]
    public void A_bad_cell_does_not_hide_a_price_over_its_cap()
    {
        var faults = Scratch.Faults(
            units: Scratch.Units.Replace("P1", ""),
            offers: $"{Scratch.OffersHeader}\nGU_A,1200,41,maybe"
        );

        Assert.Equal(3, faults.Length);
    }

    [Theory]
    [InlineData("Dún\u00A0A", "U+00A0")]
    [InlineData("Du\u0301n A", "U+0301")]
    public void A_name_that_only_looks_the_same_has_its_difference_named(string name, string code) =>
        Assert.Contains(
            code,
            Assert.Single(
                Scratch.Faults(
                    units: Scratch.Units.Replace("GU_A", "Dún A"),
                    offers: Scratch.Offers.Replace("GU_A", name)
                )
            )
        );

    [Fact]
    public void Sound_input_gets_no_warning() =>
        Assert.Empty(Scratch.Read(offers: $"{Scratch.OffersHeader}\nGU_A,1200,0,yes").Warnings);
}

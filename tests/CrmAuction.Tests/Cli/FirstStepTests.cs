using CrmAuction.Tests.Calculations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>What a newcomer types works, or is answered with the next step.</summary>
public class FirstStepTests
{
    [Fact]
    public async Task Help_as_a_word_is_the_help_option()
    {
        Assert.Equal(await Run.Done("--help"), await Run.Done("help"));
        Assert.Equal(await Run.Done("settle", "bonds", "--help"), await Run.Done("help", "settle", "bonds"));
    }

    [Theory]
    [InlineData(10, "--verify")]
    [InlineData(3, "--verify", "3")]
    [InlineData(2, "--check", "2")]
    public async Task A_study_verifies_ten_rows_unless_it_is_given_a_number(int rows, params string[] option)
    {
        using var auction = Scratch.WithAuction();

        var study = await Figures.Of("sweep", [auction.Folder, "--vary", "net_cone_per_kw=80:99:1", .. option]);

        Assert.Equal(rows, study.Number("confirmed_on_mip"));
    }

    [Theory]
    [InlineData("net_cone_per_kw=70", true)]
    [InlineData("net_cone_per_kw=20", true)]
    [InlineData("zero_crossing_multiple=0.5", false)]
    public async Task Fitting_is_suggested_only_for_prices_outside_the_caps(string setting, bool isSuggested)
    {
        using var auction = Scratch.WithAuction();

        var run = await Run.Of("clear", auction.Folder, "--set", setting);

        Assert.Equal((2, isSuggested), (run.Exit, run.Error.Contains("add --fit-offers")));
    }

    [Fact]
    public Task A_percentage_without_its_sign_is_shown_both_ways_to_write_it() =>
        Figures.Refused(
            "For 7.5%, write 7.5% or 0.075.",
            "parameters net-cone",
            Figures.Input("parameters/net-cone-built-up.json"),
            "--wacc",
            "7.5"
        );
}

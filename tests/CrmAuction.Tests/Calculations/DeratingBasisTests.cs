using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

/// <summary>The requirement and the register must count the same plant alike (SEM-17-022 6.4.28).</summary>
public class DeratingBasisTests
{
    private const string TwoBases = "two de-rating bases are mixed";

    private static readonly string Requirement = Figures.Input("parameters/requirement.json");
    private static readonly string Qualify = Figures.Input("parameters/qualify.json");

    [Fact]
    public async Task The_requirement_moves_by_what_the_register_takes_off_the_fleet()
    {
        var registered = await Figures.Of("parameters requirement", Requirement);
        var own = await Figures.Of("parameters requirement", Requirement, "--set", "qualification=null");

        // The register has 3,650.15 MW, and 90 MW of wind stay out. The fleet has 3,938.7 MW, and wind's credit is 230.
        Assert.Equal(
            [3740.2m, 4168.7m, 3447],
            registered.Numbers("derated_mw", "fleet_derated_mw", "capacity_requirement_mw")
        );
        Assert.Equal([4168.7m, 3875], own.Numbers("derated_mw", "capacity_requirement_mw"));
        Assert.Empty(registered["caveats"]!.AsArray());
        Assert.Contains("No register was given", own["caveats"]!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_hours_lost_are_those_of_a_system_with_just_the_requirement()
    {
        // Demand is 1, 2 ... 8,760 MW. A MW costs what 10.5 hours of lost load do, so the top 10 hours go unserved.
        using var scratch = Ramp("A,T,9000,0").With("units.csv", $"{Scratch.UnitsHeader}\nA,P,,EUR,generator,8000,0\n");
        string[] register = ["--units", scratch["units.csv"], "--non-participating-mw", "50"];
        string[] costs = ["--voll-per-mwh", "1000", "--set", "net_cone_per_kw=10.5"];
        string[] scenario = ["--set", """scenarios=[{"name":"one","peak_mw":8760}]"""];

        var json = await Figures.Of("parameters requirement", [.. Args(scratch), .. register, .. costs, .. scenario]);

        Assert.Equal([8750 - (9000 - 8050), 10], json.Numbers("capacity_requirement_mw", "lole_at_requirement_hours"));
        Assert.Equal([10], json.Column("scenarios", "lole_at_requirement_hours"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Two_bases_in_one_folder_are_warned_of_in_either_order_and_when_it_is_cleared(
        bool requirementFirst
    )
    {
        using var scratch = new Scratch();
        string[] requirement =
        [
            "parameters",
            "requirement",
            Requirement,
            "--set",
            "qualification=null",
            "--into",
            scratch.Folder,
        ];
        string[] qualify = ["parameters", "qualify", Qualify, "--into", scratch.Folder];
        await Run.Done("parameters", "net-cone", "--gbp-per-eur", "0.88", "--into", scratch.Folder);

        await Run.Done(requirementFirst ? requirement : qualify);
        var second = await Run.Done(requirementFirst ? qualify : requirement);
        var cleared = await Run.Done("clear", scratch.With("offers.csv", Scratch.OffersHeader).Folder);

        Assert.Contains(TwoBases, second.Error, StringComparison.Ordinal);
        Assert.Contains(
            "4,168.7 MW, but the register and what does not take part come to 3,740.15 MW",
            cleared.Error,
            StringComparison.Ordinal
        );
        Assert.Contains("a caveat from requirement: No register was given", cleared.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Deriving_it_again_on_one_basis_withdraws_the_caveat_and_the_warning()
    {
        using var scratch = new Scratch();
        await Run.Done("parameters", "qualify", Qualify, "--into", scratch.Folder);
        await Run.Done(
            "parameters",
            "requirement",
            Requirement,
            "--set",
            "qualification=null",
            "--into",
            scratch.Folder
        );

        var again = await Run.Done("parameters", "requirement", Requirement, "--into", scratch.Folder);

        Assert.DoesNotContain(TwoBases, again.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "No register",
            await File.ReadAllTextAsync(scratch["auction.json"]),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_register_of_another_fleet_is_refused()
    {
        using var scratch = Ramp("A,T,9000,0");

        await Figures.Refused(
            "names no unit for 9,000 MW",
            "parameters requirement",
            Requirement,
            "--fleet",
            scratch["fleet.csv"]
        );
    }

    [Theory]
    [InlineData("A,P,,EUR,generator,8000,0\nB,P,,EUR,generator,90,0\nC,P,,EUR,generator,10,0", "too high")]
    [InlineData("A,P,,EUR,generator,8000,0", "too low")]
    public async Task Plant_that_only_one_side_has_gets_a_caveat(string units, string words)
    {
        using var scratch = Ramp("A,T,9000,0\nB,T,100,0").With("units.csv", $"{Scratch.UnitsHeader}\n{units}\n");

        var json = await Figures.Of(
            "parameters adequacy",
            [.. Args(scratch), "--units", scratch["units.csv"], "--voll-per-mwh", "1000"]
        );

        Assert.Contains(words, (string?)Assert.Single(json["caveats"]!.AsArray()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Qualification_reads_the_table_that_adequacy_derives()
    {
        // With Flaky out, each MW of load past Firm loses an hour: 16 MW at the standard of 8. One more such unit
        // halves that chance up to its size, so 10 MW carry 5 more (21/4 + 11/4 = 8), and 20 MW carry 10 (26/4 + 6/4 =
        // 8).
        using var scratch = Ramp("Firm,Firm,9000,0\nFlaky,Flaky,100,0.5")
            .With("wind.csv", Figures.Trace("mw", "2018-01-01", 60, Enumerable.Repeat(30m, 8760)))
            .With(
                "applications.csv",
                "unit,participant,zone,currency,kind,technology,existing_nameplate_mw,new_nameplate_mw\n"
                    + "A,P,,EUR,generator,Firm,15,0\nB,P,,EUR,generator,Flaky,40,0\nC,P,,EUR,variable,Wind,60,0\n"
            );
        string[] table =
        [
            "--derating-table",
            "--set",
            "band_mw=10",
            "--set",
            "largest_mw=40",
            "--set",
            "wind_nameplate_mw=120",
        ];

        var derived = await Figures.Of(
            "parameters adequacy",
            [.. Args(scratch), "--wind", scratch["wind.csv"], .. table, "--out", scratch.Folder]
        );
        var qualified = await Figures.Of(
            "parameters qualify",
            "--applications",
            scratch["applications.csv"],
            "--derating",
            scratch["adequacy-derating.csv"]
        );

        Assert.Equal([1, 1, 1, 1, 0.5m, 0.5m, 0.5m, 0.4m, 0.25m], derived.Column("derating", "factor"));
        Assert.Equal([15, 16, 15], qualified.Column("applications", "existing_mw"));
    }

    [Theory]
    [InlineData("A,,9000,0", "band_mw=100", "has no technology")]
    [InlineData("A,T,9000,0", "band_mw=1", "would have 9,000 factors")]
    [InlineData("A,T,9000,0", "wind_nameplate_mw=5", "without a wind trace")]
    public async Task A_table_that_cannot_be_derived_is_refused(string fleet, string setting, string words)
    {
        using var scratch = Ramp(fleet);

        await Figures.Refused(words, "parameters adequacy", [.. Args(scratch), "--derating-table", "--set", setting]);
    }

    private static Scratch Ramp(string fleet) =>
        new Scratch()
            .With("fleet.csv", $"unit,technology,mw,forced_outage_rate\n{fleet}\n")
            .With(
                "demand.csv",
                Figures.Trace("mw", "2018-01-01", 60, Enumerable.Range(1, 8760).Select(mw => (decimal)mw))
            );

    private static string[] Args(Scratch scratch) =>
        ["--fleet", scratch["fleet.csv"], "--demand", scratch["demand.csv"]];
}

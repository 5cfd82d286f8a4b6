using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Studies;

/// <summary>
/// The curve wants 1,075 MW at €40 per kW, the ECPC, and 1,037.5 MW at €60. So in the first year the 1,020 MW up to €50
/// clear, and 17.5 MW of Fresh at €60, which sets the price.
/// </summary>
public sealed class NextYearTests : IDisposable
{
    private const string Parameters = """
        {"name": "T-1 2029/30", "delivery": {"start": "2029-05-23", "end": "2030-09-30"},
         "capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "caveats": {"requirement": "One year of demand."},
         "zones": [{"name": "South", "minimum_mw": 500}, {"name": "City", "parent": "South", "minimum_mw": 60},
                   {"name": "North", "minimum_mw": 200}]}
        """;

    private const string Units = $"""
        {Scratch.UnitsHeader},max_years,existing_max_years,must_offer_mw
        Old,Ash,South,EUR,generator,620,0,,,
        Refit,Ash,North,EUR,generator,300,0,,2,250
        Built,Beech,City,EUR,generator,0,100,3,,
        Fresh,Beech,South,EUR,generator,0,50,,,
        """;

    private const string Offers = $"""
        {Scratch.OffersHeader},years
        Old,620,10,yes,1
        Refit,120,20,no,2
        Refit,180,30,yes,1
        Built,100,50,no,3
        Fresh,50,60,yes,1
        """;

    private readonly Scratch scratch = Scratch.WithAuction(Parameters, Units, Offers);

    [Fact]
    public async Task Running_awards_move_the_curve_net_the_zones_and_leave_the_register()
    {
        var next = await Carry(scratch.Folder, "2");

        Assert.Equal("T-1 2030/31", next.Parameters.Name);
        Assert.Equal(new DeliveryPeriod(new(2030, 10, 1), new(2031, 9, 30)), next.Parameters.Delivery);
        Assert.Equal(220, next.Parameters.AlreadyAwarded.Megawatts);
        Assert.Equal(["North 80", "South 400", "City 0"], Zones(next));
        Assert.Equal(["Fresh 17.5+32.5", "Old 620+0", "Refit 180+0"], Register(next));
        Assert.Equal(["Fresh 17.5@40", "Fresh 32.5@60", "Old 620@10", "Refit 180@30"], Steps(next));
        Assert.Equal((130m, 1), (next.Units[2].MustOffer.Megawatts, next.Units[2].ExistingMaxYears));
        Assert.Contains("One year of demand", Assert.Single(next.Warnings).Message);

        var record = JsonNode.Parse(await File.ReadAllTextAsync(scratch["2/running-awards.json"]))!;
        Assert.Equal([2, 1], record["awards"]!.AsArray().Select(award => (int)award!["years_left"]!));
        Assert.Equal(6_000_000, (decimal)record["awards"]![0]!["annual_cost_eur"]!);
    }

    [Fact]
    public async Task Awards_come_back_as_existing_capacity_when_they_end()
    {
        await Carry(scratch.Folder, "2");
        var third = await Carry(scratch["2"], "3");
        var fourth = await Carry(scratch["3"], "4");

        Assert.Equal(100, third.Parameters.AlreadyAwarded.Megawatts);
        Assert.Equal(["North 200", "South 400", "City 0"], Zones(third));
        Assert.Equal(["Fresh 17.5+32.5", "Old 620+0", "Refit 300+0"], Register(third));
        Assert.Equal(250, third.Units[2].MustOffer.Megawatts);

        Assert.Equal(0, fourth.Parameters.AlreadyAwarded.Megawatts);
        Assert.Equal(["North 200", "South 500", "City 60"], Zones(fourth));
        Assert.Equal("Built 100+0", Register(fourth)[0]);
        Assert.Equal("Built 100@40", Steps(fourth)[0]);
        Assert.All(fourth.Steps, step => Assert.Equal(1, step.Years));
    }

    [Fact]
    public async Task Growth_applies_to_the_minimums_before_they_are_netted()
    {
        await Carry(scratch.Folder, "2", "--growth", "0.1");
        var record = JsonNode.Parse(await File.ReadAllTextAsync(scratch["2/running-awards.json"]))!;
        var third = await Carry(scratch["2"], "3", "--growth", "0.1");

        Assert.Equal(66, (decimal)record["covered_zones"]![0]!["minimum_mw"]!);
        Assert.Equal(1210, third.Parameters.Requirement.Megawatts);
        Assert.Equal(["North 242", "South 505", "City 0"], Zones(third));
    }

    [Fact]
    public async Task The_record_changes_no_result()
    {
        await Carry(scratch.Folder, "2");
        var with = await Run.Done("clear", scratch["2"], "--json");
        File.Delete(scratch["2/running-awards.json"]);

        Assert.Equal(with, await Run.Done("clear", scratch["2"], "--json"));
    }

    [Fact]
    public async Task The_first_releases_results_carry_forward()
    {
        var stored = Repository.PathTo("fixtures/version-1");

        var run = await Run.Done(
            "next-year",
            $"{stored}/auction",
            $"{stored}/results.json",
            "--out",
            scratch["2"],
            "--json"
        );

        // Only the 9 MW of an upgrade won more than a year, at €43.90 per kW.
        Assert.Equal((9m, 395_100m), ((decimal)run.Json["running_mw"]!, (decimal)run.Json["running_cost_eur"]!));
    }

    [Fact]
    public async Task Results_need_the_settings_that_they_were_cleared_with_and_those_are_kept()
    {
        string[] set = ["--set", "net_cone_per_kw=90"];
        await Run.Done(["clear", scratch.Folder, "--out", scratch["r"], .. set]);
        string[] command = ["next-year", scratch.Folder, scratch["r/results.json"], "--out", scratch["2"]];

        var without = await Run.Of(command);
        await Run.Done([.. command, .. set]);

        Assert.Equal(2, without.Exit);
        Assert.Contains("not the results of this auction", without.Error);
        Assert.Equal(90, AuctionFolder.Read(scratch["2"]).Parameters.NetCone.PerKilowatt);
        Assert.Contains("net_cone_per_kw=90", await File.ReadAllTextAsync(scratch["2/running-awards.json"]));
    }

    [Theory]
    [InlineData("\"cleared_mw\": 17.500", "\"cleared_mw\": 20.000", "not as clear wrote them")]
    [InlineData("\"years\": 3", "\"years\": 9", "years of Built step 1 is 9")]
    [InlineData("\"optimal\"", "\"not-proven\"", "not proven")]
    public async Task Altered_results_are_refused(string from, string to, string complaint)
    {
        await Run.Done("clear", scratch.Folder, "--out", scratch["r"]);
        Replace("r/results.json", from, to);

        var run = await Run.Of("next-year", scratch.Folder, scratch["r/results.json"], "--out", scratch["2"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains(complaint, run.Error);
        Assert.False(Directory.Exists(scratch["2"]));
    }

    [Theory]
    [InlineData("\"years_left\": 2", "\"years_left\": 0", "years_left of award 1")]
    [InlineData("\"existing_mw\": 100.000", "\"existing_mw\": 150", "come to 270 MW, but already_awarded_mw")]
    [InlineData("\"new_mw\": 0.000", "\"new_mw\": 5", "new_mw of 0")]
    [InlineData("\"zone\": \"City\"", "\"zone\": \"Town\"", "which the auction does not have")]
    [InlineData("\"EUR\"", "\"GBP\"", "unit Refit is in GBP here")]
    [InlineData("2030-10-01", "2031-10-01", "Use that year's record")]
    public async Task A_record_that_does_not_fit_is_refused(string from, string to, string complaint)
    {
        await Carry(scratch.Folder, "2");
        await Run.Done("clear", scratch["2"], "--out", scratch["r"]);
        Replace("2/running-awards.json", from, to);

        var run = await Run.Of("next-year", scratch["2"], scratch["r/results.json"], "--out", scratch["3"]);

        Assert.Equal(2, run.Exit);
        Assert.Contains("running-awards.json", run.Error);
        Assert.Contains(complaint, run.Error);
    }

    [Fact]
    public async Task Without_its_record_an_award_runs_on_with_a_warning_and_the_record_may_be_named()
    {
        await Carry(scratch.Folder, "2");
        File.Move(scratch["2/running-awards.json"], scratch["kept.json"]);
        await Run.Done("clear", scratch["2"], "--out", scratch["r"]);

        var run = await Run.Done("next-year", scratch["2"], scratch["r/results.json"], "--out", scratch["lost"]);
        var named = await Carry(scratch["2"], "3", "--running-awards", scratch["kept.json"]);

        Assert.Contains("220 MW of already_awarded_mw is in no running-awards.json", run.Error);
        Assert.Equal(220, AuctionFolder.Read(scratch["lost"]).Parameters.AlreadyAwarded.Megawatts);
        Assert.Equal(100, named.Parameters.AlreadyAwarded.Megawatts);
    }

    [Fact]
    public async Task Nothing_is_overwritten()
    {
        await Run.Done("clear", scratch.Folder, "--out", scratch["r"]);
        var before = scratch.Snapshot("");

        var run = await Run.Of("next-year", scratch.Folder, scratch["r/results.json"], "--out", scratch.Folder);

        Assert.Contains("Nothing was overwritten", run.Error);
        Assert.Equal(before, scratch.Snapshot(""));
    }

    public void Dispose() => scratch.Dispose();

    private static string[] Zones(Auction auction) =>
        [.. auction.Zones.Select(zone => $"{zone.Name} {zone.Minimum.Megawatts:0.###}")];

    private static string[] Register(Auction auction) =>
        [.. auction.Units.Select(unit => $"{unit.Name} {unit.Existing.Megawatts:0.###}+{unit.New.Megawatts:0.###}")];

    private static string[] Steps(Auction auction) =>
        [
            .. auction.Steps.Select(step =>
                $"{step.Unit.Name} {step.Quantity.Megawatts:0.###}@{step.Price.PerKilowatt:0.#####}"
            ),
        ];

    private async Task<Auction> Carry(string folder, string next, params string[] options)
    {
        await Run.Done("clear", folder, "--engine", "search", "--out", scratch["r"]);
        await Run.Done(["next-year", folder, scratch["r/results.json"], "--out", scratch[next], .. options]);
        return AuctionFolder.Read(scratch[next]);
    }

    private void Replace(string name, string from, string to)
    {
        var text = File.ReadAllText(scratch[name]);
        Assert.Contains(from, text);
        scratch.With(name, text.Replace(from, to, StringComparison.Ordinal));
    }
}

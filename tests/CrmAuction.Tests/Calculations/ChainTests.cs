using System.Net;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Calculations;

public sealed class ChainTests : IDisposable
{
    private readonly Scratch scratch = Scratch.CopyOf(Figures.Input("parameters"));

    private string Auction => scratch["auction"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_example_ends_in_an_auction_that_buys_no_new_plant()
    {
        var chain = await Figures.Of("parameters chain", scratch.Folder, "--into", Auction);
        var cleared = await Figures.Of("clear", Auction, "--engine", "search");

        Assert.Equal(78.82m, chain["net_cone"]!.Number("net_cone_per_kw"));
        Assert.Equal(3447, chain["requirement"]!.Number("capacity_requirement_mw"));
        Assert.Equal(3, chain["uspc"]!.Number("granted"));

        // Steam 1 sets the price at 61 a kW, which only its USPC lets it offer. All 3,407.9 MW under it clear.
        Assert.Equal(3407.9m * 61_000, cleared.Number("annual_cost_eur"));
        Assert.Equal([350, 700, 2200], cleared.Column("zones", "minimum_mw").Order());
    }

    [Fact]
    public async Task It_gives_what_the_steps_give_one_by_one()
    {
        string[] saved = ["--net-cone", scratch["work/net-cone-results.json"], "--into", scratch["stepwise"]];
        Directory.CreateDirectory(scratch["stepwise"]);
        File.Copy(scratch["terms.json"], scratch["stepwise/auction.json"]);
        File.Copy(scratch["offers.csv"], scratch["stepwise/offers.csv"]);
        await Run.Done(
            "parameters",
            "net-cone",
            "--gbp-per-eur",
            "0.88",
            "--out",
            scratch["work"],
            "--into",
            scratch["stepwise"]
        );
        foreach (var step in new[] { "requirement", "qualify", "uspc" })
        {
            await Run.Done(["parameters", step, scratch[$"{step}.json"], .. saved]);
        }

        await Run.Done("parameters", "chain", scratch.Folder, "--into", Auction);

        Assert.Equal(Fingerprint(scratch["stepwise"]), Fingerprint(Auction));

        static string Fingerprint(string folder) => AuctionFolder.Read(folder).Sha256;
    }

    [Fact]
    public async Task Another_table_of_factors_moves_the_requirement_as_far_as_the_register()
    {
        var json = await Figures.Of(
            "parameters chain",
            scratch.Folder,
            "--into",
            Auction,
            "--set",
            "qualify.derating=null"
        );

        // The system is the same, so it has the same 3,740.15 - 3,447 MW to spare, to within the rounding to whole MW.
        var runningMw = json["qualify"]!.Numbers("existing_mw", "non_participating_mw").Sum();
        Assert.True(runningMw < 3500);
        Assert.InRange(runningMw - json["requirement"]!.Number("capacity_requirement_mw"), 292.15m, 294.15m);
        Assert.Contains("qualify.derating=null", json["settings"]!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_packs_give_Table_7_and_hold_back_what_is_not_yet_or_never_public()
    {
        string[] changes =
        [
            "pack.strike_floor_per_mwh=550",
            "pack.stop_loss_week=0.6",
            "pack.late_fee_per_kw=45",
            "qualify.inctol=0.02",
        ];

        await Run.Done([
            "parameters",
            "chain",
            scratch.Folder,
            "--into",
            Auction,
            .. changes.SelectMany(change => new[] { "--set", change }),
        ]);

        var initial = await Pack("initial");
        var final = await Pack("final");
        string[] inBoth =
        [
            "3,447 MW",
            "€78.82",
            "€118.23",
            "€39.41",
            "€300.00, or £264.00",
            "€1 = £0.88",
            "15 December 2017",
            "Capital",
            "€550 per MWh",
            "€550 at 500 MW",
            "0.6 times",
            "€45 per kW",
            "<dd>2%",
            "month-ahead gas index",
            "0.202",
            "0.880",
        ];
        Assert.All(inBoth, words => Assert.Contains(words, initial, StringComparison.Ordinal));
        Assert.All(inBoth, words => Assert.Contains(words, final, StringComparison.Ordinal));
        string[] onlyFinal = ["3,357 MW", "2,200.000", "CCGT 1"];
        Assert.All(onlyFinal, words => Assert.DoesNotContain(words, initial, StringComparison.Ordinal));
        Assert.All(onlyFinal, words => Assert.Contains(words, final, StringComparison.Ordinal));
        string[] secret = ["63.35", "Steam 3", "Not stated"];
        Assert.All(secret, words => Assert.DoesNotContain(words, final, StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_autoproducer_s_export_limit_is_taken_from_its_application()
    {
        await Replace("applications.csv", ",40,80,", ",40,30,");
        await Replace("costs.csv", "Works CHP,60,5000000", "Works CHP,60,6000000");
        scratch.With("offers.csv", Scratch.OffersHeader);

        await Run.Done("parameters", "chain", scratch.Folder, "--into", Auction);

        // 30% of 6m, less income of 0.6m, and payments of 50,000; with the margin, over 27,000 kW.
        var units = AuctionFolder.Read(Auction).Units;
        Assert.Equal(50_925.93m, units.Single(unit => unit.Name == "Works CHP").Uspc?.PerMegawatt);
    }

    [Fact]
    public async Task Changes_are_recorded_and_a_report_that_names_a_closing_unit_is_confidential()
    {
        await Replace("fleet.csv", "DSU 1,", "Steam 3,Steam,120,0.1,0\nDSU 1,");

        var run = await Run.Done(
            "parameters",
            "chain",
            scratch.Folder,
            "--into",
            Auction,
            "--set",
            "pack.stop_loss_year=2",
            "--set",
            "uspc.margin=0.11"
        );

        var final = await Pack("final");
        Assert.Contains("Steam 3 is closing", run.Error, StringComparison.Ordinal);
        Assert.Contains(
            "confidential",
            await File.ReadAllTextAsync(scratch["auction/working/requirement-report.html"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "--set uspc.margin=0.11",
            await File.ReadAllTextAsync(scratch["auction/auction.json"]),
            StringComparison.Ordinal
        );
        Assert.Contains("pack.stop_loss_year=2", final, StringComparison.Ordinal);
        Assert.Contains("the result is too low", final, StringComparison.Ordinal);
        Assert.DoesNotMatch("Steam 3|uspc", final);
    }

    [Fact]
    public async Task Missing_files_and_dropped_caps_are_spoken_of_and_offers_are_left_alone()
    {
        await Run.Done("parameters", "chain", scratch.Folder, "--into", Auction);
        scratch.With("auction/offers.csv", Scratch.OffersHeader);
        File.Delete(scratch["uspc.json"]);
        File.Delete(scratch["pack.json"]);

        var run = await Run.Done("parameters", "chain", scratch.Folder, "--into", Auction);

        Assert.Contains("There is no uspc.json", run.Output, StringComparison.Ordinal);
        Assert.Contains("Steam 1 had a USPC", run.Error, StringComparison.Ordinal);
        Assert.Contains(
            "not complete without timetable, fuels, carbon_index and exchange_rate_index",
            run.Error,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "63.35074",
            await File.ReadAllTextAsync(scratch["auction/units.csv.1.bak"]),
            StringComparison.Ordinal
        );
        Assert.Equal(Scratch.OffersHeader, await File.ReadAllTextAsync(scratch["auction/offers.csv"]));
    }

    [Theory]
    [InlineData(
        "\"gbp_per_eur\": 0.88",
        "\"gbp_per_eur\": 0.88, \"apc_per_kw\": 100",
        "terms.json, line 6: apc_per_kw comes from net-cone"
    )]
    [InlineData("\"gbp_per_eur\": 0.88", "\"gbp_per_eur\": 0.88, \"format\": \"odd\"", "terms.json, line 6: format")]
    [InlineData("gbp_per_eur", "eur_per_gbp", "give the rate as gbp_per_eur")]
    [InlineData("\"delivery\"", "// \"delivery\"", "it needs delivery")]
    public async Task Wrong_terms_are_named_and_nothing_is_written(string old, string replacement, string words)
    {
        await Replace("terms.json", old, replacement);

        await Figures.Refused(words, "parameters chain", scratch.Folder, "--into", Auction);

        Assert.False(Directory.Exists(Auction));
    }

    [Theory]
    [InlineData("margin=0.2", "must be STEP.KEY=VALUE")]
    [InlineData("uspc.units=other.csv", "takes this from an earlier step")]
    [InlineData("adequacy.band_mw=50", "adequacy is not run")]
    [InlineData("qualify.zones.North.parent=Nowhere", "Nowhere")]
    [InlineData("qualify.zones.North.name=Ulster", "not among the zones")]
    public async Task A_change_that_cannot_take_effect_is_refused(string change, string words) =>
        await Figures.Refused(words, "parameters chain", scratch.Folder, "--into", Auction, "--set", change);

    private async Task Replace(string name, string old, string replacement)
    {
        var text = await File.ReadAllTextAsync(scratch[name]);
        scratch.With(name, text.Replace(old, replacement, StringComparison.Ordinal));
    }

    private async Task<string> Pack(string stage) =>
        WebUtility.HtmlDecode(await File.ReadAllTextAsync(scratch[$"auction/information-pack-{stage}.html"]));
}

using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web.Evidence;

public class ReceiptTests(HeldAuction held) : IClassFixture<HeldAuction>
{
    [Theory]
    [InlineData("ash")]
    [InlineData("beech")]
    public async Task A_firm_checks_offline_that_its_receipt_is_genuine_and_counted_and_that_its_awards_follow(
        string firm
    )
    {
        var run = await Verify(
            $"{firm}.json",
            $"{firm}-awards.json",
            "--public",
            held["public.json"],
            "--key",
            held.Key
        );

        Assert.Equal(0, run.Exit);
        Assert.Equal(
            ["genuine", "results", "counted", "offers", "awards", "public"],
            run.Json["checks"]!.AsArray().Select(check => $"{check!["name"]}")
        );
    }

    [Fact]
    public async Task Without_a_receipt_the_awards_or_the_public_results_are_checked_alone()
    {
        var awards = await Run.Done(
            "verify-receipt",
            held["ash-awards.json"],
            "--public",
            held["public.json"],
            "--json"
        );
        var everyones = await Run.Of("verify-receipt", held["public.json"], "--key", new string('0', 64), "--json");

        Assert.Equal(
            ["results", "awards", "public"],
            awards.Json["checks"]!.AsArray().Select(check => $"{check!["name"]}")
        );
        Assert.Equal(["results"], everyones.Failed());
        Assert.Equal(2, (await Verify("ash.json", "ash-awards.json", "--public", held["ash-awards.json"])).Exit);
    }

    [Fact]
    public void Receipt_numbers_count_only_the_firms_own_submissions()
    {
        string[] inOrderSent = ["ash-1", "beech-1", "beech-2", "beech", "ash"];

        Assert.Equal([1, 1, 2, 3, 2], inOrderSent.Select(name => (int)Read($"{name}.json")["number"]!));
    }

    [Fact]
    public async Task A_replaced_receipt_is_genuine_but_was_not_counted()
    {
        Assert.Equal(0, (await Run.Of("verify-receipt", held["ash-1.json"])).Exit);
        Assert.Equal(["counted"], (await Verify("ash-1.json", "ash-awards.json")).Failed());
    }

    [Fact]
    public async Task Another_firms_awards_another_key_and_swapped_files_are_named()
    {
        Assert.Equal(["results"], (await Verify("ash.json", "beech-awards.json")).Failed());
        Assert.Equal(["genuine"], (await Verify("ash.json", "ash-awards.json", "--key", new string('0', 64))).Failed());
        Assert.Contains("where a \"receipt\" file belongs", (await Verify("ash-awards.json", "ash.json")).Error);
    }

    [Fact]
    public async Task A_receipt_outlasts_being_saved_again_by_another_program()
    {
        var sorted = new JsonObject(
            Read("ash.json")
                .AsObject()
                .OrderBy(member => member.Key)
                .Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone()))
        );
        await File.WriteAllTextAsync(
            held["resaved.json"],
            sorted.ToString().ReplaceLineEndings("\r\n"),
            Encoding.Unicode
        );

        Assert.Equal(0, (await Verify("resaved.json", "ash-awards.json")).Exit);
    }

    [Theory]
    [InlineData("beech.json")]
    [InlineData("beech-awards.json")]
    public async Task A_change_of_any_one_byte_that_changes_a_value_fails(string file)
    {
        var random = new Random(3);
        var changed = $"changed-{file}";
        var tried = 0;
        for (var trial = 0; trial < 150; trial++)
        {
            File.Copy(held[file], held[changed], overwrite: true);
            var at =
                trial % 2 == 0
                    ? DownloadTests.ChangeByte(held[changed], random, _ => true)
                    : DownloadTests.ChangeDigit(held[changed], random);
            if (!SaysTheSame(changed, file))
            {
                var run =
                    file == "beech.json"
                        ? await Verify(changed, "beech-awards.json")
                        : await Verify("beech.json", changed);
                Assert.True(run.Exit == 4, $"byte {at}: {run.Output}{run.Error}");
                tried++;
            }
        }

        Assert.InRange(tried, 140, 150);
    }

    /// <summary>B1 offers 200 MW at £27, which sets the price, and is awarded them.</summary>
    [Theory]
    [InlineData("own_awards", "offer_price_per_mw", 26_000, "offers")]
    [InlineData("own_awards", "award_price_per_mw", 26_999, "awards")]
    [InlineData("own_awards", "cleared_mw", 40, "awards")]
    [InlineData("own_awards", "offer_price_eur_per_mw", 29_000, "awards")]
    [InlineData("own_units", "annual_payment", 1, "awards")]
    [InlineData(null, "clearing_price_gbp_per_mw", 20_000, "awards")]
    [InlineData(null, "clearing_price_eur_per_mw", 35_000, "public")]
    public async Task Wrong_awards_fail_though_the_service_itself_signed_them(
        string? list,
        string key,
        int value,
        string check
    )
    {
        var awards = Read("beech-awards.json");
        (list is null ? awards : awards[list]![0]!)[key] = value;
        await File.WriteAllBytesAsync(held["wrong.json"], held.SignedByTheService(awards));

        var failed = (await Verify("beech.json", "wrong.json", "--public", held["public.json"])).Failed();

        Assert.Contains(check, failed);
        Assert.DoesNotContain("results", failed);
    }

    [Fact]
    public void A_firms_files_hold_nothing_of_a_rival_beyond_the_public_results()
    {
        var own = Read("beech-awards.json").AsObject();
        var everyones = Read("public.json");

        var extra = own.Where(member => !JsonNode.DeepEquals(member.Value, everyones[member.Key])).ToList();

        Assert.Equal(
            ["own_awards", "own_terms", "own_units", "participant", "signature"],
            extra.Select(member => member.Key).Order()
        );
        Assert.DoesNotMatch("Ash|A1|A2", string.Concat(extra.Select(member => member.Value)));
    }

    private JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(held[name]))!;

    private bool SaysTheSame(string one, string other)
    {
        try
        {
            return JsonNode.DeepEquals(Read(one), Read(other));
        }
        catch (Exception e) when (e is JsonException or ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    private Task<Run> Verify(string receipt, string awards, params string[] options) =>
        Run.Of(["verify-receipt", held[receipt], held[awards], "--json", .. options]);
}

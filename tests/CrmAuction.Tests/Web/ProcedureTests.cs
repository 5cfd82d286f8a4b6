using System.IO.Compression;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Web;

public class ProcedureTests
{
    [Fact]
    public async Task An_auction_does_not_open_until_a_monitor_has_signed_in()
    {
        await using var it = await Hosted.Draft();
        var invitation = await it.Operator.Invitation(it.Auction, null);
        var closes = it.GetUtcNow().AddHours(3);

        var now = await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = closes });
        (
            await it.Operator.Api(
                "PUT",
                $"{it.Auction}/times",
                new { opens_at = closes.AddHours(-2), closes_at = closes }
            )
        ).Ok();
        it.Pass(TimeSpan.FromHours(2));

        Assert.Contains("until a monitor has signed in", now.Text);
        Assert.Equal("draft", await it.State());
        using var monitor = await ServiceClient.SignIn(it.Address, (string)invitation["link"]!);
        Assert.Equal("open", await it.State());
    }

    [Fact]
    public async Task A_monitor_who_comes_in_the_last_minutes_does_not_open_it()
    {
        await using var it = await Hosted.Draft();
        var opens = it.GetUtcNow().AddMinutes(10);
        (
            await it.Operator.Api(
                "PUT",
                $"{it.Auction}/times",
                new { opens_at = opens, closes_at = opens.AddMinutes(50) }
            )
        ).Ok();
        it.Pass(TimeSpan.FromMinutes(55));

        using var monitor = await it.Operator.Invite(it.Auction, null);

        Assert.Equal("draft", await it.State());
    }

    [Fact]
    public async Task Before_opening_a_firm_sees_its_own_units_and_caps_and_no_more()
    {
        await using var it = await Hosted.Draft();
        using var beech = await it.Operator.Invite(it.Auction, "Beech");

        var units = (await beech.Api("GET", $"{it.Auction}/offers")).Ok().Json["units"]!.AsArray();
        var register = (await it.Operator.Api("GET", $"{it.Auction}/register.csv")).Ok().Text;

        Assert.Equal([36m, 108m], units.Select(unit => (decimal)unit!["cap_per_kw"]!));
        Assert.Contains("not opened yet", (await beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers)).Text);
        Assert.Equal(409, (await beech.Api("GET", $"{it.Auction}/terms")).Status);
        Assert.Contains("77.31", register);
        Assert.True((bool)(await it.Operator.Api("PUT", $"{it.Auction}/register", register)).Json["ready"]!);
    }

    [Theory]
    [InlineData("Ash Energy", "Ash Energy Ltd.", true)]
    [InlineData("Ash Energy", "Ash Enregy", true)]
    [InlineData("Ash Energy", "AshEnergy", true)]
    [InlineData("Ash & Elm", "Ash and Elm", true)]
    [InlineData("Móin Power", "Moin Power", true)]
    [InlineData("Ash Energy", "Ash Energy Wind", false)]
    [InlineData("Wind Farm A", "Wind Farm B", false)]
    [InlineData("Firm 1001", "Firm 1002", false)]
    public async Task Firms_with_nearly_the_same_name_get_a_warning(string one, string other, bool isWarned)
    {
        await using var it = await Hosted.Draft(units: Hosted.Units.Replace("Ash", one).Replace("Beech", other));

        var warnings = (await it.Operator.Api("GET", $"{it.Auction}/register")).Json["warnings"]!.AsArray();

        Assert.Equal(isWarned, warnings.Any(warning => $"{warning!["message"]}".Contains("two firms")));
    }

    [Fact]
    public async Task A_new_register_warns_of_twin_units_and_of_the_invitations_that_it_orphans()
    {
        await using var it = await Hosted.Draft();
        await it.Operator.Invitation(it.Auction, "Beech", "Beech lead");

        var changed = Hosted.Units.Replace("Beech", "Beach").Replace("A2,", "A-1,");
        var warnings = (await it.Operator.Api("PUT", $"{it.Auction}/register", changed)).Json["warnings"]!.AsArray();

        var messages = warnings.Select(warning => $"{warning!["message"]}").ToList();
        Assert.Contains(messages, text =>
            text.StartsWith("unit \"A-1\" looks like \"A1\" at line 2", StringComparison.Ordinal)
        );
        Assert.Contains(
            "Beech is no longer in the register, so the invitation of Beech lead has no units. Did you mean Beach?",
            messages
        );
    }

    [Fact]
    public async Task Inviting_all_firms_twice_makes_no_duplicate_and_replaces_only_expired_links()
    {
        await using var it = await Hosted.Draft();
        var all = $"{it.Auction}/invitations/all";

        var first = Rows(await it.Operator.Api("POST", all, "Participant;Name;Email\nash;=Ash lead;a@example.org"));
        var second = Rows(await it.Operator.Api("POST", all));
        var third = Rows(await it.Operator.Api("POST", all));
        using var ash = await ServiceClient.SignIn(it.Address, first[0][3]);
        it.Skip(TimeSpan.FromDays(8));
        var afterExpiry = Rows(await it.Operator.Api("POST", all));

        Assert.Equal(["Ash", "'=Ash lead", "a@example.org"], Assert.Single(first)[..3]);
        Assert.Equal("Beech", Assert.Single(second)[0]);
        Assert.Empty(third);
        Assert.Equal("Beech", Assert.Single(afterExpiry)[0]);
        Assert.Equal(["Ash", "Beech"], (await it.Operator.Api("GET", $"{it.Auction}/invitations")).Each("participant"));

        static List<string[]> Rows(Answer answer) =>
            [.. answer.Ok().Text.Trim().Split('\n').Skip(1).Select(line => line.Split(','))];
    }

    [Fact]
    public async Task A_table_of_contacts_with_faults_invites_nobody()
    {
        await using var it = await Hosted.Draft();

        var answer = await it.Operator.Api(
            "POST",
            $"{it.Auction}/invitations/all",
            "participant,name\nAsh,A\nBeach,B\nash,C"
        );

        Assert.Equal([3, 4], answer.Json["faults"]!.AsArray().Select(fault => (int)fault!["line"]!));
        Assert.Empty((await it.Operator.Api("GET", $"{it.Auction}/invitations")).Each("id"));
    }

    [Fact]
    public async Task A_form_that_is_sent_twice_makes_one_invitation_and_warns_of_an_early_expiry()
    {
        await using var it = await Hosted.Draft();
        var opens = it.GetUtcNow().AddDays(10);
        (
            await it.Operator.Api("PUT", $"{it.Auction}/times", new { opens_at = opens, closes_at = opens.AddDays(1) })
        ).Ok();
        await it.Operator.SignInToPages();
        (string, string)[] fields = [("participant", "Ash"), ("name", "Ash lead"), ("once", $"{Guid.NewGuid()}")];

        await it.Operator.Form($"{it.Auction}/invitations", "/account", fields);
        var again = await it.Operator.Form($"{it.Auction}/invitations", "/account", fields);

        Assert.Single((await it.Operator.Api("GET", $"{it.Auction}/invitations")).Each("id"));
        Assert.Contains(
            "before the auction opens",
            (await it.Operator.Send("GET", $"{again.Raw.Headers.Location}")).Text
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_cancelled_auction_gives_its_reason_to_all_and_its_offers_to_no_one(bool afterPublishing)
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        if (afterPublishing)
        {
            await it.Close();
            (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
        }

        Assert.Equal(422, (await it.Operator.Api("POST", $"{it.Auction}/cancellation", new { reason = "" })).Status);
        (await it.Operator.Api("POST", $"{it.Auction}/cancellation", new { reason = "Wrong year" })).Ok();
        it.Pass(TimeSpan.FromHours(2));

        var seen = (await it.Beech.Api("GET", it.Auction)).Json;
        Assert.Equal("cancelled", (string?)seen["state"]);
        Assert.Equal("Wrong year", (string?)seen["cancellation_reason"]);
        Assert.Contains("Wrong year", (await it.Monitor.Api("GET", $"{it.Auction}/audit")).Each("detail"));
        Assert.Equal(409, (await it.Monitor.Api("GET", $"{it.Auction}/bundle")).Status);
        Assert.Equal(409, (await it.Operator.Api("GET", $"{it.Auction}/results")).Status);
        Assert.Equal(409, (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(afterPublishing ? 410 : 404, (await it.Ash.Api("GET", "/results/1")).Status);
        await Run.Done("service", "audit", it.Scratch["data"]);
    }

    [Fact]
    public async Task A_copy_has_the_files_and_the_people_with_their_sign_ins_but_no_offers()
    {
        await using var it = await Hosted.Safeguarded("mock");
        using var reader = await it.Ash.Admit(it.Auction, "Ash reader", "reader");
        using var unapproved = await it.Operator.Invite(it.Auction, "Ash");
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();

        var copy =
            $"/auctions/{(await it.Operator.Api("POST", $"{it.Auction}/copy", new { kind = "real" })).Ok().Json["id"]}";
        (await it.Operator.Api("PUT", $"{copy}/times", new { closes_at = it.GetUtcNow().AddDays(1) })).Ok();

        Assert.Equal(["real", "mock"], (await it.Ash.Api("GET", "/auctions")).Each("kind"));
        var position = (await it.Ash.Api("GET", $"{copy}/offers")).Ok().Json;
        Assert.Empty(position["receipts"]!.AsArray());
        Assert.Equal(77.31m, (decimal)position["units"]![1]!["cap_per_kw"]!);
        Assert.Contains("68.42", (await it.Ash.Api("GET", $"{it.Auction}/offers")).Text);
        Assert.Equal(403, (await reader.Api("PUT", $"{copy}/offers", Hosted.AshOffers)).Status);
        Assert.Equal(404, (await unapproved.Api("GET", copy)).Status);
        await Run.Done("service", "audit", it.Scratch["data"]);
    }

    [Fact]
    public async Task A_copy_of_an_auction_without_safeguards_admits_only_the_first_of_each_firm()
    {
        await using var it = await Hosted.Open();
        using var second = await it.Operator.Invite(it.Auction, "Ash");
        using var secondMonitor = await it.Operator.Invite(it.Auction, null);

        var copy = (await it.Operator.Api("POST", $"{it.Auction}/copy")).Ok().Json;

        Assert.True((bool)copy["safeguards"]!);
        Assert.Equal(200, (await it.Ash.Api("GET", "/auctions/2/colleagues")).Status);
        Assert.Equal(403, (await second.Api("GET", "/auctions/2/offers")).Status);
        Assert.Equal(403, (await secondMonitor.Api("GET", "/auctions/2/audit")).Status);
        Assert.Equal(200, (await second.Api("GET", "/auctions/1/offers")).Status);
    }

    [Fact]
    public async Task The_operator_sees_who_has_not_offered_and_everyone_hears_of_a_moved_gate()
    {
        await using var it = await Hosted.Safeguarded();
        (await it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers)).Ok();
        (await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = it.GetUtcNow().AddDays(1) })).Ok();

        var turnout = await it.Operator.Api("GET", $"{it.Auction}/turnout");

        Assert.Equal("""{"firms":2,"offered":1,"not_offered":["Beech"]}""", turnout.Text);
        Assert.StartsWith(
            "Gate closure was moved",
            (await it.Beech.Api("GET", $"{it.Auction}/notices")).Each("text")[0]
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_pages_and_the_download_say_whether_safeguards_are_lacking(bool safeguards)
    {
        await using var it = safeguards ? await Hosted.Safeguarded() : await Hosted.Open();
        await it.Close();
        await it.Ash.SignInToPages();
        var bundle = (await it.Monitor.Api("GET", $"{it.Auction}/bundle")).Ok();
        await ZipFile.ExtractToDirectoryAsync(await bundle.Raw.Content.ReadAsStreamAsync(), it.Scratch["bundle"]);

        string[] texts =
        [
            (await it.Ash.Send("GET", $"{it.Auction}/offers")).Text,
            await File.ReadAllTextAsync(it.Scratch["bundle/about.txt"]),
            await File.ReadAllTextAsync(it.Scratch["bundle/report.html"]),
        ];

        Assert.All(texts, text => Assert.NotEqual(safeguards, text.Contains("lacks safeguards")));
    }
}

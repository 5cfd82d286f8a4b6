using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Storage;

namespace CrmAuction.Tests.Web.Evidence;

public class DownloadTests(HeldAuction held) : IClassFixture<HeldAuction>
{
    [Fact]
    public async Task A_download_passes_with_the_published_key_and_log_head()
    {
        using var download = held.Download();

        var run = await download.Verify("--key", held.Key, "--log-head", held.LogHead, "--public", held["public.json"]);

        Assert.Equal(0, run.Exit);
        Assert.Equal("download", (string?)run.Json["scope"]);
        Assert.Equal(
            ["log", "signature", "frozen", "seed", "submissions", "counted", "results", "public"],
            run.Json["checks"]!.AsArray().Select(check => $"{check!["name"]}").TakeLast(8)
        );
        Assert.Empty(run.Json["notes"]!.AsArray());
    }

    [Theory]
    [InlineData("clearing_price_eur_per_mw", "31000")]
    [InlineData("counted_receipts", "[]")]
    [InlineData("log_head", "\"0\"")]
    [InlineData("awards", "[]")]
    public async Task Results_that_were_published_differently_fail_though_the_service_signed_them(
        string key,
        string value
    )
    {
        using var download = held.Download();
        using var elsewhere = new Scratch();
        var published = JsonNode.Parse(await File.ReadAllTextAsync(held["public.json"]))!;
        published[key] = JsonNode.Parse(value);
        await File.WriteAllBytesAsync(elsewhere["public.json"], held.SignedByTheService(published));

        var run = await download.Verify("--public", elsewhere["public.json"]);

        Assert.Equal(["public"], run.Failed());
        Assert.Contains($"the published {key} is not", run.Output);
    }

    [Fact]
    public async Task A_file_that_was_added_is_named()
    {
        using var download = held.Download().With("uploaded/register-corrected.csv", "");

        Assert.Contains(
            "neither signed nor checked as the service's: uploaded/register-corrected.csv",
            (await download.Verify()).Output
        );
    }

    [Theory]
    [InlineData(" \tT-1 \u2028")]
    [InlineData(@"T-1 (a+b): \u0009")]
    public async Task Before_there_is_a_result_the_chain_is_checked_and_nothing_is_proved(string name)
    {
        await using var it = await Hosted.Draft("mock");
        using var monitor = await it.Operator.Invite(it.Auction, null);
        (await it.Operator.Api("PUT", it.Auction, new { name, kind = "mock" })).Ok();
        (await it.Operator.Api("PUT", $"{it.Auction}/times", new { closes_at = it.GetUtcNow().AddHours(1) })).Ok();
        it.Database.Write(db =>
            db.Run(
                $"""
                CREATE TRIGGER never_cleared AFTER UPDATE OF state ON auctions
                BEGIN UPDATE auctions SET solve = 'NotProven'; END
                """
            )
        );
        await it.Close();
        using var download = new Scratch();
        await ZipFile.ExtractToDirectoryAsync(
            await (await monitor.Api("GET", $"{it.Auction}/bundle")).Ok().Raw.Content.ReadAsStreamAsync(),
            download.Folder
        );

        var run = await download.Verify();

        Assert.Equal(3, run.Exit);
        Assert.Empty(run.Failed());
    }

    [Fact]
    public async Task Without_a_log_it_says_that_it_checked_the_auction_alone()
    {
        using var download = held.Download();
        File.Delete(download["audit.jsonl"]);

        var run = await Run.Done("verify", download.Folder, download["results.json"]);

        Assert.Contains("the auction was checked alone", run.Output);
        Assert.Contains("its audit.jsonl is missing", run.Error);
        Assert.Equal(["log"], (await download.Verify("--key", held.Key)).Failed());
    }

    [Theory]
    [InlineData("offers.csv", "B1,200.000,27.0", "B1,200.000,28.0", "counted", "unit B1 in offers.csv")]
    [InlineData("auction.json", "\"lot_seed\": \"", "\"lot_seed\": \"x", "seed", "lot_seed")]
    [InlineData("auction.json", "\"net_cone_per_kw\": 80", "\"net_cone_per_kw\": 81", "frozen", "net_cone_per_kw")]
    [InlineData("auction.json", "Trial", "Tried", "frozen", "name in auction.json")]
    [InlineData("units.csv", "77.31", "77.32", "frozen", "unit A2")]
    [InlineData("submissions/4.csv", "27.0", "28.0", "submissions", "submissions/4.csv")]
    [InlineData("receipts.csv", ",no,", ",yes,", "counted", "is not the firm's last")]
    [InlineData("audit.jsonl", "Monitor one", "Monitor two", "log", "was changed")]
    [InlineData("report.html", "30,000.00", "31,000.00", "signature", "report.html was changed")]
    public async Task A_break_is_named_though_the_auction_was_cleared_again(
        string file,
        string from,
        string to,
        string check,
        string named
    )
    {
        using var download = held.Download();
        download.Edit(file, text => text.Replace(from, to));
        await download.ClearAgain();

        var run = await download.Verify();

        Assert.Equal(4, run.Exit);
        Assert.Contains(
            named,
            $"{run.Json["checks"]!.AsArray().Single(one => $"{one!["name"]}" == check)}".Replace("\\u0027", "'")
        );
    }

    [Fact]
    public async Task A_change_of_any_one_byte_of_any_file_fails()
    {
        var random = new Random(1);
        foreach (var file in Files())
        {
            for (var trial = 0; trial < 10; trial++)
            {
                using var download = held.Download();
                var at = ChangeByte(download[file], random, matters: b =>
                    file != "seal.json" || !char.IsWhiteSpace((char)b)
                );

                Assert.True((await download.Verify()).Exit == 4, $"byte {at} of {file}");
            }
        }
    }

    /// <summary>
    /// The signature alone would catch these, so it is not counted: the first release's downloads have none.
    /// </summary>
    [Fact]
    public async Task A_change_of_any_one_digit_of_the_evidence_breaks_the_chain_itself()
    {
        var random = new Random(2);
        foreach (var file in Files().Except(["seal.json", "about.txt", "report.html"]))
        {
            for (var trial = 0; trial < 10; trial++)
            {
                using var download = held.Download();
                download.Edit("receipts.csv", WithoutLastTwoColumns);
                var at = ChangeDigit(download[file], random);
                if (file != "results.json")
                {
                    await download.ClearAgain();
                }

                Assert.True(
                    (await download.Verify()).Failed().Exists(check => check != "signature"),
                    $"byte {at} of {file}"
                );
            }
        }

        // They repeat what the log says, for a reader.
        static string WithoutLastTwoColumns(string table) =>
            string.Join('\n', table.Split('\n').Select(line => string.Join(',', line.Split(',').Take(6))));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public async Task Dropping_any_one_submission_fails_however_well_it_is_covered_up(int dropped)
    {
        using var download = held.Download();
        var hash = DropSubmission(download, dropped);
        await download.ClearAgain();
        Assert.Contains("submissions", (await download.Verify()).Failed());

        var results = AuditLog.Sha256(await File.ReadAllBytesAsync(download["results.json"]));
        download.RewriteLog(log =>
            log.Where(entry => entry.Detail != hash)
                .Select(entry =>
                    entry.Action is "results-stored" or "signed-off" ? entry with { Detail = results } : entry
                )
        );
        Assert.Equal(["signature"], (await download.Verify()).Failed());

        // Made to look like one from the first release, it is consistent. Only what was published gives it away.
        File.Delete(download["seal.json"]);
        download.RewriteLog(log => log.Where(entry => entry.Action != "key-published"));
        Assert.Contains("is not signed", (await download.Verify()).Output);
        Assert.Equal(["signature"], (await download.Verify("--key", held.Key)).Failed());
        Assert.Equal(["log"], (await download.Verify("--log-head", held.LogHead)).Failed());
    }

    [Theory]
    [InlineData("offers-received", "when the gate was not open")]
    [InlineData("register-stored", "comes after the opening")]
    public async Task A_log_that_is_whole_but_out_of_order_fails(string moved, string named)
    {
        using var download = held.Download();
        download.RewriteLog(log => [.. log, log.FindLast(entry => entry.Action == moved)!]);

        var run = await download.Verify();

        Assert.Contains("log", run.Failed());
        Assert.Contains(named, run.Output);
    }

    [Fact]
    public async Task A_what_if_of_a_download_still_verifies_and_is_not_called_official()
    {
        using var download = held.Download();
        using var elsewhere = new Scratch();
        await Run.Done("clear", download.Folder, "--set", "net_cone_per_kw=90", "--out", elsewhere.Folder);

        var run = await Run.Done("verify", download.Folder, elsewhere["results.json"], "--set", "net_cone_per_kw=90");

        Assert.Contains("not the official file", run.Output);
    }

    [Fact]
    public async Task A_download_from_the_first_release_passes_and_a_changed_one_does_not()
    {
        using var download = new Scratch();
        await ZipFile.ExtractToDirectoryAsync(Repository.PathTo("fixtures/version-1-download.zip"), download.Folder);
        Assert.Equal(0, (await download.Verify()).Exit);

        download.Edit("offers.csv", text => text.Replace("27.0", "28.0"));
        await download.ClearAgain();

        Assert.Equal(["counted", "results"], (await download.Verify()).Failed());
    }

    internal static int ChangeByte(string path, Random random, Func<byte, bool> matters)
    {
        var bytes = File.ReadAllBytes(path);
        var at = Choose(bytes, random, matters);
        bytes[at] ^= (byte)random.Next(1, 256);
        File.WriteAllBytes(path, bytes);
        return at;
    }

    internal static int ChangeDigit(string path, Random random)
    {
        var bytes = File.ReadAllBytes(path);
        var at = Choose(bytes, random, b => char.IsAsciiDigit((char)b));
        bytes[at] = (byte)('0' + ((bytes[at] - '0' + random.Next(1, 10)) % 10));
        File.WriteAllBytes(path, bytes);
        return at;
    }

    private static int Choose(byte[] bytes, Random random, Func<byte, bool> matters)
    {
        var places = Enumerable.Range(0, bytes.Length).Where(at => matters(bytes[at])).ToList();
        return places[random.Next(places.Count)];
    }

    /// <summary>Takes out its file and its row, and lets each firm's last remaining one count.</summary>
    /// <returns>Its hash.</returns>
    private static string DropSubmission(Scratch download, int number)
    {
        var lines = File.ReadAllLines(download["receipts.csv"]);
        var rows = lines.Skip(1).Select(line => line.Split(',')).ToList();
        var hash = rows[number - 1][5];
        rows.RemoveAt(number - 1);
        File.Delete(download[$"submissions/{number}.csv"]);

        var counted = rows.GroupBy(row => row[1], (_, own) => own.Last()).ToList();
        counted.ForEach(row => row[3] = "yes");
        File.WriteAllLines(
            download["receipts.csv"],
            [lines[0], .. rows.Select(row => string.Join(',', row))],
            Encoding.UTF8
        );
        var steps = counted.SelectMany(row => File.ReadAllLines(download[$"submissions/{row[0]}.csv"]).Skip(1));
        File.WriteAllLines(download["offers.csv"], ["unit,mw,price_per_kw,flexible,years", .. steps]);
        return hash;
    }

    private List<string> Files()
    {
        using var zip = ZipFile.OpenRead(held["download.zip"]);
        return [.. zip.Entries.Select(entry => entry.FullName)];
    }
}

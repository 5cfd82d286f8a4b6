using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Results;
using CrmAuction.Solvers.Mip;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Library;

public sealed class VerifyingTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string ResultsPath => scratch["results.json"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_results_of_an_auction_built_in_code_pass_every_check()
    {
        var verification = Verify(SmallAuction.Result.Json());

        Assert.Equal(CheckStatus.Passed, verification.Status);
        Assert.Equal(
            ["input", "steps", "price", "constraints", "payments", "totals", "optimality"],
            verification.Checks.Select(check => check.Name)
        );
        Assert.Equal("passed, proved by mip", $"{verification}");
        Assert.Equal("constraints passed: the awards keep rules 7.1 to 7.5", $"{verification.Checks[3]}");
    }

    [Fact]
    public async Task A_wrong_cent_fails_as_it_does_in_the_command()
    {
        var auction = AuctionFolder.Read(Repository.Example);
        scratch.With("results.json", new SearchEngine().Clear(auction).Json().Replace("346451251.58", "346451251.59"));

        var verification = Verification.Of(auction, ResultsPath, new SearchEngine());
        var command = await Run.Of("verify", Repository.Example, ResultsPath, "--json");

        Assert.Equal("failed: totals", $"{verification}");
        Assert.Equal(
            command.Json["checks"]!.AsArray().SelectMany(check => check!["differences"]!.AsArray().GetValues<string>()),
            verification.Checks.SelectMany(check => check.Differences)
        );
    }

    [Fact]
    public void A_proof_that_is_stopped_is_not_a_pass()
    {
        scratch.With("results.json", SmallAuction.Result.Json());
        var engine = new SearchEngine();

        var timedOut = Verification.Of(SmallAuction.Result.Auction, ResultsPath, engine, TimeSpan.Zero);
        var cancelled = Verification.Of(
            SmallAuction.Result.Auction,
            ResultsPath,
            engine,
            null,
            new CancellationToken(true)
        );

        Assert.Equal(CheckStatus.NotProven, timedOut.Status);
        Assert.Equal("not-proven: optimality", $"{cancelled}");
    }

    [Fact]
    public void A_file_that_is_no_results_is_refused()
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Verify("{}"));

        Assert.Equal($"{ResultsPath}: this is not a results.json: it has no list of awards.", refusal.Message);
    }

    private Verification Verify(string results)
    {
        scratch.With("results.json", results);
        return Verification.Of(SmallAuction.Result.Auction, ResultsPath, new MipEngine());
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Web;
using CrmAuction.Web.Evidence.Checking;

namespace CrmAuction.Cli.Commands.Verifying;

internal sealed class VerifyReceiptCommand : AuctionCommand
{
    private readonly Argument<string> receipt = new("RECEIPT.json")
    {
        Description = "The receipt that your firm kept.",
    };
    private readonly Argument<string?> awards = new("AWARDS.json")
    {
        Description = "Your awards, once results are published.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string?> publicResults = new("--public")
    {
        Description = "The public results, to check that you were given the same.",
        HelpName = "FILE",
    };
    private readonly Option<string?> key = CheckOutput.KeyOption();

    public VerifyReceiptCommand()
        : base(
            "verify-receipt",
            "Check that a receipt from the service is genuine, that it was counted, and that your awards "
                + "follow from it.",
            "verify-receipt receipt-3.json",
            "verify-receipt receipt-3.json awards.json --public public-results.json"
        )
    {
        Add(receipt);
        Add(awards);
        AddAll(publicResults, key, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        // With only the public results, they stand in for the awards.
        string?[] named = [call.Parsed.GetValue(awards), call.Get(publicResults)];
        var results = named.OfType<string>().Select(Read).ToList();
        var verdict = ReceiptCheck.Run(
            Read(call.Get(receipt)),
            results.ElementAtOrDefault(0),
            results.ElementAtOrDefault(1),
            call.Get(key)
        );
        if (call.Get(Common.Json))
        {
            call.Output.Json(
                new JsonObject
                {
                    ["status"] = Check.StatusOf(verdict.Checks).Word(),
                    ["checks"] = CheckOutput.ToJson(verdict.Checks),
                    ["key_sha256"] = verdict.KeySha256,
                    ["notes"] = verdict.Notes.ToJson(note => note),
                }
            );
        }
        else
        {
            if (verdict.Receipt is { } signed)
            {
                call.Output.Line(
                    $"Receipt {signed.Number} of {signed.Participant} in {signed.AuctionName}, sent by "
                        + $"{signed.SentBy} on {signed.ReceivedAt.Irish()}."
                );
            }

            call.Output.Checks(verdict.Checks, verdict.Notes);
        }

        return CheckOutput.ExitCodeOf(verdict.Checks);
    }

    private static InputFile Read(string path)
    {
        var findings = new Findings();
        return InputFile.Read(path, findings) ?? throw findings.Refusal();
    }
}

using System.CommandLine;
using System.Text.Json.Nodes;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files.Json;
using CrmAuction.Files.Results;
using CrmAuction.Web;
using CrmAuction.Web.Evidence.Checking;

namespace CrmAuction.Cli.Commands.Verifying;

internal sealed class VerifyReceiptCommand : AuctionCommand
{
    private readonly Argument<string> receipt = new("RECEIPT.json")
    {
        Description = "The receipt that your firm kept. Without one, name the awards or the public results here.",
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
        var check = new ReceiptCheck(call.Get(key), CheckOutput.Read(call.Get(publicResults)));
        var verdict = check.Run(CheckOutput.Read(call.Get(receipt)), CheckOutput.Read(call.Parsed.GetValue(awards)));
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
}

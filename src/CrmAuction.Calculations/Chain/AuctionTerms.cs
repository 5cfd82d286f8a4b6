using System.Text;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Calculations.Chain;

/// <param name="Files">auction.json and units.csv.</param>
internal sealed record DerivedAuction(Auction WithoutOffers, List<OutputFile> Files);

/// <summary>
/// The keys of auction.json that are decided and not derived, such as the name and the delivery period.
/// </summary>
internal sealed class AuctionTerms(InputFile file, JsonItem root)
{
    private const string RateKey = "gbp_per_eur";

    public JsonItem? GbpPerEur => Find(RateKey);

    /// <exception cref="InvalidInputException">It is no object in JSON, or lacks what the chain needs.</exception>
    public static AuctionTerms Read(InputFile file, Findings findings)
    {
        var utf8 = ParametersPatch.AsUtf8(file, findings);
        var terms = new AuctionTerms(utf8, JsonItem.Read(utf8, findings) ?? throw findings.Refusal());
        if (terms.Find("delivery") is null)
        {
            findings.Refuse(file.Place, """it needs delivery, such as {"start": "2018-10-01", "end": "2019-09-30"}.""");
        }

        if (terms.GbpPerEur is { } rate && ParametersFile.Keys.Find(rate.Key)?.Name != RateKey)
        {
            findings.Refuse(rate.Place, $"give the rate as {RateKey}, in which Net CONE takes it.");
        }

        findings.ThrowIfRefused();
        return terms;
    }

    /// <exception cref="InvalidInputException">Together they make no valid auction.</exception>
    public DerivedAuction With(
        IReadOnlyList<ChainStep> steps,
        InputFile register,
        ChainFolder folder,
        Findings findings
    )
    {
        var json = file.Bytes;
        List<JsonItem> derived = [];
        foreach (var step in steps.Reverse())
        {
            json = ParametersPatch.With(json, step.Derived, file.Place);
            foreach (var (key, value) in step.Sheet.AuctionKeys)
            {
                RefuseIfStated(key, step, findings);
                derived.Add(Setting.Of(key, value, folder.PlaceOf(step.Name)));
            }
        }

        // Checked as changes to the terms, so that a fault names the file and line that the user wrote.
        var auction = new AuctionFiles(file, register, Offers: null)
            .ReadChanged(derived, fitOffers: false, findings)
            .Auction;
        List<OutputFile> files =
        [
            new(ParametersFile.FileName, stream => stream.Write([.. RecordOf(folder.Assignments), .. json])),
            new("units.csv", stream => stream.Write(register.Bytes)),
        ];
        return new DerivedAuction(auction, files);
    }

    private static byte[] RecordOf(IEnumerable<string> assignments)
    {
        var comments = assignments.Select(assignment =>
            $"// Derived with --set {assignment.ReplaceLineEndings(" ")}\n"
        );
        return Encoding.UTF8.GetBytes(string.Concat(comments));
    }

    private void RefuseIfStated(string key, ChainStep step, Findings findings)
    {
        if (key != RateKey && Find(key) is { } stated)
        {
            findings.Refuse(
                stated.Place,
                $"{stated.Key} comes from {step.Name}, which would replace this. Remove it here."
            );
        }
    }

    /// <summary>The key, or an alternative to it.</summary>
    private JsonItem? Find(string key) =>
        root.Children.FirstOrDefault(member =>
            ParametersFile.Keys.Find(member.Key)?.Key == ParametersFile.Keys.Find(key)?.Key
        );
}

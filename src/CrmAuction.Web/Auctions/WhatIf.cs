using System.Text;
using System.Text.Json;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;

namespace CrmAuction.Web.Auctions;

/// <summary>Changes to an auction, by the keys of --set. Offers are fitted to the caps that result.</summary>
internal sealed record WhatIf(IReadOnlyDictionary<string, string> Settings, bool AsJson = false)
{
    public static WhatIf None { get; } = new(new Dictionary<string, string>());

    public Auction Apply(Auction auction)
    {
        if (Settings.Count == 0)
        {
            return auction;
        }

        var (findings, gaps) = (new Findings(), new Gaps());
        var document = JsonItem.Read(
            new InputFile("the parameters", AuctionWriter.Files(auction.Input)[0].ToBytes()),
            findings
        ) ?? throw findings.Refusal();
        var changes = Settings.Select(setting =>
            AsJson
                ? (
                    JsonItem.Parse(
                        Encoding.UTF8.GetBytes(setting.Value),
                        new Place(Names.Shorten(setting.Key)),
                        findings
                    ) ?? throw findings.Refusal()
                ) with
                {
                    Key = setting.Key,
                }
                : new JsonItem(
                    setting.Key,
                    JsonValueKind.String,
                    setting.Value,
                    [],
                    new Place(Names.Shorten(setting.Key))
                )
        );
        return Auction.Create(
            auction.Input with
            {
                Parameters = ParametersFile.Read(Setting.Apply(document, changes, findings), findings, gaps),
            },
            fitOffers: true,
            findings,
            gaps
        );
    }
}

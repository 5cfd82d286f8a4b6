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

        var findings = new Findings();
        var gaps = new Gaps();
        var file = new InputFile("the parameters", AuctionWriter.Files(auction.Input)[0].ToBytes());
        var document = JsonItem.Read(file, findings) ?? throw findings.Refusal();
        var changes = Settings.Select(setting => ItemOf(setting.Key, setting.Value, findings));
        var parameters = ParametersFile.Read(Setting.Apply(document, changes, findings), findings, gaps);
        return Auction.Create(auction.Input with { Parameters = parameters }, fitOffers: true, findings, gaps);
    }

    private JsonItem ItemOf(string key, string value, Findings findings)
    {
        var place = new Place(Names.Shorten(key));
        if (!AsJson)
        {
            return new JsonItem(key, JsonValueKind.String, value, [], place);
        }

        var parsed = JsonItem.Parse(Encoding.UTF8.GetBytes(value), place, findings) ?? throw findings.Refusal();
        return parsed with { Key = key };
    }
}

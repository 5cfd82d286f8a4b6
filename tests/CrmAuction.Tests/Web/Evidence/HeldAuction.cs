using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using CrmAuction.Tests.Support;
using CrmAuction.Web.Evidence;
using Microsoft.Extensions.DependencyInjection;

namespace CrmAuction.Tests.Web.Evidence;

/// <summary>
/// The files that people keep from one whole auction, in which Ash submits twice and Beech three times.
/// </summary>
public sealed class HeldAuction : IAsyncLifetime
{
    private Hosted it = null!;

    public string Key { get; private set; } = "";

    public string LogHead { get; private set; } = "";

    public string this[string name] => it.Scratch[name];

    public async Task InitializeAsync()
    {
        it = await Hosted.Safeguarded();
        Key = (string)(await it.Ash.Api("GET", it.Auction)).Json["key_sha256"]!;
        await Keep("ash-1.json", it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers.Replace("13.57", "21")));
        await Keep("beech-1.json", it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers.Replace("27", "30")));
        await Keep("beech-2.json", it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers.Replace("27", "29")));
        await Keep("beech.json", it.Beech.Api("PUT", $"{it.Auction}/offers", Hosted.BeechOffers));
        await Keep("ash.json", it.Ash.Api("PUT", $"{it.Auction}/offers", Hosted.AshOffers));
        await it.Close();
        (await it.Operator.Api("POST", $"{it.Auction}/publication", new { stage = "provisional" })).Ok();
        (await it.Monitor.Api("POST", $"{it.Auction}/sign-off")).Ok();

        await Keep("ash-awards.json", it.Ash.Api("GET", $"{it.Auction}/awards"));
        await Keep("beech-awards.json", it.Beech.Api("GET", $"{it.Auction}/awards"));
        await Keep("public.json", it.Ash.Api("GET", "/results/1"));
        await Keep("download.zip", it.Monitor.Api("GET", $"{it.Auction}/bundle"));
        LogHead = (string)(await it.Ash.Api("GET", "/results/1")).Json["log_head"]!;
    }

    public async Task DisposeAsync() => await it.DisposeAsync();

    /// <summary>A fresh copy of the monitor's download.</summary>
    internal Scratch Download()
    {
        var folder = new Scratch();
        ZipFile.ExtractToDirectory(this["download.zip"], folder.Folder);
        return folder;
    }

    /// <summary>What someone who holds the key could give out.</summary>
    internal byte[] SignedByTheService(JsonNode results)
    {
        var view = results.Deserialize<PublicResultsView>(SignedDocument.Json)!;
        return it.App.Services.GetRequiredService<ServiceKey>().Sign(view).ToBytes();
    }

    private async Task Keep(string name, Task<Answer> request) =>
        await File.WriteAllBytesAsync(this[name], await (await request).Ok().Raw.Content.ReadAsByteArrayAsync());
}

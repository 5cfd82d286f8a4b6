using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Tests.Support;

/// <summary>A temporary folder, which can hold an auction.</summary>
internal sealed class Scratch : IDisposable
{
    public const string Parameters = """{"capacity_requirement_mw": 1000, "net_cone_per_kw": 80, "gbp_per_eur": 0.9}""";
    public const string UnitsHeader = "unit,participant,zone,currency,kind,existing_mw,new_mw";
    public const string Units = UnitsHeader + "\nGU_A,P1,,EUR,generator,1200,0\nGU_N,P2,,GBP,generator,0,200\n";
    public const string OffersHeader = "unit,mw,price_per_kw,flexible";
    public const string Offers = OffersHeader + "\nGU_A,1200,40,yes\n";

    public string Folder { get; } = Directory.CreateTempSubdirectory("crm-auction-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public static Scratch WithAuction(string parameters = Parameters, string units = Units, string offers = Offers) =>
        new Scratch().With("auction.json", parameters).With("units.csv", units).With("offers.csv", offers);

    public static Scratch CopyOf(string folder)
    {
        var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(folder))
        {
            File.Copy(file, scratch[Path.GetFileName(file)]);
        }

        return scratch;
    }

    public static Auction Read(
        string parameters = Parameters,
        string units = Units,
        string offers = Offers,
        params string[] settings
    )
    {
        using var scratch = WithAuction(parameters, units, offers);
        return AuctionFolder.Read(scratch.Folder, settings);
    }

    public static string[] Faults(
        string parameters = Parameters,
        string units = Units,
        string offers = Offers,
        params string[] settings
    )
    {
        var refusal = Assert.Throws<InvalidInputException>(() => Read(parameters, units, offers, settings));
        return [.. refusal.Faults.Select(fault => fault.ToString())];
    }

    public Scratch With(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this;
    }

    public Scratch With(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this;
    }

    /// <summary>Every file under a subfolder, hidden ones too, with its bytes.</summary>
    public Dictionary<string, string> Snapshot(string subfolder) =>
        Directory
            .GetFiles(this[subfolder])
            .ToDictionary(file => Path.GetFileName(file), file => Convert.ToBase64String(File.ReadAllBytes(file)));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class LimitTests
{
    [Fact]
    public void Too_many_units() =>
        Assert.Contains("limit of 100,000", Assert.Single(Scratch.Faults(units: Units(100_001, 1))));

    [Fact]
    public void Too_much_capacity_in_all() =>
        Assert.Contains(
            "limit of 1,000,000 MW in all",
            Assert.Single(Scratch.Faults(units: Units(3, 400_000), offers: Scratch.OffersHeader))
        );

    [Fact]
    public void Too_many_zones()
    {
        var zones = Enumerable.Range(0, 1_001).Select(i => $"{{\"name\": \"Z{i}\", \"minimum_mw\": 0}}");

        var faults = Scratch.Faults(settings: $"zones=[{string.Join(',', zones)}]");

        Assert.Contains("limit of 1,000", Assert.Single(faults));
    }

    [Fact]
    public void Too_long_a_name() =>
        Assert.Contains(
            "limit of 200",
            Assert.Single(Scratch.Faults(units: Scratch.Units.Replace("P2", new string('x', 201))))
        );

    [Fact]
    public void Too_long_a_line() =>
        Assert.Contains(
            "limit of 1,000,000 bytes",
            Assert.Single(Scratch.Faults(offers: Scratch.Offers + new string(',', 1_100_000)))
        );

    [Fact]
    public void Too_many_faults()
    {
        var rows = string.Concat(Enumerable.Repeat("\nGU_A,x,1,yes", 20_000));

        var faults = Scratch.Faults(offers: Scratch.OffersHeader + rows);

        Assert.Contains("limit of 10,000 faults", faults[^1]);
    }

    [Fact]
    public void Too_large_a_file()
    {
        using var folder = Scratch.WithAuction();
        using (var file = File.OpenWrite(folder["offers.csv"]))
        {
            file.SetLength((64 << 20) + 1);
        }

        Assert.Contains(
            "offers.csv: the file is larger than the limit of 64 MB",
            Assert.Throws<InvalidInputException>(() => AuctionFolder.Read(folder.Folder)).Message
        );
    }

    private static string Units(int count, int mw) =>
        Scratch.UnitsHeader + string.Concat(Enumerable.Range(0, count).Select(i => $"\nU{i},P,,EUR,dsu,{mw},0"));
}

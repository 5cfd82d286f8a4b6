using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Studies;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Running;
using CrmAuction.Studies.Years;
using CrmAuction.Tests.Support;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Studies;

public class YearsProperties
{
    private const int Years = 6;
    private const decimal Growth = 0.1m;

    private static readonly SearchEngine Engine = new();

    [Fact]
    public void Each_year_of_a_path_is_what_its_saved_folder_clears_to() =>
        Seeded.ForAll(Varied(TinyAuctions.RealSized), 60, sample =>
        {
            var entry = YearsModel.Usual.Entry with { Projects = 1, Mw = 40, AwardYears = 2 };
            var model = new YearsModel(Years, Growth, ExitAfter: 2, entry);
            var (path, years) = PathOf(sample.Input, model, Uncertainty.Usual with { Withdrawal = 0.1m });

            foreach (var (row, year) in path.Years.Zip(years))
            {
                var saved = ThroughFiles(year);
                var result = Engine.Clear(saved.Auction);

                Assert.Equal(year.Auction.Sha256, saved.Auction.Sha256);
                Assert.Equal((row.Price, row.Cleared), (result.Price.Euro, result.Cleared));
                Assert.Equal(row.Cost, result.AnnualCost + saved.Running.AnnualCost);
            }
        });

    [Fact]
    public void Without_draws_exit_or_entry_a_path_is_each_folder_cleared_and_carried_forward() =>
        Seeded.ForAll(Varied(TinyAuctions.Any), 200, sample =>
        {
            var model = new YearsModel(Years, Growth, ExitAfter: 0, YearsModel.Usual.Entry with { Projects = 0 });
            var (path, years) = PathOf(sample.Input, model, new Uncertainty(1, 1, 0, 0, 0, 0, 0));

            var folder = new AuctionYear(sample.Auction, RunningAwards.None);
            foreach (var (row, year) in path.Years.Zip(years))
            {
                var result = Engine.Clear(folder.Auction);

                Assert.Equal(year.Auction.Sha256, folder.Auction.Sha256);
                Assert.Equal((row.Price, row.Cleared), (result.Price.Euro, result.Cleared));
                Assert.Equal(Sizes(sample.Auction.Units), Sizes(folder.WholeUnits));
                folder = ThroughFiles(CarryForward.From(folder, result.Awards, Growth));
            }
        });

    private static Dictionary<string, (Capacity, Capacity?)> Sizes(IEnumerable<Unit> units) =>
        units.ToDictionary(unit => unit.Name, unit => (unit.Size, unit.StatedCapped));

    private static (YearsPath Path, List<AuctionYear> Years) PathOf(
        AuctionInput input,
        YearsModel model,
        Uncertainty drawn
    )
    {
        var files = AsAuction(AuctionWriter.Files(input));
        var study = new StudyRequest(files, [], [], StudyFile: null, FollowCaps: false, drawn, Checks: 0);
        var request = new YearsRequest(study, model, RunningAwards: null);
        var plan = new YearsPlan(request, new StudyPlan(study, new Findings()), new Findings());

        List<AuctionYear> years = [];
        var solver = new StudySolver(Engine, Engine, StudySolver.UsualLimit);
        var path = new PathClearing(plan, solver).Clear(0, CancellationToken.None, years.Add);
        Assert.True(path.IsComplete, path.Years[^1].Cause);
        Assert.Equal(Years, years.Count);
        return (path, years);
    }

    private static AuctionYear ThroughFiles(AuctionYear year)
    {
        var files = YearFolder.Files(year, madeFrom: [], caveats: []);
        var auction = AsAuction(files).Read([], fitOffers: false, new Findings()).Auction;
        var record = AsInput(files, RunningAwardsFile.FileName);
        return new AuctionYear(auction, RunningAwardsFile.Read(record, auction, new Findings()));
    }

    private static AuctionFiles AsAuction(List<OutputFile> files) =>
        new(AsInput(files, "auction.json"), AsInput(files, "units.csv"), AsInput(files, "offers.csv"));

    private static InputFile AsInput(List<OutputFile> files, string name) =>
        new(name, files.Single(file => file.Name == name).ToBytes());

    /// <summary>Units become partly existing, refurbished or capped, with awards short enough to come back.</summary>
    private static Gen<TinyAuctions.Sample> Varied(Gen<TinyAuctions.Sample> samples) =>
        from sample in samples
        from seed in Gen.Choose(0, 1_000_000)
        select new TinyAuctions.Sample(Vary(sample.Input, Dice.For(seed)));

    private static AuctionInput Vary(AuctionInput input, Dice dice)
    {
        var varied = input with
        {
            Units = [.. input.Units.Select(unit => Vary(unit, dice))],
            Offers = [.. input.Offers.Select(step => step with { Years = (int)dice.Between(1, 3) })],
        };
        return Auction.CreateFitted(varied).Input;
    }

    private static Unit Vary(Unit unit, Dice dice)
    {
        var existing = dice.Chance(30) ? Capacity.Zero : SomeOf(unit.Size);
        var isAutoproducer = dice.Chance(20);
        return unit with
        {
            Kind = isAutoproducer ? UnitKind.Autoproducer : UnitKind.Generator,
            Existing = existing,
            New = unit.Size - existing,
            Generation = isAutoproducer ? SomeOf(existing) : null,
            StatedCapped = dice.Chance(20) ? SomeOf(unit.Size) : null,
            StatedMustOffer = dice.Chance(20) ? SomeOf(existing) : null,
            ExistingMaxYears = 3,
        };

        Capacity SomeOf(Capacity size) => Capacity.FromKilowatts(dice.Between(0, size.Kilowatts));
    }
}

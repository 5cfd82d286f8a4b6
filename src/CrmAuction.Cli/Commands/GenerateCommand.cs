using System.CommandLine;
using CrmAuction.Cli.Terminal;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Markets;

namespace CrmAuction.Cli.Commands;

internal sealed class GenerateCommand : AuctionCommand
{
    private readonly Argument<string> folder = CommonOptions.NewFolder();
    private readonly Option<MarketFamily?> family = CommonOptions.Choice<MarketFamily>(
        "--family",
        "typical (the default): a third of the steps inflexible. lumpy: all inflexible. "
            + "tied: all inflexible, and most generators at the cap. "
            + "The other five are crowded: each unit offers one step, at zero or near a cap."
    );

    private readonly Option<AuctionFormat?> format = CommonOptions.Choice<AuctionFormat>(
        "--format",
        "The auction's format. The default is additive, and combinatorial for a crowded family."
    );
    private readonly Option<long> scale = CommonOptions.Whole(
        "--scale",
        "Times the island's size, which is 106 units.",
        1,
        1,
        InventedMarket.LargestScale(MarketFamily.Typical)
    );

    public GenerateCommand()
        : base(
            "generate",
            "Write an invented market. The same seed always gives the same one.",
            "generate invented --family tied --scale 10 --seed 7"
        )
    {
        Add(folder);
        AddAll(family, scale, Common.Seed, format, Common.Json);
    }

    public override ExitCode Run(Invocation call)
    {
        var path = call.Get(folder);
        var chosenFamily = call.Get(family) ?? MarketFamily.Typical;
        var chosenScale = (int)call.Get(scale);
        var largest = InventedMarket.LargestScale(chosenFamily);
        if (chosenScale > largest)
        {
            throw new InvalidInputException(
                new Place(scale.Name),
                $"{chosenScale} is too large: a {chosenFamily.Word()} market allows at most {largest}."
            );
        }

        var market = InventedMarket.Generate(chosenFamily, chosenScale, call.Get(Common.Seed), call.Get(format));
        var files = AuctionWriter.Files(market);
        OutputFolder.WriteNew(path, files, call.Stop);
        call.Output.Wrote(path, files, call.Get(Common.Json), next: $"crm-auction clear {Printer.AsArgument(path)}");
        return ExitCode.Done;
    }
}

using System.Text.Json.Nodes;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Calculations.Chain;

/// <summary>A calculation that has been run as part of the chain.</summary>
internal sealed record ChainStep(string Name, Worksheet Sheet, IReadOnlyList<Fault> Warnings)
{
    /// <summary>What the step's own command would save.</summary>
    public List<OutputFile> Files => WorksheetFiles.All(Sheet, Name, Warnings.Select(warning => warning.ToString()));

    public DerivedValues Derived => new(Name, Sheet.AuctionKeys, Sheet.Caveats);

    public JsonNode? this[string auctionKey] => Sheet.AuctionKeys[auctionKey];

    /// <summary>One of its <see cref="Files"/>, for a later step to read.</summary>
    /// <param name="ending">What follows the step's name, such as results.json.</param>
    public InputFile Hand(string ending)
    {
        var file = Files.Single(each => each.Name == $"{Name}-{ending}");
        return new InputFile(file.Name, file.ToBytes());
    }
}

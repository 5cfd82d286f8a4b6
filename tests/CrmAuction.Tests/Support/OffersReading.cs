using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Tests.Support;

/// <summary>What came of reading a workbook of offers, whose unit A is in euro.</summary>
internal sealed record OffersReading(List<OfferStep> Steps, string[] Faults, string[] Warnings)
{
    /// <summary>Of a workbook that must not have been refused.</summary>
    public (decimal Mw, decimal Price)[] Figures
    {
        get
        {
            Assert.Empty(Faults);
            return [.. Steps.Select(step => (step.Quantity.Megawatts, step.Price.PerKilowatt))];
        }
    }

    public static OffersReading Of(byte[] book, string name = "offers.xlsx", bool isFrozen = false)
    {
        var findings = new Findings { IsFrozen = isFrozen };
        var unit = new Unit
        {
            Name = "A",
            Participant = "P",
            Currency = Currency.Eur,
        };
        var rows = TableReader.Read(new InputFile(name, book), OffersTable.Schema, findings);
        var steps = OffersTable.Read(rows, [unit], new Gaps());
        var faults = findings.Refusal().Faults.Select(fault => $"{fault}");
        return new OffersReading(steps, [.. faults], [.. findings.Warnings.Select(warning => $"{warning}")]);
    }
}

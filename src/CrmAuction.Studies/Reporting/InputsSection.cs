using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;

namespace CrmAuction.Studies.Reporting;

/// <summary>What a study was made from: its files, what was changed, and the terms that resulted.</summary>
internal static class InputsSection
{
    public static Html Of(Provenance provenance, PriceDisplay? display = null)
    {
        var files = provenance.Files.Select(file => (file.Name, (string?)$"SHA-256 {file.Sha256}"));
        var facts = Page.Facts([
            .. files,
            ("Changed for this run", Joined(provenance.Settings)),
            ("Varied", Joined(provenance.Varied)),
        ]);
        var note = Page.Note("The rules and parameters below are those from which the study starts.");
        var perKilowatt = PriceDisplay.Default with { PerKilowatt = true };
        return Html.Concat(
            Page.Section("Inputs", $"{facts}{note}"),
            PublicSections.Terms(PublicTerms.Of(provenance.Auction), display: display ?? perKilowatt)
        );
    }

    private static string? Joined(IReadOnlyList<string> assignments) =>
        assignments.Count > 0 ? string.Join("; ", assignments) : null;
}

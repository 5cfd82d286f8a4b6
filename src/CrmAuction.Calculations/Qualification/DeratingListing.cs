using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Qualification;

/// <summary>De-rating factors as a table that <see cref="DeratingTable"/> reads back.</summary>
internal static class DeratingListing
{
    public const string Name = "derating";

    public static Listing Of(IEnumerable<DeratingBand> bands) =>
        Listing.Of(
            "De-rating factors",
            Name,
            bands,
            ("technology", "Technology", band => band.Technology),
            ("up_to_mw", "Up to, MW", band => band.UpTo == Limits.Capacity ? null : Exact.Trim(band.UpTo.Megawatts)),
            ("factor", "Factor", band => band.Factor)
        ) with
        {
            Note = "A dash stands for any size.",
        };
}

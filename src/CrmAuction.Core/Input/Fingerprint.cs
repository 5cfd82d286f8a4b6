using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Input;

/// <summary>
/// Hashes a valid auction. Stored results name their input by this hash, so the text that is hashed is a
/// file format: a field added later must leave the hash of an auction that does not use it unchanged.
/// </summary>
internal static class Fingerprint
{
    public static string Of(Auction auction)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var line = new StringBuilder();
        var given = auction.Parameters;
        Add(
            "auction",
            given.Name,
            given.Delivery?.Start.DayNumber,
            given.Delivery?.End.DayNumber,
            given.Format.Word(),
            given.PriceRule.Word()
        );
        Add("settings", Exact.Trim(given.OfferPriceClearanceRatio), given.LotSeed, given.Rate?.Key, given.Rate?.Quote);
        Add(
            "prices",
            given.NetCone.CentsPerMegawatt,
            auction.Caps.Apc.CentsPerMegawatt,
            auction.Caps.Ecpc.CentsPerMegawatt
        );
        Add(
            "quantities",
            given.Requirement.Kilowatts,
            given.NonParticipating.Kilowatts,
            given.AlreadyAwarded.Kilowatts
        );
        foreach (var point in auction.Curve.UnshiftedPoints)
        {
            Add("point", point.Quantity.Kilowatts, point.Price.CentsPerMegawatt);
        }

        foreach (var zone in auction.Zones)
        {
            Add("zone", Names.Key(zone.Name), Names.Key(zone.Parent ?? ""), zone.Minimum.Kilowatts);
        }

        foreach (var unit in auction.Units)
        {
            Add(
                "unit",
                Names.Key(unit.Name),
                Names.Key(unit.Participant),
                Names.Key(unit.Zone ?? ""),
                unit.Currency.Code(),
                unit.Kind.Word(),
                unit.Technology
            );
            Add("size", unit.Existing.Kilowatts, unit.New.Kilowatts, unit.Capped.Kilowatts, unit.MustOffer.Kilowatts);
            Add("terms", unit.Uspc?.CentsPerMegawatt, unit.MaxYears, unit.Clean, unit.MultiYearExempt, unit.OptedOut);
            if (unit.ExistingMaxYears != 1)
            {
                Add("refurbished", unit.ExistingMaxYears);
            }
        }

        foreach (var step in auction.Steps)
        {
            Add(
                "step",
                Names.Key(step.Unit.Name),
                step.Quantity.Kilowatts,
                step.Price.CentsPerMegawatt,
                step.Flexible,
                step.Years,
                step.IsDefault
            );
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());

        // Each field carries its length, so that no name can pass for two fields.
        void Add(params ReadOnlySpan<object?> fields)
        {
            line.Clear();
            foreach (var value in fields)
            {
                var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
                line.Append(text.Length).Append(':').Append(text);
            }

            hash.AppendData(Encoding.UTF8.GetBytes(line.Append('\n').ToString()));
        }
    }
}

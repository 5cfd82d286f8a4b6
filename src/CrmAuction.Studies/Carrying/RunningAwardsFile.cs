using System.Text.Json.Nodes;
using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Core.Zones;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;

namespace CrmAuction.Studies.Carrying;

/// <summary>
/// The file in which a folder remembers its running awards. Clearing never reads it, so it changes no hash or result.
/// </summary>
internal static class RunningAwardsFile
{
    public const string FileName = "running-awards.json";
    public const string Role = "running_awards";

    private static readonly JsonKey DeliveryStart = new("delivery_start");
    private static readonly JsonKey Awards = new("awards") { Required = true };
    private static readonly JsonKey CoveredZones = new("covered_zones");
    private static readonly JsonKey MadeFrom = new("made_from");
    private static readonly JsonKey Part = new("returns_as") { Required = true };
    private static readonly JsonKey YearsLeft = new("years_left") { Required = true };
    private static readonly JsonKey AwardPrice = new(JsonKey.Price("award_price")) { Required = true };
    private static readonly JsonKey AnnualCost = new("annual_cost_eur") { Required = true };
    private static readonly JsonKey OfferPrice = new(JsonKey.Price("offer_price")) { Required = true };
    private static readonly JsonKey Flexible = new("flexible") { Required = true };
    private static readonly JsonKeys AwardKeys = new(Part, YearsLeft, AwardPrice, AnnualCost, OfferPrice, Flexible);
    private static readonly JsonKeys ZoneKeys = new(ParametersFile.ZoneName, ParametersFile.ZoneMinimum);
    private static readonly decimal MaxCost = (Limits.Capacity * Limits.Price).ToMoney().Amount;

    /// <param name="path">Of a file that is kept elsewhere; null for the folder's own.</param>
    /// <returns>Null if there is none, or if it was refused.</returns>
    public static InputFile? Find(string folder, string? path, Findings findings)
    {
        if (path is not null)
        {
            return InputFile.Read(path, findings, Path.GetFileName(path));
        }

        var own = Path.Combine(folder, FileName);
        return File.Exists(own) ? InputFile.Read(own, findings, FileName) : null;
    }

    /// <param name="file">Null if the auction has none.</param>
    /// <exception cref="InvalidInputException">The file is faulty, or is not of this auction.</exception>
    public static RunningAwards Read(InputFile? file, Auction auction, Findings findings)
    {
        var running = file is null ? RunningAwards.None : ReadAndCheck(file, auction, findings);
        var unrecorded = auction.Parameters.AlreadyAwarded - running.Size;
        if (unrecorded > Capacity.Zero)
        {
            findings.Warn(
                auction.Parameters.Locate("already_awarded_mw").Place,
                $"{unrecorded} of already_awarded_mw is in no {FileName}, so its end and its cost are not known. "
                    + "It is taken to run on. If its record is kept elsewhere, give --running-awards."
            );
        }

        return running;
    }

    /// <param name="madeFrom">What the year was made from. It is kept for the reader, and never read back.</param>
    public static OutputFile Write(AuctionYear year, JsonObject madeFrom)
    {
        var start = year.Auction.Parameters.Delivery?.Start;
        var document = new JsonObject
        {
            [FormatVersion.Key.Names[0]] = FormatVersion.Current,
            [DeliveryStart.Names[0]] = start is null ? null : $"{start:yyyy-MM-dd}",
            [Awards.Names[0]] = year.Running.Awards.ToJson(AsJson),
            [CoveredZones.Names[0]] = year.Running.CoveredZones.ToJson(AsJson),
            [MadeFrom.Names[0]] = madeFrom.DeepClone(),
        };
        return new(FileName, OutputFile.Text(text => text.WriteLine(document.ToJsonString(JsonOutput.Options()))));
    }

    private static RunningAwards ReadAndCheck(InputFile file, Auction auction, Findings findings)
    {
        var fields = JsonFields.OfFile(file, findings, DeliveryStart, Awards, CoveredZones, MadeFrom);
        var awards = Items(fields, Awards).Select((item, index) => ReadAward(item, index, findings));
        var zones = Items(fields, CoveredZones).Select((item, index) => ReadZone(item, index, findings));
        var running = new RunningAwards([.. awards.OfType<RunningAward>()], [.. zones]);
        var start = fields.Get(DeliveryStart, field => field.Date());
        if (start is not null && auction.Parameters.Delivery is { } delivery && delivery.Start != start)
        {
            findings.Refuse(
                file.Place,
                $"this is the record for delivery from {start:yyyy-MM-dd}, "
                    + $"but the auction delivers from {delivery.Start:yyyy-MM-dd}. Use that year's record."
            );
        }

        findings.ThrowIfRefused();
        running.Check(auction, file.Place, findings);
        findings.ThrowIfRefused();
        return running;
    }

    private static IReadOnlyList<JsonItem> Items(JsonFields fields, JsonKey key) =>
        fields.Get(key, field => field.List()) ?? [];

    /// <returns>Null if its unit was refused.</returns>
    private static RunningAward? ReadAward(JsonItem item, int index, Findings findings)
    {
        var fields = new JsonFields(item, AwardKeys, $"award {index + 1}", findings);
        if (fields.Get(Part, field => ReadPart(field, findings)) is not { } part)
        {
            return null;
        }

        var cost = fields.Get(AnnualCost, field => field.Amount(Currency.Eur, 0, MaxCost)) ?? 0;
        return new RunningAward(
            part,
            fields.Get(YearsLeft, field => field.Whole(1, Limits.Years - 1)) ?? 1,
            fields.Get(AwardPrice, field => ReadPrice(field, part.Currency)),
            Money.FromCents((long)Math.Round(cost * 100)),
            fields.Get(OfferPrice, field => ReadPrice(field, part.Currency)),
            fields.Get(Flexible, field => field.YesNo()) ?? false
        );
    }

    private static Unit? ReadPart(JsonField field, Findings findings)
    {
        var rows = JsonTable.Rows([field.Item], UnitsTable.Schema, findings);
        var part = UnitsTable.Read(rows, new Gaps()).SingleOrDefault();
        if (part is null)
        {
            return null;
        }

        Capacity?[] shares = [part.Generation, part.StatedCapped, part.StatedMustOffer];
        if (part.New != Capacity.Zero || part.Existing <= Capacity.Zero || part.Existing > Limits.Capacity)
        {
            field.Refuse($"must have a new_mw of 0, and an existing_mw above 0 and at most {Limits.Capacity}.");
        }
        else if (Array.Exists(shares, share => share < Capacity.Zero || share > part.Existing))
        {
            field.Refuse($"has a generation_mw, capped_mw or must_offer_mw that is not from 0 to its {part.Existing}.");
        }

        return part;
    }

    private static Price ReadPrice(JsonField field, Currency currency)
    {
        var price = field.Price(currency).GetValueOrDefault();
        if (Limits.Breach(price, currency) is { } breach)
        {
            field.Refuse(breach);
        }

        return price;
    }

    private static ZoneMinimum ReadZone(JsonItem item, int index, Findings findings)
    {
        var fields = new JsonFields(item, ZoneKeys, $"covered zone {index + 1}", findings);
        return new ZoneMinimum(
            fields.Get(ParametersFile.ZoneName, field => field.Text()) ?? "",
            fields.Get(ParametersFile.ZoneMinimum, field => field.Size()) ?? default
        );
    }

    private static JsonObject AsJson(RunningAward award) =>
        new()
        {
            [Part.Names[0]] = AsJson(award.Part),
            [YearsLeft.Names[0]] = award.YearsLeft,
            ["award_price_per_kw"] = Exact.Trim(award.Price.PerKilowatt),
            [AnnualCost.Names[0]] = award.AnnualCost.Amount,
            ["offer_price_per_kw"] = Exact.Trim(award.OfferPrice.PerKilowatt),
            [Flexible.Names[0]] = award.Flexible,
        };

    private static JsonObject AsJson(Unit part)
    {
        var table = UnitsTable.Write([part]);
        var cells = table.Headers.Zip(table.Rows.Single()).Where(cell => cell.Second is not null);
        return new(cells.Select(cell => KeyValuePair.Create(cell.First, JsonReport.ToNode(cell.Second))));
    }

    private static JsonObject AsJson(ZoneMinimum zone) =>
        new()
        {
            [ParametersFile.ZoneName.Names[0]] = zone.Name,
            [ParametersFile.ZoneMinimum.Names[0]] = Exact.Trim(zone.Minimum.Megawatts),
        };
}

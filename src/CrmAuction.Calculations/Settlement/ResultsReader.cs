using System.Text.Json;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Results;

namespace CrmAuction.Calculations.Settlement;

/// <summary>
/// Reads the awards from the results.json that clear saved, or the awards.json that a firm downloaded.
/// </summary>
internal sealed class ResultsReader(Place place, Findings findings)
{
    /// <param name="start">With <paramref name="end"/>, in place of the results' own delivery period.</param>
    public static Awards Read(string path, DateOnly? start, DateOnly? end, Findings findings)
    {
        using var document = StatedResults.Open(path);
        return new ResultsReader(new Place(path), findings).ReadAwards(document.RootElement, start, end);
    }

    private Awards ReadAwards(JsonElement root, DateOnly? start, DateOnly? end)
    {
        RequireOptimal(root);
        var parameters = StatedResults.Member(root, "parameters");
        var firstYear = ReadFirstYear(StatedResults.Member(parameters, "delivery"), start, end);
        var firm = ReadFirm(root);
        var units = ReadUnits(root, firm is null ? "" : "own_", firstYear, ReadRate(parameters));
        var ofRivals = firm is null ? [] : ReadRivals(root, firm, firstYear);
        var earlier = Optional(parameters, "already_awarded_mw")?.Size() ?? default;
        var price = Optional(root, "clearing_price_eur_per_mw")?.Ratio(0, InputLimits.Money);
        findings.ThrowIfRefused();

        var ends = units.SelectMany(unit => unit.Options).Select(option => option.Term.To);
        var delivery = firstYear with { To = ends.Append(firstYear.To).Max() };
        return new Awards(units, delivery, earlier)
        {
            Firm = firm,
            OfRivals = ofRivals,
            ClearingPricePerMw = price,
        };
    }

    /// <returns>Null for results.json, which has every firm's awards.</returns>
    private string? ReadFirm(JsonElement root)
    {
        if (StatedResults.Member(root, "own_awards") is not { } own)
        {
            return null;
        }

        return own.ValueKind == JsonValueKind.Array
            ? Required(root, "participant").Text()
            : throw Fault("these are the public results, which lack the steps. Use your firm's own awards.json.");
    }

    private List<ReliabilityOption> ReadRivals(JsonElement root, string firm, Interval firstYear)
    {
        var rivals = Rows(root, "awards").FindAll(IsOfRival);
        RefuseRepeats(rivals.Select(NameOfPublic), "awards");
        return
        [
            .. rivals.Select(award => ReadOption(award, firstYear, " of a public award")).OfType<ReliabilityOption>(),
        ];

        bool IsOfRival(JsonElement award) =>
            !Names.Comparer.Equals($"{StatedResults.Member(award, "participant")}", firm);
    }

    /// <summary>The public list has no steps, but one row for each unit, price and term.</summary>
    private static string NameOfPublic(JsonElement award)
    {
        var unit = StatedResults.Member(award, "unit");
        var price = StatedResults.Member(award, "award_price_per_mw");
        var years = StatedResults.Member(award, "years");
        return $"{unit}, {years}-year at {price}";
    }

    private void RequireOptimal(JsonElement root)
    {
        var status = Required(root, "status").Text();
        if (status != "optimal")
        {
            throw Fault(
                $"its status is {Names.Quote(status ?? "")}. Only a result that was proved optimal is settled."
            );
        }
    }

    /// <summary>The term of a one-year award, which need not be twelve months.</summary>
    private Interval ReadFirstYear(JsonElement? delivery, DateOnly? start, DateOnly? end)
    {
        const string Advice = "Give --delivery-start and --delivery-end.";
        start ??= Optional(delivery, "start", " of delivery")?.Date();
        end ??= Optional(delivery, "end", " of delivery")?.Date();
        if (start is not { } first || end is not { } last)
        {
            throw Fault($"the auction states no delivery period. {Advice}");
        }

        if (first.Year < 1970 || last.Year > 2200 || last < first)
        {
            throw Fault($"delivery must end after it starts, between 1970 and 2200. {Advice}");
        }

        return new Interval(first.ToDateTime(default), last.AddDays(1).ToDateTime(default));
    }

    private ExchangeRate? ReadRate(JsonElement? parameters)
    {
        if (Optional(parameters, "gbp_per_eur")?.Ratio(0.001m, 1000) is { } pounds)
        {
            return ExchangeRate.FromGbpPerEur(pounds);
        }

        if (Optional(parameters, "eur_per_gbp")?.Ratio(0.001m, 1000) is { } euro)
        {
            return ExchangeRate.FromEurPerGbp(euro);
        }

        return null;
    }

    /// <param name="prefix">Of the keys "awards" and "units".</param>
    private List<Holding> ReadUnits(JsonElement root, string prefix, Interval firstYear, ExchangeRate? rate)
    {
        var awardRows = Rows(root, $"{prefix}awards");
        var unitRows = Rows(root, $"{prefix}units");
        var numbered = awardRows.Where(award => StatedResults.Member(award, "step") is not null);
        RefuseRepeats(numbered.Select(StatedResults.NameOf), $"{prefix}awards");
        RefuseRepeats(unitRows.Select(UnitOf), $"{prefix}units");
        findings.ThrowIfRefused();

        var awards = awardRows.ToLookup(award => $"{StatedResults.Member(award, "unit")}", Names.Comparer);
        var units = unitRows.ConvertAll(unit => ReadUnit(unit, awards, firstYear, rate));
        var listed = units.Select(unit => unit.Name);
        foreach (var name in awards.Select(own => own.Key).Except(listed, Names.Comparer))
        {
            findings.Refuse(place, $"unit {Names.Quote(name)} has awards, so it must be among the units once.");
        }

        return units;
    }

    private static List<JsonElement> Rows(JsonElement root, string key) =>
        StatedResults.Member(root, key) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    private void RefuseRepeats(IEnumerable<string> names, string list)
    {
        foreach (var (name, times) in names.CountBy(name => name, Names.Comparer).Where(each => each.Value > 1))
        {
            findings.Refuse(
                place,
                $"{Names.Quote(name)} is listed {times} times in {list}. Use the file as crm-auction wrote it."
            );
        }
    }

    private string UnitOf(JsonElement unit) => Required(unit, "unit", " of a unit").Text() ?? "";

    private Holding ReadUnit(
        JsonElement unit,
        ILookup<string, JsonElement> awards,
        Interval firstYear,
        ExchangeRate? rate
    )
    {
        var name = UnitOf(unit);
        var of = $" of unit {Names.Shorten(name)}";
        var kind = Required(unit, "kind", of).Choice<UnitKind>();
        var newCapacity = Required(unit, "cleared_new_mw", of).Size() ?? default;
        var inPounds = Required(unit, "currency", of).Currency() == Currency.Gbp;
        if (inPounds && rate is null)
        {
            throw Fault($"unit {Names.Shorten(name)} is in GBP, but there is no exchange rate.");
        }

        var options = awards[name].Select(award => ReadOption(award, firstYear, of)).OfType<ReliabilityOption>();
        var holding = new Holding(name, kind == UnitKind.Dsu, newCapacity, inPounds ? rate : null, [.. options])
        {
            IsVariable = kind == UnitKind.Variable,
        };
        if (Required(unit, "annual_payment", of).Ratio() is { } stated && stated != holding.AnnualFee.Amount)
        {
            findings.Refuse(
                place,
                $"annual_payment{of} is {stated}, but its awards come to {holding.AnnualFee.Amount}. "
                    + "Check the file with verify, or a firm's awards with verify-receipt."
            );
        }

        return holding;
    }

    /// <returns>Null for a step that did not clear.</returns>
    private ReliabilityOption? ReadOption(JsonElement award, Interval firstYear, string of)
    {
        if (Required(award, "cleared_mw", of).Size() is not { Kilowatts: > 0 } size)
        {
            return null;
        }

        var price = Required(award, "award_price_per_mw", of).Price(null) ?? default;
        var annualFee = (size * price).ToMoney();
        var years = Required(award, "years", of).Whole(1, Limits.Years) ?? 1;
        return new ReliabilityOption(size, annualFee, firstYear with { To = firstYear.To.AddYears(years - 1) });
    }

    private JsonField Required(JsonElement? owner, string key, string of = "") =>
        Optional(owner, key, of) ?? throw Fault($"{key}{of} is missing. Use results.json as clear wrote it.");

    private JsonField? Optional(JsonElement? owner, string key, string of = "")
    {
        if (StatedResults.Member(owner, key) is not { ValueKind: not JsonValueKind.Null } value)
        {
            return null;
        }

        return new JsonField(key, of, new JsonItem(key, value.ValueKind, value.ToString(), [], place), findings);
    }

    private InvalidInputException Fault(string message) => new(place, message);
}

using System.Text.Json;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files.Json;
using CrmAuction.Files.Numbers;
using CrmAuction.Files.Results;
using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Settlement;

/// <summary>What a results.json awards, and when.</summary>
/// <param name="Units">Every unit of the auction, with or without an award.</param>
/// <param name="Earlier">Capacity under options from earlier auctions.</param>
internal sealed record Awarded(IReadOnlyList<Holding> Units, DateTime Start, DateTime End, Capacity Earlier)
{
    public IEnumerable<Holding> Holders => Units.Where(unit => unit.Options.Count > 0);

    /// <summary>Asks for the inputs now, and reads the file when called.</summary>
    public static Func<Awarded> Ask(Inputs inputs)
    {
        var (path, start, end) = (
            inputs.PathOf("results", required: true),
            inputs.Field("delivery_start")?.Date(),
            inputs.Field("delivery_end")?.Date()
        );
        return () => Read(path!, start, end, inputs.Findings);
    }

    /// <param name="start">In place of the results' own delivery period.</param>
    public static Awarded Read(string path, DateOnly? start, DateOnly? end, Findings findings)
    {
        using var document = StatedResults.Open(path);
        var (root, place) = (document.RootElement, new Place(path));
        if (Get(root, "status", "").Text() is var status and not "optimal")
        {
            throw new InvalidInputException(
                place,
                $"its status is {Names.Quote(status ?? "")}. Only a result that was proved optimal is settled."
            );
        }

        var parameters = StatedResults.Member(root, "parameters");
        var delivery = StatedResults.Member(parameters, "delivery");
        (start, end) = (
            start ?? Maybe(delivery, "start", " of delivery")?.Date(),
            end ?? Maybe(delivery, "end", " of delivery")?.Date()
        );
        if (start is not { Year: >= 1970 } first || end is not { Year: <= 2200 } last || last < first)
        {
            throw new InvalidInputException(
                place,
                $"{(start is null || end is null ? "the auction states no delivery period" : "delivery must end after it starts, between 1970 and 2200")}. Give --delivery-start and --delivery-end."
            );
        }

        var (opens, closes) = (first.ToDateTime(default), last.AddDays(1).ToDateTime(default));
        var rate =
            Maybe(parameters, "gbp_per_eur", "")?.Ratio(0.001m, 1000) is { } pounds ? ExchangeRate.FromGbpPerEur(pounds)
            : Maybe(parameters, "eur_per_gbp", "")?.Ratio(0.001m, 1000) is { } euro ? ExchangeRate.FromEurPerGbp(euro)
            : null;
        var awards = root.GetProperty("awards")
            .EnumerateArray()
            .ToLookup(award => $"{StatedResults.Member(award, "unit")}", Names.Comparer);
        List<Holding> units = StatedResults.Member(root, "units") is { ValueKind: JsonValueKind.Array } list
            ? [.. list.EnumerateArray().Select(HoldingOf)]
            : [];
        var listed = units.ToLookup(unit => unit.Unit, Names.Comparer);
        foreach (var name in awards.Select(own => own.Key).Where(name => listed[name].Count() != 1))
        {
            findings.Refuse(place, $"unit {Names.Quote(name)} has awards, so it must be among the units once.");
        }

        var earlier = Maybe(parameters, "already_awarded_mw", "")?.Size() ?? default;
        findings.ThrowIfRefused();
        return new Awarded(
            units,
            opens,
            units.SelectMany(unit => unit.Options).Select(option => option.End).Append(closes).Max(),
            earlier
        );

        Holding HoldingOf(JsonElement unit)
        {
            var name = Get(unit, "unit", " of a unit").Text() ?? "";
            var of = $" of unit {Names.Shorten(name)}";
            var holding = new Holding(
                name,
                Get(unit, "kind", of).Choice<UnitKind>() == UnitKind.Dsu,
                Get(unit, "cleared_new_mw", of).Size() ?? default,
                Get(unit, "currency", of).Currency() != Currency.Gbp
                    ? null
                    : rate
                        ?? throw new InvalidInputException(
                            place,
                            $"unit {Names.Shorten(name)} is in GBP, but there is no exchange rate."
                        ),
                [.. awards[name].Select(award => OptionOf(award, of)).OfType<Option>()]
            );
            if (Get(unit, "annual_payment", of).Ratio() is { } stated && stated != holding.AnnualFee.Amount)
            {
                findings.Refuse(
                    place,
                    $"annual_payment{of} is {stated}, but its awards come to {holding.AnnualFee.Amount}. Check the file with verify."
                );
            }

            return holding;
        }

        Option? OptionOf(JsonElement award, string of) =>
            Get(award, "cleared_mw", of).Size() is { Kilowatts: > 0 } size
                ? new Option(
                    size,
                    (size * (Get(award, "award_price_per_mw", of).Price(null) ?? default)).ToMoney(),
                    opens,
                    closes.AddYears((Get(award, "years", of).Whole(1, Limits.Years) ?? 1) - 1)
                )
                : null;

        JsonField Get(JsonElement? owner, string key, string of) =>
            Maybe(owner, key, of)
            ?? throw new InvalidInputException(place, $"{key}{of} is missing. Use results.json as clear wrote it.");

        JsonField? Maybe(JsonElement? owner, string key, string of) =>
            StatedResults.Member(owner, key) is { ValueKind: not JsonValueKind.Null } value
                ? new JsonField(key, of, new JsonItem(key, value.ValueKind, value.ToString(), [], place), findings)
                : null;
    }

    /// <summary>The half hours of a trace, which must lie within delivery.</summary>
    public Periods HalfHoursOf(TimeSeries trace)
    {
        var periods = trace.HalfHours();
        return IrishTime.Of(periods.Start).DateTime >= Start && IrishTime.Of(periods.End).DateTime <= End
            ? periods
            : throw new InvalidInputException(
                trace.Place,
                $"it runs from {periods}, outside delivery, which is {Start:yyyy-MM-dd} to {End.AddDays(-1):yyyy-MM-dd}. Choose days with --from and --to."
            );
    }

    /// <summary>A stretch of time, cut where months begin.</summary>
    public static IEnumerable<(DateTime From, DateTime To)> Months(DateTime from, DateTime to)
    {
        for (var next = TradingCalendar.Month(from).AddMonths(1); from < to; (from, next) = (next, next.AddMonths(1)))
        {
            yield return (from, next < to ? next : to);
        }
    }

    public static List<(DateTime From, DateTime To)> Months(Periods periods) =>
        [.. Months(IrishTime.Of(periods.Start).DateTime, IrishTime.Of(periods.End).DateTime)];

    /// <summary>Each unit's fee for a month is converted on its own, so that months and units add up alike.</summary>
    public Money FeesInEuro((DateTime From, DateTime To) month) =>
        Holders.Total(unit => unit.InEuro(unit.Fee(month.From, month.To)));
}

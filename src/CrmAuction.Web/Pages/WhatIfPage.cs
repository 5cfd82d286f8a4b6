using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Auctions;
using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

/// <summary>Sliders over an auction. The script asks for just the outcome as they move; without it, a button reloads the page.</summary>
internal static class WhatIfPage
{
    private const int MostZones = 12;

    public static async Task<IResult> Show(User user, long id, Stage stage, long rivals, HttpContext context)
    {
        var (catalogue, query) = (context.Service<Catalogue>(), context.Request.Query);
        var auction = catalogue.Get(user, id);
        var sliders = Sliders(catalogue.Published(user, auction))
            .Select(slider => (Slider: slider, Value: query[slider.Key].FirstOrDefault() ?? $"{slider.Value}"))
            .ToList();
        var changes = new WhatIf(
            sliders
                .Where(set => set.Value != $"{set.Slider.Value}")
                .ToDictionary(set => set.Slider.Key, set => set.Value)
        );
        Html outcome;
        try
        {
            var (before, after) = await context
                .Service<Rehearsal>()
                .Clear(user, id, stage, rivals, changes, context.RequestAborted);
            outcome = Outcome(before, after);
        }
        catch (InvalidInputException refusal)
        {
            outcome = Layout.Alert(
                "These values do not make a valid auction:",
                refusal.Faults.Select(fault => fault.Message)
            );
        }

        return query.ContainsKey("outcome")
            ? Results.Content(outcome.ToString(), "text/html; charset=utf-8")
            : context.Show(
                "What if",
                $"""
                {Layout.Caution(
                    stage == Stage.Practice
                        ? PracticePages.Reminder
                        : "A what-if on the real offers. It changes no official result."
                )}
                <form class="sliders" data-live="outcome"><input type="hidden" name="rivals" value="{rivals}">
                {Html.Each(sliders, set => set.Slider.Render(set.Value))}
                <p class="row">{Forms.Button(
                    "Recalculate"
                )}<a class="button quiet" href="{context.Request.Path.Value}?rivals={rivals}">Reset</a></p></form>
                <div id="outcome">{outcome}</div>
                """,
                auction
            );
    }

    private static Html Outcome(ClearingResult before, ClearingResult after)
    {
        var open = PublicResult.Of(after);
        var change =
            $"Against the auction as it is: price {Signed(after.Price.Euro.PerMegawatt - before.Price.Euro.PerMegawatt, "€", "")} per MW, "
            + $"capacity {Signed((after.Cleared - before.Cleared).Megawatts, "", " MW")}, cost {Signed((after.AnnualCost - before.AnnualCost).Amount, "€", "")} a year. "
            + (
                after.Auction.Fitted.Count > 0
                    ? $"{Words.Count(after.Auction.Fitted.Count, "price")} fitted to the caps."
                    : ""
            );
        return $"{PublicSections.Figures(open)}<p role=\"status\">{change}</p>{MarketChart.Full(after)}{PublicSections.Zones(open)}";

        static string Signed(decimal value, string sign, string unit) =>
            $"{(value < 0 ? "−" : "+")}{sign}{Math.Abs(value):N0}{unit}";
    }

    private static IEnumerable<Slider> Sliders(Auction auction)
    {
        var given = auction.Parameters;
        var offered = auction.Units.Total(unit => unit.Size).Megawatts;
        return
        [
            .. given.DemandPoints is null
                ?
                [
                    new Slider(
                        "Zero crossing, × the requirement",
                        "zero_crossing_multiple",
                        given.ZeroCrossingMultiple,
                        1,
                        given.ZeroCrossingMultiple + 0.35m,
                        0.005m
                    ),
                ]
                : Array.Empty<Slider>(),
            new(
                "Net CONE, € per kW",
                "net_cone_per_kw",
                given.NetCone.PerKilowatt,
                given.NetCone.PerKilowatt / 2,
                given.NetCone.PerKilowatt * 1.5m,
                0.5m
            ),
            new(
                "Capacity Requirement, MW",
                "capacity_requirement_mw",
                given.Requirement.Megawatts,
                given.Requirement.Megawatts * 0.7m,
                given.Requirement.Megawatts * 1.3m,
                10
            ),
            .. auction
                .Zones.Take(MostZones)
                .Select(zone => new Slider(
                    $"Minimum in {zone.Name}, MW",
                    $"zones.{zone.Name}.minimum_mw",
                    zone.Minimum.Megawatts,
                    0,
                    Math.Max(zone.Minimum.Megawatts * 1.4m, offered / 10),
                    10
                )),
        ];
    }

    private sealed class Slider(string label, string key, decimal value, decimal least, decimal most, decimal step)
    {
        public string Key => key;

        public decimal Value { get; } = Exact.Trim(value);

        // A browser counts steps from the least value, and the auction's own must be one of them.
        public Html Render(string current) =>
            $"""
                <label><span>{label}</span><b>{current}</b><input type="range" name="{key}" aria-label="{label}" min="{Exact.Trim(
                    Value - (Math.Floor((Value - least) / step) * step)
                )}" max="{Exact.Trim(most)}" step="{step}" value="{current}"></label>
                """;
    }
}

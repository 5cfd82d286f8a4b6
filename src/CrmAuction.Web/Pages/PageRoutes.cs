using CrmAuction.Reports.Pages;
using CrmAuction.Web.Access;
using CrmAuction.Web.Auctions;

namespace CrmAuction.Web.Pages;

/// <summary>The pages. A form that succeeds sends the browser on to a page that is safe to reload.</summary>
internal static class PageRoutes
{
    public static void Map(RouteGroupBuilder site)
    {
        var (css, script) = (Page.Css + Asset("site.css"), Asset("site.js"));
        site.MapGet("/site.css", () => Results.Content(css, "text/css; charset=utf-8"));
        site.MapGet("/site.js", () => Results.Content(script, "text/javascript; charset=utf-8"));
        site.MapGet("/favicon.ico", Results.NoContent);
        site.MapGet("/", OverviewPages.Home);
        site.MapGet("/results/{id:long}", ResultPages.Public);
        site.MapGet("/sign-in/{token}", AccountPages.Welcome);
        site.MapPost("/sign-in/{token}", AccountPages.SignIn);
        site.MapGet("/account", (User user, HttpContext context) => AccountPages.Account(user, context, Html.Empty));
        site.MapPost("/account", AccountPages.Change);
        site.MapPost("/auctions", (User user, HttpContext form, Preparation preparation) =>
            Results.Redirect(
                $"/auctions/{preparation.Create(user, form.Field("name"), form.Choice<AuctionKind>("kind"))}"
            )
        );

        var auction = site.MapGroup("/auctions/{id:long}");
        auction.MapGet("", (User user, long id, HttpContext context) =>
            OverviewPages.Overview(user, id, context, Html.Empty)
        );
        auction.MapPost("/invitations", OverviewPages.Invite);
        auction.MapGet("/audit", OverviewPages.Audit);
        auction.MapGet("/offers", OfferPages.Show);
        auction.MapPost("/offers", OfferPages.Send);
        auction.MapGet("/offers.csv", OfferPages.Download);
        auction.MapGet("/practice", PracticePages.Show);
        auction.MapPost("/practice", PracticePages.Send);
        auction.MapGet("/results", ResultPages.Show);
        auction.MapGet("/bundle.zip", Bundle);
        foreach (var (prefix, stage) in new[] { ("/practice", Stage.Practice), ("", Stage.Official) })
        {
            auction.MapGet($"{prefix}/what-if", (User user, long id, long? rivals, HttpContext context) =>
                WhatIfPage.Show(user, id, stage, rivals ?? 1, context)
            );
            auction.MapGet(
                $"{prefix}/explanation",
                (User user, long id, string unit, long? rivals, HttpContext context) =>
                    ResultPages.Explain(user, id, stage, rivals ?? 1, unit, context)
            );
        }

        Act<Preparation>("/description", (it, user, id, form) =>
            it.Describe(user, id, form.Field("name"), form.Choice<AuctionKind>("kind"))
        );
        Act<Preparation>("/files", (it, user, id, form) =>
            it.Upload(user, id, form.Upload("parameters"), form.Upload("register"))
        );
        Act<Preparation>("/times", (it, user, id, form) =>
            it.Schedule(user, id, form.IrishMoment("opens"), form.IrishMoment("closes"))
        );
        Act<Invitations>("/revocation", (it, user, id, form) => it.Revoke(user, id, Whole(form, "user")));
        Act<Outcomes>("/clearing", (it, user, id, form) => it.RunAgain(user, id, Whole(form, "seconds")));
        Act<Outcomes>("/clearing/stop", (it, user, id, _) => it.StopClearing(user, id));
        Act<Outcomes>("/acceptance", (it, user, id, form) => it.AcceptSingleProof(user, id, form.Field("reason")));
        Act<Outcomes>("/publication", (it, user, id, form) =>
            it.Publish(user, id, form.Choice<AuctionState>("action"))
        );
        Act<Outcomes>("/sign-off", (it, user, id, _) => it.SignOff(user, id));

        void Act<T>(string path, Action<T, User, long, HttpContext> action)
            where T : notnull => auction.MapPost(path, (User user, long id, HttpContext context) =>
            {
                action(context.Service<T>(), user, id, context);
                return Results.Redirect($"/auctions/{id}");
            });
    }

    public static T Service<T>(this HttpContext context)
        where T : notnull => context.RequestServices.GetRequiredService<T>();

    public static IResult Bundle(User user, long id, Outcomes outcomes) =>
        Results.File(outcomes.Bundle(user, id), "application/zip", $"auction-{id}.zip");

    private static long Whole(HttpContext form, string name) =>
        long.TryParse(form.Field(name), out var number)
            ? number
            : throw Refusal.Invalid($"The {name} must be a whole number.");

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(PageRoutes).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

using System.Text.Json.Nodes;
using CrmAuction.Core.Input;
using CrmAuction.Files.Auctions;
using CrmAuction.Studies.Carrying;
using CrmAuction.Studies.Planning;
using CrmAuction.Studies.Security;

namespace CrmAuction.Studies.Years;

/// <summary>
/// A study's paths, by number. A path is one scenario under one draw, through all the years; its number is the draw,
/// from 0, times the number of scenarios, plus the scenario.
/// </summary>
internal sealed class YearsPlan
{
    public const long MaxRows = 1_000_000;

    private readonly Scenario[] scenarios;
    private readonly RunningAwards running;
    private readonly SecurityModel[]? securityByYear;

    /// <exception cref="InvalidInputException">
    /// The running awards or the entrants are refused, or it is too large.
    /// </exception>
    public YearsPlan(YearsRequest request, StudyPlan study, Findings findings)
    {
        Request = request;
        Study = study;
        if (study.Rows * Model.Years > MaxRows)
        {
            throw findings.Refusal(
                new Place("the study"),
                $"it has {study.Rows * Model.Years:N0} auctions to clear, past the limit of {MaxRows:N0}."
            );
        }

        running = RunningAwardsFile.Read(request.RunningAwards, study.Base, findings);
        scenarios = [.. Enumerable.Range(0, study.Count).Select(scenario => study.Build(scenario))];
        var runningNames = running.Awards.Select(award => award.Part.Name);
        Entrants = new Entrants(Model.Entry, study.Base.Parameters.NetCone, [.. study.UnitNames, .. runningNames]);
        if (Limits.Breach(Model.Entry.Technology, required: true) is { } breach)
        {
            findings.Refuse(new Place("--entrant-technology"), $"the name {breach}");
        }

        securityByYear = study.Request.Security is { } inputs ? SecurityByYear(inputs, findings) : null;
        findings.ThrowIfRefused();
    }

    public YearsRequest Request { get; }

    public StudyPlan Study { get; }

    public Entrants Entrants { get; }

    public YearsModel Model => Request.Model;

    public Uncertainty Uncertainty => Study.Request.Uncertainty!;

    public int Paths => (int)Study.Rows;

    public bool HasSecurity => securityByYear is not null;

    public Provenance Provenance
    {
        get
        {
            var ofStudy = Study.Provenance;
            UsedFile[] record = Request.RunningAwards is { } file ? [UsedFile.Of(RunningAwardsFile.Role, file)] : [];
            return ofStudy with { Files = [.. ofStudy.Files, .. record] };
        }
    }

    public int ScenarioOf(int path) => path % Study.Count;

    /// <summary>From 1.</summary>
    public int DrawOf(int path) => (path / Study.Count) + 1;

    public int PathOf(int scenario, int draw) => ((draw - 1) * Study.Count) + scenario;

    /// <param name="year">From 1.</param>
    public SecurityModel? SecurityIn(int year) => securityByYear?[year - 1];

    /// <returns>Either the year or why the scenario has none.</returns>
    public (AuctionYear? Year, string? Cause) FirstYear(int scenario)
    {
        if (scenarios[scenario].Auction is not { } auction)
        {
            return (null, scenarios[scenario].Cause);
        }

        var findings = new Findings();
        running.Check(auction, new Place(Request.RunningAwards?.Name ?? RunningAwardsFile.FileName), findings);
        return findings.FaultCount > 0
            ? (null, StudyPlan.CauseOf(findings.Refusal()))
            : (new AuctionYear(auction, running), null);
    }

    /// <summary>The model and the inputs, as every output records them.</summary>
    public JsonObject AsJson()
    {
        var figures = new JsonObject
        {
            ["study"] = "years",
            ["name"] = Study.Title,
            ["years"] = Model.Years,
            ["growth"] = Model.Growth,
            ["exit_after"] = Model.ExitAfter,
            ["entrants"] = Model.Entry.Projects,
            ["entrant_mw"] = Entrants.Size.Megawatts,
            ["entrant_price_per_kw"] = Entrants.Cheapest.PerKilowatt,
            ["entrant_price_step"] = Model.Entry.PriceStep,
            ["entrant_years"] = Model.Entry.AwardYears,
            ["entrant_technology"] = Model.Entry.Technology,
            ["draws"] = Uncertainty.Draws,
            ["seed"] = Uncertainty.Seed,
            ["price_spread"] = Uncertainty.UnitPrices,
            ["market_spread"] = Uncertainty.MarketPrices,
            ["withdrawal"] = Uncertainty.Withdrawal,
            ["requirement_spread"] = Uncertainty.Requirement,
            ["rate_spread"] = Uncertainty.Rate,
            ["follow_caps"] = Study.Request.FollowCaps,
        };
        return Provenance.AddTo(figures);
    }

    private SecurityModel[] SecurityByYear(SecurityInputs inputs, Findings findings)
    {
        var first = new SecurityModel(inputs, [.. new AuctionYear(Study.Base, running).WholeUnits]);
        first.Check(running.Awards.Select(award => award.Part), findings);
        CheckEntrants(first, findings);

        var byYear = new SecurityModel[Model.Years];
        var factor = 1m;
        for (var year = 0; year < byYear.Length; year++)
        {
            byYear[year] = year == 0 ? first : first.WithDemandTimes(factor);
            factor *= 1 + Model.Growth;
        }

        return byYear;
    }

    // That a project has no row in the fleet goes without saying, so its warning is dropped.
    private void CheckEntrants(SecurityModel security, Findings findings)
    {
        var own = new Findings();
        var project = Entrants.Project("projects", zone: null);
        security.Check([project], own);
        if (own.FaultCount > 0 && Model.Entry.Projects > 0)
        {
            findings.Refuse(
                project.Place,
                $"the fleet has no unit of the register whose technology is {Names.Quote(Model.Entry.Technology)}, "
                    + "so nothing says how often new plant fails. Name a technology that it has."
            );
        }
    }
}

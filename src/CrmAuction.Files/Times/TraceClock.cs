using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Decides the clock of times that name none, and holds a named one against the clock changes.</summary>
/// <param name="usual">That of the publisher whose layout the file has.</param>
internal sealed class TraceClock(TraceSettings settings, SeriesOptions options, WallClock? usual, Findings findings)
{
    public string Key => settings.ClockKey;

    /// <summary>The user has given the clock of this very trace.</summary>
    public bool IsStated => settings.Clock is not null || (settings.Key is null && options.Clock is not null);

    /// <summary>That of times which name none, unless it has to be guessed.</summary>
    public WallClock? Given => WallClock.Of(options.Clock) ?? usual;

    /// <returns>The clock of the readings that have none.</returns>
    /// <exception cref="InvalidInputException">The rows leave it in doubt, or contradict it.</exception>
    public WallClock For(List<Reading> readings)
    {
        var unnamed = readings.FindAll(row => row.Time.On is null);
        if (unnamed.Count > 0 && Given is null)
        {
            return Guess(ClockEvidence.In(unnamed));
        }

        var fallback = Given ?? WallClock.Irish;
        if (unnamed is [var first, ..])
        {
            TellOfUsualClock(first.Place, fallback);
        }

        var clocks = readings.Select(row => row.Time.On ?? fallback).Distinct().Take(2).ToList();
        if (!IsStated && clocks is [var only])
        {
            RefuseIfContradicted(only, ClockEvidence.In(readings));
        }

        if (!IsStated)
        {
            WarnOfLooseName(readings);
        }

        return fallback;
    }

    private void TellOfUsualClock(Place place, WallClock used)
    {
        if (usual is not null && usual != used)
        {
            findings.Warn(
                place,
                $"the times were read as {used.Name}, as --clock says, but this publisher writes {usual.Name}. "
                    + $"{Key} settles it."
            );
        }
        else if (options.Clock is null && used != WallClock.Irish)
        {
            findings.Warn(place, $"the times were read as {used.Name}, which this publisher writes. {Key} settles it.");
        }
    }

    private void RefuseIfContradicted(WallClock clock, List<ClockEvidence> evidence)
    {
        if (evidence.Find(night => night.Clock?.KeepsTimeWith(clock, night.Hour.Year) == false) is { } against)
        {
            var word = against.Clock == WallClock.Irish ? SeriesClock.Irish.Word() : SeriesClock.Cet.Word();
            throw findings.Refusal(
                against.Place,
                $"{against.Change}, yet they are given as {clock.Name}. "
                    + $"Remove any wrong label, and set {Key} to {word}. "
                    + $"If the rows are wrong instead, fix them, or set {Key} to their clock."
            );
        }
    }

    private void WarnOfLooseName(List<Reading> readings)
    {
        var index = readings.FindIndex(row =>
            row.Time.On is { Rival: { } rival } named && !named.AgreesWith(rival, row.Time.Clock)
        );
        if (index >= 0 && readings[index] is { Time.On: { } clock } first)
        {
            var how = clock.IsSteady ? $"{clock.Zone.Id} all year" : "a clock with summer time";
            findings.Warn(
                first.Place,
                $"{clock.Name} was read as {how}, though it is also written for {clock.Rival?.Name}, "
                    + "which differs by an hour here. If that is meant, change the label."
            );
        }
    }

    private WallClock Guess(List<ClockEvidence> evidence)
    {
        if (Find(NightPattern.Central) is { } central)
        {
            throw findings.Refusal(central.Place, $"{central.Change}. If that is their clock, set {Key} to cet.");
        }

        var irish = Find(NightPattern.Irish);
        if (Find(NightPattern.NothingSkipped) is { } steady)
        {
            var skipped = $"Irish clocks skip {steady.Hour:yyyy-MM-dd HH:mm}, yet it has a value";
            if (irish is not null)
            {
                throw findings.Refusal(
                    steady.Place,
                    $"{skipped}, while {irish.Change}. Fix the rows, and set {Key} to their clock."
                );
            }

            findings.Warn(steady.Place, $"{skipped}, so all times were read as UTC. {Key} settles it.");
            return WallClock.Utc;
        }

        if (irish is null && Find(NightPattern.NothingRepeated) is { } once)
        {
            DoubtIrish(once);
        }

        return WallClock.Irish;

        ClockEvidence? Find(NightPattern pattern) => evidence.Find(night => night.Pattern == pattern);
    }

    // Filling the hour would leave a trace in UTC an hour early all summer.
    private void DoubtIrish(ClockEvidence once)
    {
        var secondPass = WallClock.Irish.Moments(once.Hour)[^1];
        var problem = "the hour that Irish clocks repeat is given only once, as it is in UTC";
        if (options.Includes(secondPass))
        {
            throw findings.Refusal(
                once.Place,
                $"{problem}. If the times are UTC, set {Key} to utc. If they are Irish, set it to irish: "
                    + $"there is then nothing for {Words.Count(once.Rows, "period")} from {IrishTime.Show(secondPass)}."
            );
        }

        findings.Warn(once.Place, $"{problem}, but the times were read as Irish. {Key} settles it.");
    }
}

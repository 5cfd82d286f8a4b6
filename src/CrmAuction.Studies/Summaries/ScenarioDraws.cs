using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>One scenario's optimal draws.</summary>
internal sealed class ScenarioDraws(int scenario, Figure[] figures)
{
    private readonly Distribution[] distributions = Array.ConvertAll(figures, _ => new Distribution());

    // How often each risk happened; null once a row could not say.
    private readonly long?[] times = Array.ConvertAll(Risk.All, _ => (long?)0);

    public int Scenario => scenario;

    public IReadOnlyList<Distribution> Distributions => distributions;

    public long Count => distributions[0].Count;

    public Distribution Of(Figure figure) => distributions[Array.IndexOf(figures, figure)];

    public decimal? ChanceOf(Risk risk) => TimesOf(risk) is { } known ? Risk.Chance(known, Count) : null;

    public decimal? ErrorOf(Risk risk) => TimesOf(risk) is { } known ? Risk.StandardError(known, Count) : null;

    /// <summary>Is given every row in each pass, and ignores those that are not optimal.</summary>
    public void Add(StudyRow row, bool firstPass)
    {
        if (row.Status != RowStatus.Optimal)
        {
            return;
        }

        for (var i = 0; i < figures.Length; i++)
        {
            distributions[i].Add(figures[i].Of(row));
        }

        if (firstPass)
        {
            for (var i = 0; i < times.Length; i++)
            {
                times[i] += Risk.All[i].Happens(row) switch
                {
                    true => 1,
                    false => 0,
                    null => null,
                };
            }
        }
    }

    private long? TimesOf(Risk risk) => times[Array.IndexOf(Risk.All, risk)];
}

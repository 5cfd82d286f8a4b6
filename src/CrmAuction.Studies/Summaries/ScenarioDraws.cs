using CrmAuction.Studies.Running;

namespace CrmAuction.Studies.Summaries;

/// <summary>One scenario's optimal draws.</summary>
internal sealed class ScenarioDraws(int scenario)
{
    public int Scenario => scenario;

    /// <summary>In the order of <see cref="Figure.All"/>.</summary>
    public Distribution[] Figures { get; } = Array.ConvertAll(Figure.All, _ => new Distribution());

    /// <summary>How often each of <see cref="Risk.All"/> happened.</summary>
    public long[] Risks { get; } = new long[Risk.All.Length];

    public long Count => Figures[0].Count;

    /// <summary>Is given every row in each pass, and ignores those that are not optimal.</summary>
    public void Add(StudyRow row, bool firstPass)
    {
        if (row.Status != RowStatus.Optimal)
        {
            return;
        }

        for (var i = 0; i < Figures.Length; i++)
        {
            Figures[i].Add(Figure.All[i].Of(row));
        }

        if (firstPass)
        {
            for (var i = 0; i < Risks.Length; i++)
            {
                Risks[i] += Risk.All[i].Happens(row) ? 1 : 0;
            }
        }
    }
}

using CrmAuction.Studies.Summaries;

namespace CrmAuction.Studies.Years;

/// <summary>A mean over draws, in its figure's whole numbers for one year.</summary>
/// <param name="Error">The mean's standard error; null for a single draw.</param>
internal sealed record Estimate(PathFigure Figure, long Draws, decimal Mean, decimal? Error)
{
    private const int FileDecimals = 6;

    public decimal Shown => Mean / Figure.PerUnit;

    public decimal? ShownError => Error / Figure.PerUnit;

    public decimal InFiles => Math.Round(Mean / Figure.PerFileUnit, FileDecimals);

    public decimal? ErrorInFiles => Error is { } error ? Math.Round(error / Figure.PerFileUnit, FileDecimals) : null;

    /// <summary>For example "+1.25 ± 0.10".</summary>
    public string AsDifference => $"{Shown:+#,0.00;−#,0.00;0.00}" + (Error is null ? "" : $" ± {ShownError:N2}");

    /// <param name="totals">One for each draw, added up over so many years.</param>
    /// <returns>Null if there are none.</returns>
    public static Estimate? Of(PathFigure figure, IEnumerable<long> totals, int years)
    {
        var moments = new Moments();
        foreach (var total in totals)
        {
            moments.Add(total);
        }

        return moments.Count == 0
            ? null
            : new(figure, moments.Count, moments.Mean / years, moments.StandardError / years);
    }
}

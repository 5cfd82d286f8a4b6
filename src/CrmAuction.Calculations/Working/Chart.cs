namespace CrmAuction.Calculations.Working;

/// <summary>What a worksheet's report should draw.</summary>
/// <param name="Across">The title of the horizontal axis.</param>
/// <param name="Up">The title of the vertical axis.</param>
internal sealed record Chart(
    string Title,
    string Across,
    string Up,
    params (string Name, (double X, double Y)[] Points)[] Series
)
{
    /// <summary>Names for the places 0, 1, 2... along the axis, which make it a bar chart.</summary>
    public string[]? Labels { get; init; }

    public static Chart Bars<T>(
        string title,
        string across,
        string up,
        IReadOnlyList<T> items,
        Func<T, string> label,
        params (string Name, Func<T, decimal> Value)[] series
    )
    {
        var bars = Array.ConvertAll(series, each => (each.Name, PointsOf(each.Value)));
        return new Chart(title, across, up, bars) { Labels = [.. items.Select(label)] };

        (double, double)[] PointsOf(Func<T, decimal> value) =>
            [.. items.Select((item, index) => ((double)index, (double)value(item)))];
    }
}

namespace CrmAuction.Reports.Charts;

/// <summary>
/// A kind of line. Each differs in its dashes as well as its colour, for readers without colour vision.
/// </summary>
internal sealed record Stroke(string Colour, double Width = 2, string Dashes = "none")
{
    // Okabe and Ito's colours.
    private static readonly Stroke[] Cycle =
    [
        new("#111111", 2.5),
        new("#0072b2", 2.5, "9 4"),
        new("#d55e00", 2.5, "2 3"),
        new("#009e73", 2.5, "10 3 2 3"),
        new("#cc79a7", 2.5, "5 5"),
        new("#b07800", 2.5, "16 4"),
        new("#56b4e9", 3.5, "1 5"),
        new("#777777", 1.5),
    ];

    public static int Kinds => Cycle.Length;

    public static Stroke Guide { get; } = new("#55636f", 1, "4 4");

    public static Stroke Series(int index) => Cycle[index % Cycle.Length];
}

/// <summary>A kind of area. Each differs in lightness or pattern as well as in colour.</summary>
/// <param name="Pattern">A path drawn in the edge's colour in a tile of 6 by 6.</param>
internal sealed record Fill(string Colour, string Edge, string? Pattern = null)
{
    public static Fill Dark { get; } = new("#2f6f9f", "#ffffff");

    public static Fill Striped { get; } = new("#f5b942", "#7a4b00", "M-1 1l2-2M0 6l6-6M5 7l2-2");

    public static Fill Crossed { get; } = new("#ffffff", "#b23c00", "M0 0l6 6M6 0l-6 6");

    public static Fill Lined { get; } = new("#ffffff", "#55636f", "M0 3h6");

    public static Fill Pale { get; } = new("#d9dfe4", "#8d99a4");

    /// <summary>One hue, from light at 0 to dark at 1.</summary>
    public static Fill Shade(double share)
    {
        var red = (int)(236 - (221 * share));
        var green = (int)(244 - (184 * share));
        var blue = (int)(250 - (145 * share));
        return new Fill($"#{red:x2}{green:x2}{blue:x2}", "#ffffff");
    }
}

/// <summary>A fill as one shape of one chart uses it.</summary>
/// <param name="EdgeWidth">Zero for no edge.</param>
/// <param name="PatternId">The id of the chart's definition of the pattern; null for a plain colour.</param>
internal readonly record struct Paint(Fill Fill, double EdgeWidth, string? PatternId);

/// <summary>The size and colours of a dot.</summary>
internal readonly record struct DotStyle(double Radius, string Inside, string Edge)
{
    public double EdgeWidth => Radius / 3;

    public static DotStyle Solid(double radius, string colour) => new(radius, Inside: colour, Edge: "#fff");

    public static DotStyle Hollow(double radius, string colour) => new(radius, Inside: "#fff", Edge: colour);
}

namespace CrmAuction.Reports.Charts.Geometry;

/// <summary>In pixels, rightward and downward from the top left corner.</summary>
internal readonly record struct Point(double X, double Y)
{
    public Point Offset(double right, double down) => new(X + right, Y + down);

    /// <summary>To the tenth of a pixel that is written.</summary>
    public Point Rounded() => new(Math.Round(X, 1), Math.Round(Y, 1));
}

/// <summary>In pixels.</summary>
internal readonly record struct Size(double Width, double Height);

/// <summary>In pixels.</summary>
internal readonly record struct Rectangle(double Left, double Top, double Width, double Height);

/// <summary>Maps an axis's values to pixels. A value past either end is drawn at that end.</summary>
/// <param name="Start">Where the axis's least value is drawn.</param>
/// <param name="End">Where its greatest is.</param>
internal readonly record struct Scale(Axis Axis, double Start, double End)
{
    public double ToPixels(double value) => Start + (Axis.Share(value) * (End - Start));
}

/// <summary>Text, and the point of its baseline at which it is anchored.</summary>
internal readonly record struct Label(string Text, Point At)
{
    // An estimate, as the reader's browser chooses the font.
    private const double LetterWidth = 6.6;

    public static double WidthOf(string text) => text.Length * LetterWidth;
}

/// <summary>A point on an axis, and its label.</summary>
internal readonly record struct Tick(Point At, Label Label);

namespace CrmAuction.Studies.Years;

/// <summary>Something that is measured in each year, as a whole number, and compared by its mean over a path.</summary>
/// <param name="Key">For files, with its unit.</param>
/// <param name="Name">For readers, who see it in <paramref name="Unit"/>.</param>
/// <param name="InYear">Given a path's years and the index of one.</param>
/// <param name="PerFileUnit">How many of its whole numbers make the unit of its key.</param>
/// <param name="PerUnit">The same for the readers' unit.</param>
internal sealed record PathFigure(
    string Key,
    string Name,
    string Unit,
    Func<IReadOnlyList<YearRow>, int, long> InYear,
    decimal PerFileUnit,
    decimal PerUnit
)
{
    private const decimal CentsPerMwInEuroPerKw = 100_000;
    private const decimal CentsInMillion = 100_000_000;

    public static PathFigure Price { get; } =
        new(
            "clearing_price_eur_per_kw",
            "Price",
            "€ per kW a year",
            (years, i) => years[i].Price.CentsPerMegawatt,
            CentsPerMwInEuroPerKw,
            CentsPerMwInEuroPerKw
        );

    /// <summary>How far the price is from the year before's, up or down.</summary>
    public static PathFigure Swing { get; } =
        Price with
        {
            Key = "price_swing_eur_per_kw",
            Name = "Price swing",
            InYear = (years, i) => Math.Abs(years[i].Price.CentsPerMegawatt - years[i - 1].Price.CentsPerMegawatt),
            FirstYear = 2,
        };

    public static PathFigure Cost { get; } =
        new("annual_cost_eur", "Cost", "€m a year", (years, i) => years[i].Cost.Cents, 100, CentsInMillion);

    public static PathFigure Surplus { get; } =
        new("surplus_mw", "Surplus", "MW", (years, i) => years[i].Surplus.Kilowatts, 1_000, 1_000);

    public static PathFigure Short { get; } =
        new("share_short", "Shortage", "% of years", (years, i) => years[i].IsShort ? 1 : 0, 1, 0.01m);

    public static PathFigure Entered { get; } =
        new("entered_mw", "Built", "MW a year", (years, i) => years[i].Entered.Kilowatts, 1_000, 1_000);

    public static PathFigure Closed { get; } =
        new("closed_mw", "Closed", "MW a year", (years, i) => years[i].Closed.Kilowatts, 1_000, 1_000);

    public static PathFigure LostHours { get; } =
        new("lost_load_hours", "Lost load", "hours a year", (years, i) => years[i].Lost.Microhours, 1e6m, 1e6m);

    public static PathFigure Unserved { get; } =
        new("unserved_mwh", "Unserved", "MWh a year", (years, i) => years[i].Lost.UnservedKwh, 1_000, 1_000);

    public static PathFigure TotalCost { get; } =
        Cost with
        {
            Key = "total_cost_eur",
            Name = "Cost with lost load",
            InYear = (years, i) => (years[i].Cost + years[i].Lost.Value).Cents,
        };

    /// <summary>The first year, counting from 1, that has this figure.</summary>
    public int FirstYear { get; private init; } = 1;

    public string Title => $"{Name}, {Unit}";

    /// <summary>A value with its unit, such as "€5.97 per kW a year" or "1.68 hours a year".</summary>
    public string InWords(decimal shown) =>
        Unit[0] switch
        {
            '€' => $"€{shown:N2}{Unit[1..]}",
            '%' => $"{shown:N2}{Unit}",
            _ => $"{shown:N2} {Unit}",
        };

    /// <summary>Those on which scenarios are judged.</summary>
    public static PathFigure[] Criteria(YearsPlan plan) =>
        plan.HasSecurity ? [Price, Swing, Cost, LostHours, TotalCost] : [Price, Swing, Cost, Short];

    public static PathFigure[] All(YearsPlan plan)
    {
        PathFigure[] ofSecurity = plan.HasSecurity ? [LostHours, Unserved, TotalCost] : [];
        return [Price, Swing, Cost, .. ofSecurity, Surplus, Short, Entered, Closed];
    }

    public long Total(YearsPath path) =>
        Enumerable.Range(FirstYear - 1, YearsCounted(path.Years.Count)).Sum(index => InYear(path.Years, index));

    public int YearsCounted(int years) => years - FirstYear + 1;
}

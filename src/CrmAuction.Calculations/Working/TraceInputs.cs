using CrmAuction.Files.Times;

namespace CrmAuction.Calculations.Working;

/// <summary>The inputs that say how to read traces, which are the same for every calculation that takes any.</summary>
internal static class TraceInputs
{
    public const string Clocks = "irish|utc|cet";

    public static readonly DateInput From = new("from", "Use the traces from this day, such as 2018-01-01.");

    public static readonly DateInput To = new("to", "Use the traces up to and including this day.");

    private static readonly SwitchInput Fill = new(
        "fill",
        "Fill gaps and blanks in the traces with a straight line, and name each."
    );

    private static readonly ChoiceInput<DateOrder> Order = new("date_order", "How to read a date such as 01/02/2018.")
    {
        ValueName = "day-first|month-first",
    };

    private static readonly ChoiceInput<SeriesClock> Clock = new(
        "clock",
        "The clock of the files that name none. Irish by default."
    )
    {
        ValueName = Clocks,
    };

    public static IReadOnlyList<Input> All { get; } = [From, To, Fill, Order, Clock];

    public static SeriesOptions Read(InputReader reader)
    {
        var from = reader.Read(From);
        var to = reader.Read(To);
        var reversed = to < from;
        reader.Require(
            InRange(from) && InRange(to) && !reversed,
            to is null ? From : To,
            "from and to must be in order, and between 1970 and 2200."
        );
        return new SeriesOptions(reader.Read(Fill), reader.Read(Order), reader.Read(Clock), from, to);
    }

    private static bool InRange(DateOnly? day) => day is null or { Year: >= 1970 and <= 2200 };
}

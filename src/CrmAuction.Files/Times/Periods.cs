namespace CrmAuction.Files.Times;

/// <summary>Periods of one length that follow each other without a gap.</summary>
internal sealed record Periods(DateTimeOffset Start, TimeSpan Step, int Count)
{
    private const int HoursInYear = 8760;
    private const int HoursInLeapYear = 8784;

    public DateTimeOffset End => this[Count];

    /// <summary>The length of one period.</summary>
    public decimal Hours => (decimal)Step.Ticks / TimeSpan.TicksPerHour;

    /// <summary>The length of them all. A leap year counts as one.</summary>
    public decimal Years
    {
        get
        {
            var hours = Count * Hours;
            return hours == HoursInLeapYear ? 1 : hours / HoursInYear;
        }
    }

    public DateTimeOffset this[int index] => Start.AddTicks(Step.Ticks * index);

    /// <summary>The step that occurs most often, or the shortest of those that do.</summary>
    public static TimeSpan Commonest(IEnumerable<TimeSpan> steps) =>
        steps.CountBy(step => step).OrderByDescending(count => count.Value).ThenBy(count => count.Key).First().Key;

    /// <summary>How many whole steps the moment lies after the start.</summary>
    public int IndexOf(DateTimeOffset moment) => (int)((moment - Start).Ticks / Step.Ticks);

    /// <summary>What the Irish clock shows at the start of each period.</summary>
    public DateTime[] Clock() => [.. Enumerable.Range(0, Count).Select(index => IrishTime.Of(this[index]).DateTime)];

    public override string ToString() => $"{IrishTime.Show(Start)} to {IrishTime.Show(End)}";
}

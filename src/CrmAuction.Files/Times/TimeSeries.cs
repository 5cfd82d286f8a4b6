using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>Periods of one length that follow each other without a gap.</summary>
internal sealed record Periods(DateTimeOffset Start, TimeSpan Step, int Count)
{
    public DateTimeOffset End => this[Count];

    /// <summary>The length of one period.</summary>
    public decimal Hours => (decimal)Step.Ticks / TimeSpan.TicksPerHour;

    /// <summary>The length of them all. A leap year counts as one.</summary>
    public decimal Years => Count * Hours is var hours && hours == 8784 ? 1 : hours / 8760;

    public DateTimeOffset this[int index] => Start.AddTicks(Step.Ticks * index);

    /// <summary>How many whole steps the moment lies after the start.</summary>
    public int IndexOf(DateTimeOffset moment) => (int)((moment - Start).Ticks / Step.Ticks);

    /// <summary>What the Irish clock shows at the start of each period.</summary>
    public DateTime[] Clock() => [.. Enumerable.Range(0, Count).Select(index => IrishTime.Of(this[index]).DateTime)];

    public override string ToString() => $"{IrishTime.Show(Start)} to {IrishTime.Show(End)}";
}

/// <summary>A value for each period, which is its average over that period.</summary>
internal sealed record TimeSeries(Place Place, Periods Periods, decimal[] Values)
{
    /// <summary>The trading periods that it covers.</summary>
    public Periods HalfHours() =>
        Periods.Start.Minute % 30 == 0 && Periods.End.Minute % 30 == 0
            ? new Periods(Periods.Start, TimeSpan.FromMinutes(30), (int)(Periods.Count * Periods.Hours * 2))
            : throw new InvalidInputException(Place, $"it runs from {Periods}, but must cover whole half hours.");

    /// <summary>The values over other periods: averaged into longer ones, repeated into shorter ones.</summary>
    /// <exception cref="InvalidInputException">The series does not cover them.</exception>
    public decimal[] Over(Periods wanted)
    {
        if (wanted.Start < Periods.Start || wanted.End > Periods.End)
        {
            throw new InvalidInputException(
                Place,
                $"it runs from {Periods}, but is needed from {wanted}. Extend it, or narrow the run with --from and --to."
            );
        }

        var values = new decimal[wanted.Count];
        var parts = (int)Math.Max(1, wanted.Step.Ticks / Periods.Step.Ticks);
        for (var index = 0; index < values.Length; index++)
        {
            var first = Periods.IndexOf(wanted[index]);
            values[index] = parts == 1 ? Values[first] : Values[first..(first + parts)].Sum() / parts;
        }

        return values;
    }
}

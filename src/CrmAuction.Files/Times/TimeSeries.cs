using CrmAuction.Core.Input;

namespace CrmAuction.Files.Times;

/// <summary>A value for each period, which is its average over that period.</summary>
internal sealed record TimeSeries(Place Place, Periods Periods, decimal[] Values)
{
    /// <summary>The trading periods that it covers.</summary>
    public Periods HalfHours()
    {
        if (Periods.Start.Minute % 30 != 0 || Periods.End.Minute % 30 != 0)
        {
            throw new InvalidInputException(Place, $"it runs from {Periods}, but must cover whole half hours.");
        }

        return new Periods(Periods.Start, TimeSpan.FromMinutes(30), (int)(Periods.Count * Periods.Hours * 2));
    }

    /// <summary>The values over other periods: averaged into longer ones, repeated into shorter ones.</summary>
    /// <exception cref="InvalidInputException">The series does not cover them.</exception>
    public decimal[] Over(Periods wanted)
    {
        if (wanted.Start < Periods.Start || wanted.End > Periods.End)
        {
            throw new InvalidInputException(
                Place,
                $"it runs from {Periods}, but is needed from {wanted}. "
                    + "Extend it, or narrow the run with --from and --to."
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

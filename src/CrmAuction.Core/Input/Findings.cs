namespace CrmAuction.Core.Input;

/// <summary>Gathers faults and warnings, so that the user gets all of them at once.</summary>
internal sealed class Findings
{
    private readonly List<Fault> faults = [];
    private readonly List<Fault> warnings = [];

    /// <summary>
    /// The input was accepted once and can no longer be fixed, as with the register of an auction that release 1.0.0
    /// opened. Whatever that release read must then be read in the same way.
    /// </summary>
    public bool IsFrozen { get; init; }

    public int FaultCount => faults.Count;

    public IReadOnlyList<Fault> Warnings => warnings;

    public void Refuse(Place place, string message, string? rule = null, FaultyCell? cell = null)
    {
        if (faults.Count == Limits.Faults)
        {
            faults.Add(
                new Fault(place with { Line = null }, $"checking stopped at the limit of {Limits.Faults:N0} faults.")
            );
            throw Refusal();
        }

        faults.Add(new Fault(place, message, rule) { Cell = cell });
    }

    /// <summary>
    /// Refuses what release 1.0.0 read without a word, but may have misread. Frozen input only gets a warning.
    /// </summary>
    public void Doubt(Place place, string message)
    {
        if (IsFrozen)
        {
            Warn(place, message);
        }
        else
        {
            Refuse(place, message);
        }
    }

    public void Warn(Place place, string message) => warnings.Add(new Fault(place, message));

    public void ThrowIfRefused()
    {
        if (faults.Count > 0)
        {
            throw Refusal();
        }
    }

    /// <summary>For a fault after which nothing more can be read.</summary>
    public InvalidInputException Refusal(Place place, string message)
    {
        Refuse(place, message);
        return Refusal();
    }

    public InvalidInputException Refusal() =>
        new([
            .. faults.GroupBy(f => f.Place.Source).SelectMany(file => file.OrderBy(f => f.Place.Line ?? int.MaxValue)),
        ])
        {
            Warnings = warnings,
        };
}

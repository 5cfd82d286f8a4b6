namespace CrmAuction.Core.Input;

/// <summary>Gathers faults and warnings, so that the user gets all of them at once.</summary>
internal sealed class Findings
{
    private readonly List<Fault> faults = [];
    private readonly List<Fault> warnings = [];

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

    public void Warn(Place place, string message) => warnings.Add(new Fault(place, message));

    public void ThrowIfRefused()
    {
        if (faults.Count > 0)
        {
            throw Refusal();
        }
    }

    public InvalidInputException Refusal() =>
        new([
            .. faults.GroupBy(f => f.Place.Source).SelectMany(file => file.OrderBy(f => f.Place.Line ?? int.MaxValue)),
        ])
        {
            Warnings = warnings,
        };
}

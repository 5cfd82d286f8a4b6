namespace CrmAuction.Core.Input;

/// <summary>The input was refused, for all of these reasons.</summary>
public sealed class InvalidInputException(IReadOnlyList<Fault> faults) : Exception
{
    internal InvalidInputException(Place place, string message)
        : this([new Fault(place, message)]) { }

    public IReadOnlyList<Fault> Faults { get; } = faults;

    /// <summary>What was noticed on the way, such as an ignored column, which may explain a fault.</summary>
    public IReadOnlyList<Fault> Warnings { get; init; } = [];

    public override string Message => string.Join('\n', Faults);
}

namespace CrmAuction.Core.Input;

/// <summary>The input was refused, for all of these reasons.</summary>
public sealed class InvalidInputException : Exception
{
    /// <summary>A refusal with no warnings.</summary>
    /// <param name="faults">The reasons, in the order in which to show them. The list is copied.</param>
    /// <exception cref="ArgumentNullException">The list is null.</exception>
    /// <exception cref="ArgumentException">It holds a null.</exception>
    public InvalidInputException(IReadOnlyList<Fault> faults) => Faults = Require.NoNulls(faults);

    internal InvalidInputException(Place place, string message)
        : this([new Fault(place, message)]) { }

    /// <summary>By source and then by line. Checking stops after 10,000, and one more fault says so.</summary>
    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>What was noticed on the way, such as an ignored column, which may explain a fault.</summary>
    /// <exception cref="ArgumentException">It is set to null, or to a list that holds one.</exception>
    public IReadOnlyList<Fault> Warnings
    {
        get;
        init => field = Require.NoNulls(value);
    } = [];

    /// <summary>Each fault on a line of its own.</summary>
    public override string Message => string.Join('\n', Faults);
}
